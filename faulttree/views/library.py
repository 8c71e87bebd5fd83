"""The component library's sheets, lifetimes and test intervals."""

from typing import Any
from urllib.parse import urlencode

from django.http import FileResponse, HttpRequest, HttpResponse
from django.shortcuts import render
from django.urls import path, re_path, reverse
from django.utils.translation import gettext as _

from faulttree.library.facts import ComponentFacts
from faulttree.library.planning import read_components
from faulttree.services import library
from faulttree.studies.reliability import intervals, lifetimes
from faulttree.studies.reliability.rounding import DOWN, NEAREST, UP, rounded
from faulttree.studies.reliability.units import HOURS, in_hours, unit_words
from faulttree.views import failure_records
from faulttree.views.components import find_component
from faulttree.views.library_forms import ConditionalForm, TargetForm
from topaas.accounts import access
from topaas.accounts.models import Project
from topaas.errors import InvalidInputError
from topaas.importing.pages import ImportPage
from topaas.web.downloads import send
from topaas.web.forms import show_errors
from topaas.web.incoming import actor_of

_TABLE_STEPS = 10


def import_page(request: HttpRequest, pk: int) -> HttpResponse:
    project = access.find(Project.objects.all(), actor_of(request), pk)
    listed = reverse("components", args=[pk])
    context = {"heading": _("Import components"), "back": listed}
    return ImportPage(request, project, read_components, "faulttree/components/import.html", context, listed).respond()


def sheet_file(request: HttpRequest, pk: int, what: str, extension: str) -> FileResponse:
    project = access.find(Project.objects.all(), actor_of(request), pk)
    if what == "template":
        return send(library.template(extension))
    return send(library.export_components(actor=actor_of(request), project=project, extension=extension))


def lifetime_page(request: HttpRequest, pk: int) -> HttpResponse:
    facts = ComponentFacts(component := find_component(request, pk))
    lifetime, unit = facts.require_lifetime(), facts.lifetime_unit
    hours, answer = HOURS[unit], None
    form = ConditionalForm(
        request.GET if "start" in request.GET else None, initial={"unit.start": unit, "unit.end": unit}
    )
    if form.is_valid():
        times = {name: in_hours(name, one) for name, one in ConditionalForm.arguments(form.cleaned_data).items()}
        try:
            found = lifetimes.conditional(lifetime, **times)
            answer = {
                "reliability": rounded(found.reliability, DOWN),
                "unreliability": rounded(found.unreliability, UP),
            }
        except InvalidInputError as error:
            show_errors(form, error)
    context = {
        "component": component,
        "under": component,
        "facts": facts,
        "form": form,
        "answer": answer,
        "unit": unit_words("mtbf")[unit],
        "per_unit": unit_words("failure_rate")[unit],
        "mttf": rounded(lifetime.mttf / hours),
        "median": rounded(lifetime.quantile(0.5) / hours),
        "curves": lifetimes.curve_titles().items(),
        "rows": [_curve_row(point, hours) for point in lifetimes.curve(lifetime, _TABLE_STEPS, hours)],
    }
    return render(request, "faulttree/components/lifetime.html", context)


def interval_page(request: HttpRequest, pk: int) -> HttpResponse:
    facts = ComponentFacts(component := find_component(request, pk))
    form, advice = TargetForm(request.GET), intervals.advise(component.failure)
    if form.is_valid():
        try:
            advice = intervals.advise(component.failure, form.cleaned_data["target"])
        except InvalidInputError as error:
            show_errors(form, error)
    hours = HOURS[facts.interval_unit]
    named = [
        (_("Present interval"), advice.current, NEAREST),
        (_("Optimum"), advice.optimum, NEAREST),
        (_("Shortest that meets the target"), advice.shortest, UP),
        (_("Longest that meets the target"), advice.longest, DOWN),
    ]
    context = {
        "component": component,
        "under": component,
        "facts": facts,
        "form": form,
        "advice": advice,
        "best": rounded(advice.best, UP, 4),
        "unit": unit_words("test_interval")[facts.interval_unit],
        "named": [{"label": label, **_interval_row(choice, hours, way)} for label, choice, way in named if choice],
        "out_of_range": any(choice and choice.out_of_range for _label, choice, _way in named),
        "rows": [_interval_row(one, hours) for one in intervals.curve(component.failure, advice, _TABLE_STEPS)],
        "plot_query": urlencode({"target": advice.target or ""}),
    }
    return render(request, "faulttree/components/interval.html", context)


def plot_file(request: HttpRequest, pk: int, name: str, extension: str) -> FileResponse:
    """Showing it on its page is no export."""
    component, form = find_component(request, pk), TargetForm(request.GET)
    if not form.is_valid():
        raise InvalidInputError({"target": list(map(str, form.errors["target"]))})
    plot = {"component": component, "name": name, "extension": extension, **form.cleaned_data}
    return send(
        library.export_plot(actor=actor_of(request), **plot) if "download" in request.GET else library.plot(**plot)
    )


def _curve_row(point: lifetimes.Point, hours: int) -> list[str]:
    rates = ("∞" if rate is None else rounded(rate * hours, digits=4) for rate in (point.density, point.hazard))
    return [
        rounded(point.time / hours),
        rounded(point.reliability, DOWN, 4),
        rounded(point.unreliability, UP, 4),
        *rates,
    ]


def _interval_row(choice: intervals.Choice, hours: int, rounding: str = NEAREST) -> dict[str, Any]:
    return {
        "interval": rounded(choice.interval / hours, rounding, 5),
        "unavailability": rounded(choice.unavailability, UP, 4),
        "formula": rounded(choice.formula, UP, 4),
    }


PLOTS = (*lifetimes.CURVES, library.INTERVAL_PLOT)
SHEET_ROUTE = r"^projects/(?P<pk>[0-9]+)/components/(?P<what>template|export)\.(?P<extension>xlsx|csv)$"
PLOT_ROUTE = rf"^components/(?P<pk>[0-9]+)/plots/(?P<name>{'|'.join(PLOTS)})\.(?P<extension>svg|png)$"

urlpatterns = [
    path("projects/<int:pk>/components/import/", import_page, name="component-import"),
    re_path(SHEET_ROUTE, sheet_file, name="component-sheet"),
    path("components/<int:pk>/lifetime/", lifetime_page, name="component-lifetime"),
    path("components/<int:pk>/test-interval/", interval_page, name="component-interval"),
    re_path(PLOT_ROUTE, plot_file, name="component-plot"),
    *failure_records.urlpatterns,
]
