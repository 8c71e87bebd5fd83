"""Compare revisions, read an assessment's history, and see a project as it stood."""

from typing import Any

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.utils.translation import gettext as _

from assessments.as_of import PastProject, project_as_of
from assessments.comparison import compare
from assessments.explanation import lines_of, matrix_lines_of
from assessments.forms import MomentForm
from assessments.method.illustration import illustration_cautions
from assessments.models import Assessment, Status, Step
from assessments.standing import entries_of
from topaas.accounts import access
from topaas.accounts.models import Project
from topaas.errors import InvalidInputError
from topaas.history.views import history_page
from topaas.web.incoming import actor_of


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
    project = access.find(Project.objects.all(), actor_of(request), pk)
    form = MomentForm(request.GET or None)
    context: dict[str, Any] = {"heading": _("On an earlier date"), "under": project, "form": form}
    if form.is_valid():
        try:
            past = project_as_of(actor=actor_of(request), project=project, at=form.cleaned_data["date"])
            context |= {"past": past, "rows": _task_rows(past)}
        except InvalidInputError as error:
            form.add_error("date", str(error))
    return render(request, "assessments/as_of.html", context)


def _task_rows(past: PastProject) -> list[dict[str, Any]]:
    approvals = {step.assessment_id: step for step in past.steps if step.kind == Step.APPROVED}
    rows: dict[int, dict[str, Any]] = {
        task.pk: {"task": task, "revisions": []}
        for task in sorted(past.tasks, key=lambda task: (task.module.name.lower(), task.name.lower()))
        if not task.archived and not task.module.archived
    }
    for assessment in reversed(past.assessments):
        if assessment.archived or assessment.task_id not in rows:
            continue
        row = rows[assessment.task_id]
        files = [file for file in past.attachments if file.assessment_id == assessment.pk]
        row["revisions"].append((assessment, lines_of(assessment, files), matrix_lines_of(assessment)))
        if assessment.status == Status.APPROVED:
            row |= {
                "approved": assessment,
                "approval": approvals[assessment.pk],
                "cautions": illustration_cautions(assessment.scheme.name),
            }
    return list(rows.values())
