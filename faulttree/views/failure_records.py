"""A component's failure records, what they come to, and adopting that."""

from typing import Any

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.urls import path, reverse
from django.utils.translation import gettext as _
from django.views.decorators.http import require_POST

from faulttree.library.entering import entered_figures
from faulttree.library.evidence import Evidence, observed
from faulttree.models import FailureRecord
from faulttree.services import failure_records
from faulttree.studies.reliability.records import DEFAULT_CONFIDENCE, TIMES, Estimate
from faulttree.studies.reliability.rounding import DOWN, UP, availability_text, rounded
from faulttree.studies.reliability.units import worded
from faulttree.views.components import find_component
from faulttree.views.figure_forms import as_typed
from faulttree.views.library_forms import AdoptionForm, ConfidenceForm, RecordForm
from topaas.accounts import access
from topaas.accounts.models import Role
from topaas.accounts.views.records import archive_routes
from topaas.errors import InvalidInputError
from topaas.web.forms import form_page
from topaas.web.incoming import actor_of

_FORM = "faulttree/components/record_form.html"


def records_page(request: HttpRequest, pk: int) -> HttpResponse:
    component = find_component(request, pk)
    form = ConfidenceForm(request.GET if "confidence" in request.GET else None)
    evidence = Evidence(component, form.cleaned_data["confidence"] if form.is_valid() else DEFAULT_CONFIDENCE)
    context = {
        "component": component,
        "under": component,
        "can": access.abilities(actor_of(request), component),
        "form": form,
        "evidence": evidence,
        "rows": list(map(_row, evidence.records)),
        "shown": _shown(evidence.estimate) if evidence.estimate else None,
        "removed": component.failure_records.exclude(archived_at=None).order_by("pk"),
    }
    return render(request, "faulttree/components/records.html", context)


def new_record(request: HttpRequest, pk: int) -> HttpResponse:
    actor, component = actor_of(request), find_component(request, pk)
    access.require_writable(actor, component, Role.ASSESSOR)

    def submit(fields: dict[str, Any]) -> HttpResponse:
        return redirect(failure_records.add_record(actor=actor, component=component, **RecordForm.arguments(fields)))

    context = {"heading": _("New failure record"), "under": component, "back": reverse("failure-records", args=[pk])}
    return form_page(request, RecordForm, submit, context, initial={"unit.period": "years"}, template=_FORM)


def edit_record(request: HttpRequest, pk: int) -> HttpResponse:
    actor = actor_of(request)
    record = access.find(FailureRecord.objects.all(), actor, pk)
    access.require_writable(actor, record, Role.ASSESSOR)

    def submit(fields: dict[str, Any]) -> HttpResponse:
        return redirect(failure_records.update_record(actor=actor, record=record, **RecordForm.arguments(fields)))

    context = {
        "heading": _("Edit failure record"),
        "under": record.component,
        "back": record.get_absolute_url(),
        "record": record,
    }
    return form_page(request, RecordForm, submit, context, editing=as_typed(record, RecordForm), template=_FORM)


@require_POST
def adopt(request: HttpRequest, pk: int) -> HttpResponse:
    actor, component = actor_of(request), find_component(request, pk)
    access.require_writable(actor, component, Role.ASSESSOR)
    form = AdoptionForm(request.POST)
    if not form.is_valid():
        raise InvalidInputError({"expected": _("This form was damaged on its way. Start again.")})
    failure_records.adopt_mtbf(actor=actor, component=component, **form.cleaned_data)
    messages.success(request, _("The MTBF is now that of the failure records."))
    return redirect(component)


def _row(record: FailureRecord) -> dict[str, Any]:
    times = {name: worded(name, entered) for name, entered in entered_figures(record, TIMES).items()}
    return {"record": record, **times, "downtime": rounded(observed(record).downtime)}


def _shown(found: Estimate) -> dict[str, Any]:
    mtbfs = ((found.mtbf, DOWN), (found.mtbf_low, DOWN), (found.mtbf_high, UP))
    shares = ((found.unavailability, DOWN), (found.unavailability_high, DOWN), (found.unavailability_low, UP))
    return {
        "uptime": rounded(found.uptime, digits=9),
        "downtime": rounded(found.downtime),
        "mtbf": [None if value is None else rounded(value, way) for value, way in mtbfs],
        "availability": [None if value is None else availability_text(value, way) for value, way in shares],
        "exact": {"mtbf": repr(found.mtbf), "low": repr(found.mtbf_low), "confidence": str(found.confidence)},
    }


urlpatterns = [
    path("components/<int:pk>/records/", records_page, name="failure-records"),
    path("components/<int:pk>/records/new/", new_record, name="failure-record-new"),
    path("components/<int:pk>/adopt/", adopt, name="component-adopt"),
    path("failure-records/<int:pk>/edit/", edit_record, name="failure-record-edit"),
    *archive_routes("failure-records", FailureRecord),
]
