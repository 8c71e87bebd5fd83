from typing import Any

from django import forms
from django.contrib import messages
from django.http import HttpRequest, HttpResponse, JsonResponse
from django.shortcuts import redirect, render
from django.urls import path
from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy
from django.views.decorators.http import require_POST

from faulttree.changes import changes_since
from faulttree.missions import Standing
from faulttree.models import Run, RunStatus
from faulttree.reports.run import RunReport
from faulttree.services import runs
from faulttree.staleness import is_stale, stale_runs
from faulttree.studies.options import Options
from faulttree.views.diagram import diagram_context
from faulttree.views.finding import find_run, find_study
from topaas.accounts import access
from topaas.accounts.models import Role
from topaas.errors import WrongStateError
from topaas.web.forms import form_page
from topaas.web.incoming import actor_of, wants_json
from topaas.web.listing import listing

ROWS_SHOWN = 10


class RunForm(forms.Form):
    drafts = forms.BooleanField(
        label=gettext_lazy("Use drafts"),
        required=False,
        help_text=gettext_lazy("Takes each task's latest revision, approved or not. The result is marked provisional."),
    )
    cut_sets = forms.IntegerField(label=gettext_lazy("Cut sets to list"), required=False)
    samples = forms.IntegerField(label=gettext_lazy("Draws for the uncertainty band"), required=False)
    seed = forms.IntegerField(label=gettext_lazy("Seed of the draws"), required=False)


def result_context(request: HttpRequest, run: Run, *, stale: bool) -> dict[str, Any]:
    return {
        "run": run,
        "standing": Standing(run.study, run, stale),
        "stale_because": changes_since(run) if stale else [],
        "report": RunReport(run),
        "limit": None if "all" in request.GET else ROWS_SHOWN,
    }


def run_page(request: HttpRequest, pk: int) -> HttpResponse:
    run = find_run(request, pk)
    if wants_json(request):
        return JsonResponse({"unfinished": run.unfinished, "text": run.progress_text or run.get_status_display()})
    context = {"run": run, "study": run.study, "can": access.abilities(actor_of(request), run.study)}
    if run.status == RunStatus.DONE:
        context |= result_context(request, run, stale=is_stale(run))
        context["diagram"] = diagram_context(run.study, run=run)
    return render(request, "faulttree/run.html", context)


def run_list(request: HttpRequest, pk: int) -> HttpResponse:
    study = find_study(request, pk)
    rows = study.runs.select_related("version", "created_by").defer("inputs", "result", "version__content")
    table = listing(request, rows, {"number": "number"}, "-number")
    stale = stale_runs(table.rows)
    context = {
        "heading": _("Runs"),
        "under": study,
        "table": table,
        "standings": [Standing(study, run, run.pk in stale) for run in table.rows],
    }
    return render(request, "faulttree/runs.html", context)


def new_run(request: HttpRequest, pk: int) -> HttpResponse:
    actor, study = actor_of(request), find_study(request, pk)
    access.require_writable(actor, study, Role.ASSESSOR)

    def submit(fields: dict[str, Any]) -> HttpResponse:
        drafts = fields.pop("drafts")
        run = runs.start_run(actor=actor, study=study, drafts=drafts, options=fields)
        return redirect(run if drafts else study)

    context = {"heading": _("Run with options"), "button": _("Start the run"), "under": study}
    return form_page(request, RunForm, submit, context, initial=Options().as_data())


@require_POST
def cancel_run(request: HttpRequest, pk: int) -> HttpResponse:
    run = find_run(request, pk)
    try:
        runs.cancel_run(actor=actor_of(request), run=run)
    except WrongStateError as error:
        messages.info(request, str(error))
    return redirect(run)


urlpatterns = [
    path("models/<int:pk>/runs/", run_list, name="study-runs"),
    path("models/<int:pk>/runs/new/", new_run, name="run-new"),
    path("runs/<int:pk>/", run_page, name="run"),
    path("runs/<int:pk>/cancel/", cancel_run, name="run-cancel"),
]
