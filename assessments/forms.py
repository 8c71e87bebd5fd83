from datetime import datetime, time
from typing import Any

from django import forms
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

from assessments.explanation import Line
from assessments.models import Origin
from topaas.history.reading import check_year, moment_on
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


class CommentForm(EditForm):
    comment = long_text(_("Comment"))


class ReasonForm(CommentForm):
    comment = long_text(_("Reason"), required=True)


class ReviewForm(CommentForm):
    organisation = forms.CharField(label=_("Your organisation"), required=False)
    independent = yes_or_no(
        _("Declaration of independence"),
        _("I am independent of the supplier: I do not work for it, and had no part in making this software"),
        _("I am not independent of the supplier"),
    )

    def __init__(self, lines: list[Line], *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        approving = self.data.get("_decision") == "approve"
        self.fields["organisation"].required = self.fields["independent"].required = approving
        self.lines = lines
        for line in lines:
            label = gettext("Comment on factor %(number)s") % {"number": line.factor.number}
            self.fields[f"factor_comments.{line.factor.number}"] = long_text(label, rows=1)

    def commented_lines(self) -> list[tuple[Line, forms.BoundField]]:
        return [(line, self[f"factor_comments.{line.factor.number}"]) for line in self.lines]


class AttachmentForm(forms.Form):
    file = forms.FileField(label=_("File"))


class MomentForm(forms.Form):
    date = forms.CharField(label=_("Date"), widget=forms.DateInput({"type": "date"}))

    def clean_date(self) -> datetime:
        """A day stands for its end."""
        text = self.cleaned_data["date"]
        try:
            moment = datetime.fromisoformat(text)
        except ValueError:
            raise forms.ValidationError(gettext("Enter a date as year-month-day, such as 2026-03-31.")) from None
        check_year(moment)
        return moment_on(moment.date(), moment.timetz() if ":" in text else time.max)
