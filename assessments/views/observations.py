from typing import Any

from django import forms
from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.template.loader import render_to_string
from django.urls import path
from django.utils.safestring import SafeString
from django.utils.translation import gettext_lazy as _

from assessments.counts import parse_count
from assessments.findings import finding_of, findings_of
from assessments.models import Observation, Task
from assessments.models.observation import ObservationKind
from assessments.services import observations
from assessments.views.day_field import DayField
from topaas.accounts import access
from topaas.accounts.models import Role
from topaas.accounts.views.records import archive_routes
from topaas.web.forms import EditForm, NumberField, form_page, long_text
from topaas.web.incoming import actor_of

_FORM_PAGE = "assessments/observations/form.html"


class CountField(forms.CharField):
    def to_python(self, value: Any) -> Any:
        text = super().to_python(value)
        try:
            return parse_count(text) if text else None
        except ValueError as error:
            raise forms.ValidationError(str(error)) from None


class ObservationForm(EditForm):
    kind = forms.ChoiceField(label=_("Kind"), choices=ObservationKind.choices, widget=forms.RadioSelect)
    demands = CountField(label=_("Demands"), required=False, help_text=_("How often the task was called for."))
    failures = CountField(
        label=_("Failures"), required=False, help_text=_("How many of those failed. Enter 0 if none did.")
    )
    probability = NumberField(
        label=_("Probability"), required=False, help_text=_("Of failure per demand, such as 0.0001 or 1e-4.")
    )
    module_version = forms.CharField(
        label=_("Module version"),
        required=False,
        help_text=_("It is compared with the assessment of exactly this version."),
    )
    source = long_text(_("Source"), _("Who or which report says so, and where?"), required=True, rows=3)
    period_start = DayField(label=_("From"))
    period_end = DayField(label=_("Up to and including"))


def task_panel(request: HttpRequest, task: Task) -> SafeString:
    context = {
        "task": task,
        "can": access.abilities(actor_of(request), task),
        "versions": findings_of(task),
        "archived": task.observations.exclude(archived_at=None).order_by("pk"),
    }
    return render_to_string("assessments/observations/panel.html", context, request)


def observation_page(request: HttpRequest, pk: int) -> HttpResponse:
    observation = access.find(Observation.objects.select_related("task__module__project"), actor_of(request), pk)
    context = {
        "observation": observation,
        "finding": finding_of(observation),
        "can": access.abilities(actor_of(request), observation),
    }
    return render(request, "assessments/observations/observation.html", context)


def new_observation(request: HttpRequest, pk: int) -> HttpResponse:
    actor = actor_of(request)
    task = access.find(Task.objects.all(), actor, pk)
    access.require_writable(actor, task, Role.ASSESSOR)

    def submit(fields: dict[str, Any]) -> HttpResponse:
        observations.add_observation(actor=actor, task=task, **fields)
        return redirect(f"{task.get_absolute_url()}#observations")

    context = {"heading": _("New observation"), "button": _("Add observation"), "under": task}
    initial = {"module_version": task.module.version, "kind": ObservationKind.FIELD}
    return form_page(request, ObservationForm, submit, context, initial=initial, template=_FORM_PAGE)


def edit_observation(request: HttpRequest, pk: int) -> HttpResponse:
    actor = actor_of(request)
    observation = access.find(Observation.objects.all(), actor, pk)
    access.require_writable(actor, observation, Role.ASSESSOR)

    def submit(fields: dict[str, Any]) -> HttpResponse:
        observations.update_observation(actor=actor, observation=observation, **fields)
        messages.success(request, _("Saved."))
        return redirect(observation)

    context = {"heading": _("Edit observation"), "under": observation, "archivable": True}
    return form_page(request, ObservationForm, submit, context, editing=observation, template=_FORM_PAGE)


urlpatterns = [
    path("tasks/<int:pk>/observations/new/", new_observation, name="observation-new"),
    path("observations/<int:pk>/", observation_page, name="observation"),
    path("observations/<int:pk>/edit/", edit_observation, name="observation-edit"),
    *archive_routes("observations", Observation),
]
