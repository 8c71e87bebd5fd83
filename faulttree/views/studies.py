from typing import Any

from django import forms
from django.db.models.functions import Lower
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.urls import path
from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy

from faulttree.compiled import compiled_now
from faulttree.kinds import all_kinds
from faulttree.missions import standings
from faulttree.models import RunStatus, Study, StudyKind
from faulttree.models.study import STUDY_IN_USE
from faulttree.reports.task_rows import task_rows
from faulttree.services import studies
from faulttree.studies.tree.notes import notes_on
from faulttree.views.diagram import diagram_context
from faulttree.views.finding import find_study
from faulttree.views.runs import result_context
from topaas.accounts import access
from topaas.accounts.models import Project, Role
from topaas.accounts.views.records import archive_routes, edit_page
from topaas.web.forms import EditForm, NumberField, form_page, long_text
from topaas.web.incoming import actor_of
from topaas.web.listing import listing


class MissionForm(EditForm):
    name = forms.CharField(
        label=gettext_lazy("Name"),
        help_text=gettext_lazy("What the whole system must achieve, such as “Close the barrier in a storm”."),
    )
    description = long_text(gettext_lazy("Description"))
    target = NumberField(
        label=gettext_lazy("Target"),
        required=False,
        help_text=gettext_lazy(
            "The highest acceptable failure probability, such as 1e-4, or an event tree's frequency per year. "
            "For a maintenance plan it is per day."
        ),
    )


class NewStudyForm(MissionForm):
    kind = forms.ChoiceField(
        label=gettext_lazy("Kind"),
        choices=lambda: [(code, f"{StudyKind(code).label}: {kind.purpose}") for code, kind in all_kinds().items()],
        initial=StudyKind.TREE,
        widget=forms.RadioSelect,
    )
    field_order = ["kind"]


def mission_list(request: HttpRequest) -> HttpResponse:
    rows = access.visible(Study.objects.filter(STUDY_IN_USE).select_related("project"), actor_of(request))
    table = listing(request, rows, {"name": Lower("name"), "project": Lower("project__name")}, "project")
    return render(request, "faulttree/missions.html", {"table": table, "standings": standings(table.rows)})


def study_page(request: HttpRequest, pk: int) -> HttpResponse:
    study = find_study(request, pk)
    (standing,) = standings([study])
    run = standing.run and study.runs.get(pk=standing.run.pk)
    latest = study.runs.defer("inputs", "result").order_by("number").last()
    context: dict[str, Any] = {
        "study": study,
        "can": access.abilities(actor_of(request), study),
        "latest": latest if latest != run and latest and latest.status != RunStatus.CANCELLED else None,
        **(result_context(request, run, stale=standing.stale) if run else {}),
    }
    if run is None or standing.stale:
        tree = compiled_now(study.current_version())
        context |= {"obstacles": tree.obstacles, "notes": notes_on(tree), "task_rows": task_rows(tree)}
    context["diagram"] = diagram_context(study, run=None if standing.stale else run)
    return render(request, "faulttree/study.html", context)


def new_study(request: HttpRequest, pk: int) -> HttpResponse:
    actor = actor_of(request)
    project = access.find(Project.objects.all(), actor, pk)
    access.require_writable(actor, project, Role.ASSESSOR)

    def submit(fields: dict[str, Any]) -> HttpResponse:
        content = all_kinds()[fields["kind"]].new_content
        study = studies.create_study(actor=actor, project=project, content=content, **fields)
        return redirect("study-edit", study.pk)

    context = {"heading": _("New model"), "button": _("Go to the editor"), "under": project}
    return form_page(request, NewStudyForm, submit, context)


def study_details(request: HttpRequest, pk: int) -> HttpResponse:
    study = find_study(request, pk)
    return edit_page(
        request,
        study,
        MissionForm,
        _("Name and target"),
        lambda fields: studies.update_study(actor=actor_of(request), study=study, **fields),
    )


urlpatterns = [
    path("missions/", mission_list, name="missions"),
    path("projects/<int:pk>/models/new/", new_study, name="study-new"),
    path("models/<int:pk>/", study_page, name="study"),
    path("models/<int:pk>/details/", study_details, name="study-details"),
    *archive_routes("models", Study),
]
