from django import forms
from django.utils.translation import gettext_lazy as _

from assessments.models import Origin
from topaas.web.forms import EditForm, NumberField, long_text, yes_or_no


class ModuleForm(EditForm):
    name = forms.CharField(
        label=_("Name"),
        help_text=_("A module is a body of code with its own purpose, made by one team in one process."),
    )
    description = long_text(_("Description"))
    supplier = forms.CharField(label=_("Supplier"), required=False)
    version = forms.CharField(label=_("Version"), required=False)
    origin = forms.ChoiceField(
        label=_("Origin"), choices=Origin.choices, initial=Origin.CUSTOM, widget=forms.RadioSelect
    )
    external_interface = yes_or_no(
        _("External interface"),
        _("Yes: it takes input from outside the system"),
        _("No: all its input comes from other modules"),
        _("Only a module with an external interface can meet input that nobody foresaw."),
    )


class TaskForm(EditForm):
    name = forms.CharField(
        label=_("Name"),
        help_text=_("One observable action that can be judged right or wrong, such as “Close valve”."),
    )
    description = long_text(_("Description"), _("What must it do, when, and what counts as failing?"))
    unexpected_input_probability = NumberField(
        label=_("Probability of unexpected input"),
        required=False,
        help_text=_("Per demand, such as 0.0001 or 1e-4. TOPAAS gives no figure for this, so it is your own estimate."),
    )
    unexpected_input_rationale = long_text(_("Rationale for that probability"))


class TargetForm(forms.Form):
    target = NumberField(label=_("Target probability"), required=False)
