from typing import Any
from urllib.parse import urlencode

from django.core.paginator import Paginator
from django.http import FileResponse, HttpRequest, HttpResponse
from django.shortcuts import render
from django.urls import path
from django.views.decorators.http import require_safe

from faulttree.changes import changes_since
from faulttree.missions import Standing
from faulttree.reports.maintenance.asking import WAYS, Chosen
from faulttree.reports.maintenance.one_plan import PlanReport
from faulttree.reports.maintenance.overview import KpiReport
from faulttree.reports.maintenance.tables import front_table
from faulttree.services.plans import export_plans, plans_of
from faulttree.views.finding import find_run
from faulttree.views.redundancy import question_in
from topaas.errors import InvalidInputError
from topaas.web.downloads import send
from topaas.web.incoming import actor_of

PLANS_PER_PAGE = 50


@require_safe
def plans_page(request: HttpRequest, pk: int) -> HttpResponse:
    run = find_run(request, pk)
    plans = plans_of(actor=actor_of(request), run=run)
    query = {key: value for key, value in question_in(request).items() if key in ("kpi", *WAYS)}
    result, chosen, errors = plans.result_for(query), None, {}
    try:
        chosen = plans.choose(query) if query.keys() & WAYS else None
    except InvalidInputError as error:
        errors = error.errors
    kpi, stale = KpiReport(result, run.pk, chosen=chosen.plan if chosen else None), plans.source.stale
    context = {
        "run": run,
        "study": run.study,
        "report": plans.report,
        "standing": Standing(run.study, run, stale),
        "stale_because": changes_since(run) if stale else [],
        "remarks": plans.remarks,
        "kpi": kpi,
        "typed": query,
        "errors": errors,
        "plan": chosen and PlanReport(plans.overview.network, chosen),
        "asked": urlencode(query if chosen else {"kpi": result.kpi.name}),
        **_browsing(request, kpi, chosen),
    }
    return render(request, "faulttree/maintenance/plans.html", context)


@require_safe
def plans_file(request: HttpRequest, pk: int) -> FileResponse:
    return send(export_plans(actor=actor_of(request), run=find_run(request, pk), query=question_in(request)))


def _browsing(request: HttpRequest, kpi: KpiReport, chosen: Chosen | None) -> dict[str, Any]:
    """The chosen plan's neighbours, and the page of the table that has it."""
    count, number = len(kpi.result.front.plans), chosen.number if chosen else None
    own_page = ((number or 1) - 1) // PLANS_PER_PAGE + 1
    page = Paginator(range(1, count + 1), PLANS_PER_PAGE).get_page(request.GET.get("page", own_page))
    return {
        "front": front_table(kpi.result, kpi.links, range(page.start_index(), page.end_index() + 1)),
        "page": page,
        "cheaper": kpi.links.plan(number - 1) if number and number > 1 else "",
        "safer": kpi.links.plan(number + 1) if number and number < count else "",
    }


urlpatterns = [
    path("runs/<int:pk>/plans/", plans_page, name="run-plans"),
    path("runs/<int:pk>/plans.xlsx", plans_file, name="run-plans-file"),
]
