"""A failure record, and the questions that can be put to a component."""

from typing import Any

from django import forms
from django.utils.translation import gettext_lazy as _

from faulttree.library.hints import FIGURE_HINTS
from faulttree.studies.reliability.records import DEFAULT_CONFIDENCE, TIMES
from faulttree.views.figure_forms import FiguresForm
from topaas.notation import format_share
from topaas.web.forms import FigureField, NumberField


class RecordForm(FiguresForm):
    figure_names = TIMES

    source = forms.CharField(label=_("Source"), help_text=_("Such as “Maintenance log, 2015 to 2024”."))
    units = forms.IntegerField(
        label=_("Number of units"), help_text=_("Like units, each in service for the whole period."), initial=1
    )
    failures = forms.IntegerField(label=_("Failures"), help_text=_("Of all these units together. It may be 0."))
    period = FigureField(label=_("Period"), help_text=_("For how long each unit was watched, downtime included."))
    repair_time = FigureField(label=_("Repair time"), help_text=_("The mean, per failure."), required=False)
    test_interval = FigureField(
        label=_("Test interval"), help_text=_("Only for hidden failures, which tests found."), required=False
    )
    test_duration = FigureField(label=_("Test duration"), help_text=FIGURE_HINTS["test_duration"], required=False)


class ConfidenceForm(forms.Form):
    confidence = forms.TypedChoiceField(
        label=_("Confidence"),
        choices=lambda: [(str(level), format_share(level)) for level in (0.6, 0.8, 0.9, 0.95, 0.99)],
        coerce=float,
        initial=str(DEFAULT_CONFIDENCE),
    )


class AdoptionForm(ConfidenceForm):
    lower_bound = forms.BooleanField(required=False)
    expected = NumberField()


class ConditionalForm(FiguresForm):
    figure_names = ("start", "end")

    start = FigureField(label=_("It works at age t₁"))
    end = FigureField(label=_("It must work until age t₂"))

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        del self.fields["edition"]


class TargetForm(forms.Form):
    target = NumberField(
        label=_("Target unavailability"),
        help_text=_("Such as 5e-3. You then get the longest interval that meets it."),
        required=False,
    )
