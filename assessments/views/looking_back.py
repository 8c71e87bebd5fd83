"""Compare revisions, read an assessment's history, and see a project as it stood."""

from typing import Any

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.utils.translation import gettext as _

from assessments.as_of import PastProject, project_as_of
from assessments.comparison import compare
from assessments.explanation import Line, lines_of, matrix_lines_of
from assessments.forms import MomentForm
from assessments.method.contributions import MatrixLine
from assessments.method.illustration import illustration_cautions
from assessments.models import Assessment, Status, Step, Task
from assessments.standing import entries_of
from topaas.accounts import access
from topaas.accounts.models import Project
from topaas.errors import InvalidInputError
from topaas.history.views import history_page
from topaas.web.incoming import actor_of
from topaas.web.listing import Listing, page_number

PAST_TASKS_SHOWN = 20


def compare_page(request: HttpRequest, pk: int) -> HttpResponse:
    actor, everything = actor_of(request), Assessment.objects.for_display()
    new = access.find(everything, actor, pk)
    others = everything.filter(task=new.task).exclude(pk=pk).order_by("-revision")
    if against := request.GET.get("against"):
        old: Assessment | None = access.find(everything, actor, against)
    else:
        old = others.filter(revision__lt=new.revision).first() or others.last() or new.copied_from
    context = {
        "heading": _("Compare"),
        "under": new,
        "others": others,
        "comparison": old and compare(old, new),
        "cautions": {
            f"{side.scheme}: {text}" for side in (old, new) if side for text in illustration_cautions(side.scheme.name)
        },
    }
    return render(request, "assessments/compare.html", context)


def assessment_history(request: HttpRequest, pk: int) -> HttpResponse:
    assessment = access.find(Assessment.objects.for_display(), actor_of(request), pk)
    return history_page(request, entries_of(assessment), assessment)


def as_of_page(request: HttpRequest, pk: int) -> HttpResponse:
    """A page of the tasks with their claims, or with `?task=` one task with all its answers."""
    project = access.find(Project.objects.all(), actor_of(request), pk)
    form, page, chosen = MomentForm(request.GET or None), page_number(request), request.GET.get("task")
    context: dict[str, Any] = {"heading": _("On an earlier date"), "under": project, "form": form, "chosen": chosen}

    def pick(tasks: list[Task]) -> list[Task]:
        in_use = sorted(
            (task for task in tasks if not task.archived and not task.module.archived),
            key=lambda task: (task.module.name.lower(), task.name.lower()),
        )
        if chosen:
            return [task for task in in_use if str(task.pk) == chosen]
        shown = in_use[(page - 1) * PAST_TASKS_SHOWN : page * PAST_TASKS_SHOWN]
        context["table"] = Listing(shown, "", page, len(in_use) > page * PAST_TASKS_SHOWN)
        return shown

    if form.is_valid():
        try:
            past = project_as_of(actor=actor_of(request), project=project, at=form.cleaned_data["date"], pick=pick)
            context |= {"past": past, "rows": _task_rows(past), "revisions": _revisions(past) if chosen else []}
        except InvalidInputError as error:
            form.add_error("date", str(error))
    return render(request, "assessments/as_of.html", context)


def _task_rows(past: PastProject) -> list[dict[str, Any]]:
    approvals = {step.assessment_id: step for step in past.steps if step.kind == Step.APPROVED}
    rows: dict[int, dict[str, Any]] = {task.pk: {"task": task} for task in past.tasks}
    for assessment in past.assessments:
        if assessment.status == Status.APPROVED:
            rows[assessment.task_id] |= {
                "approved": assessment,
                "approval": approvals[assessment.pk],
                "cautions": illustration_cautions(assessment.scheme.name),
            }
    return list(rows.values())


def _revisions(past: PastProject) -> list[tuple[Assessment, list[Line], list[MatrixLine]]]:
    return [
        (one, lines_of(one, [file for file in past.attachments if file.assessment_id == one.pk]), matrix_lines_of(one))
        for one in reversed(past.assessments)
        if not one.archived
    ]
