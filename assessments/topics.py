"""What needs attention among the tasks and assessments."""

from collections.abc import Collection, Iterator, Sequence

from django.db.models import Exists, OuterRef
from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy

from assessments.models import Assessment, Status, Task
from assessments.models.assessment import ASSESSMENT_IN_USE
from assessments.models.software import TASK_IN_USE
from assessments.work import work_items
from topaas.attention.finding import Find, Item, Topic
from topaas.web.templatetags.ui import day


def _submitted(projects: Collection[int]) -> Iterator[Find]:
    rows = Assessment.objects.filter(ASSESSMENT_IN_USE, project__in=projects, status=Status.SUBMITTED)
    for since, pk, project in rows.values_list("updated_at", "pk", "project_id"):
        yield Find(since.timestamp(), pk, project)


def _describe_submitted(ids: Sequence[int]) -> dict[int, Item]:
    rows = Assessment.objects.filter(pk__in=ids, status=Status.SUBMITTED).select_related("project", "task__module")
    described = {}
    for work in work_items(list(rows.defer("answers", "stored_result"))):
        assessment, names = work.assessment, ", ".join(user.username for user in work.awaits)
        message = _("Since %(day)s, for %(names)s") if names else _("Since %(day)s; no member can review it")
        detail = message % {"day": day(assessment.updated_at), "names": names}
        described[assessment.pk] = Item(assessment, assessment.project, str(assessment), detail)
    return described


def _never_assessed(projects: Collection[int]) -> Iterator[Find]:
    assessed = Exists(Assessment.objects.filter(task=OuterRef("pk"), archived_at=None))
    rows = Task.objects.filter(TASK_IN_USE, ~assessed, project__in=projects)
    for since, pk, project in rows.values_list("created_at", "pk", "project_id"):
        yield Find(since.timestamp(), pk, project)


def _describe_tasks(ids: Sequence[int]) -> dict[int, Item]:
    return {
        task.pk: Item(task, task.project, f"{task.module} / {task}", _("Added %(day)s") % {"day": day(task.created_at)})
        for task in Task.objects.filter(pk__in=ids).select_related("project", "module")
    }


TOPICS = [
    Topic(
        "review",
        gettext_lazy("Reviews waiting"),
        gettext_lazy("Submitted assessments, the longest wait first. A mission uses a figure once it is approved."),
        _submitted,
        _describe_submitted,
    ),
    Topic(
        "unassessed",
        gettext_lazy("Tasks never assessed"),
        gettext_lazy("Until a task has an approved assessment, a mission counts it as certain to fail."),
        _never_assessed,
        _describe_tasks,
    ),
]
