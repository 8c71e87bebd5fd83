"""A project as it stood at a past moment, rebuilt from the log alone."""

from collections.abc import Callable
from dataclasses import dataclass
from datetime import datetime
from typing import Any

from django.db.models import QuerySet
from django.utils import timezone
from django.utils.translation import gettext as _

from assessments.models import Assessment, Attachment, Module, ReviewStep, StoredScheme, Task
from topaas.accounts.access import require_role
from topaas.accounts.models import Membership, Project, Role, User
from topaas.audit.models import LogEntry
from topaas.audit.replay import replayed_records
from topaas.errors import InvalidInputError


@dataclass(frozen=True)
class PastProject:
    """Each record leads to the past state of those above it. Users are as they are today."""

    at: datetime
    last_entry: LogEntry
    project: Project
    members: list[Membership]
    modules: list[Module]
    tasks: list[Task]
    assessments: list[Assessment]
    steps: list[ReviewStep]
    attachments: list[Attachment]


def project_as_of(
    *, actor: User, project: Project, at: datetime, pick: Callable[[list[Task]], list[Task]] | None = None
) -> PastProject:
    """With `pick`, only the tasks that it picks, and their assessments."""
    require_role(actor, project.pk, Role.VIEWER)
    last_entry = LogEntry.objects.filter(project_id=project.pk, at__lte=at).order_by("sequence").last()
    if last_entry is None:
        raise InvalidInputError({"date": _("The project did not exist yet on that date.")})
    entries = LogEntry.objects.filter(project_id=project.pk, sequence__lte=last_entry.sequence)
    at = min(at, max(timezone.now(), last_entry.at))
    past = replayed_records(Project, entries)[project.pk]
    members = [member for member in replayed_records(Membership, entries).values() if not member.archived]
    modules, tasks = replayed_records(Module, entries), replayed_records(Task, entries)
    for module in modules.values():
        module.project = past
    for task in tasks.values():
        task.project, task.module = past, modules[task.module_id]
    if pick:
        tasks = {task.pk: task for task in pick(list(tasks.values()))}

    def about(rows: QuerySet[Any]) -> QuerySet[LogEntry]:
        return entries.filter(record_id__in=list(rows.values_list("pk", flat=True))) if pick else entries

    assessments = replayed_records(Assessment, about(Assessment.objects.filter(task__in=tasks)))
    steps = list(replayed_records(ReviewStep, about(ReviewStep.objects.filter(assessment__in=assessments))).values())
    files = replayed_records(Attachment, about(Attachment.objects.filter(assessment__in=assessments)))
    attachments = [file for file in files.values() if not file.archived]

    named = {row.user_id for row in members} | {row.created_by_id for row in assessments.values()}
    users = User.objects.in_bulk(named | {step.by_id for step in steps})
    schemes = StoredScheme.objects.defer("content").in_bulk()
    for member in members:
        member.user = users[member.user_id]
    for row in assessments.values():
        row.project, row.task, row.scheme = past, tasks[row.task_id], schemes[row.scheme_id]
        # The log leaves out what is None.
        row.answers = {factor: {"option": None, **answer} for factor, answer in row.answers.items()}
        row.created_by, row.submitted_by = users[row.created_by_id], users.get(row.submitted_by_id)
    for step in steps:
        step.by = users[step.by_id]
    return PastProject(
        at,
        last_entry,
        past,
        members,
        [*modules.values()],
        [*tasks.values()],
        [*assessments.values()],
        steps,
        attachments,
    )
