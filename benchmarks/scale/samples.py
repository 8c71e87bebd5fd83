"""The records of a filled database that the addresses point at."""

from typing import Any

from django.db.models import QuerySet

from assessments.models import Assessment, Attachment, Observation, SchemeDraft, Status
from assessments.services import scheme_drafts
from faulttree.models import Dependency, FailureRecord, Study, StudyKind
from topaas.accounts.models import User


def sample_ids() -> dict[str, Any]:
    member, admin = User.objects.get(username="member"), User.objects.get(username="admin")
    own = Assessment.objects.filter(project__memberships__user=member).order_by("pk")
    approved = own.filter(status=Status.APPROVED)[0]
    project, mission = approved.project, approved.project.studies.earliest("pk")
    drafted = SchemeDraft.objects.first() or scheme_drafts.copy_scheme(actor=admin, scheme=approved.scheme)
    firsts: dict[str, QuerySet[Any]] = {
        "draft": own.filter(status=Status.DRAFT).exclude(task=approved.task),
        "submitted": own.filter(status=Status.SUBMITTED),
        "member": project.memberships.all(),
        "observation": Observation.objects.filter(project=project),
        "attachment": Attachment.objects.all(),
        "component": project.components.all(),
        "run": mission.runs.all(),
        "dependency": Dependency.objects.all(),
        "failure_record": FailureRecord.objects.all(),
        "token": admin.tokens.all(),
        **{kind: Study.objects.filter(kind=kind) for kind in StudyKind.values},
    }
    return {name: rows.earliest("pk").pk for name, rows in firsts.items()} | {
        "project": project.pk,
        "module": approved.task.module_id,
        "task": approved.task_id,
        "approved": approved.pk,
        "scheme": approved.scheme_id,
        "scheme_draft": drafted.pk,
        "mission": mission.pk,
        "user": member.pk,
        "author": approved.created_by.username,
        "rare": approved.task.name.split()[-1],
        "day": project.tasks.latest("pk").created_at.date().isoformat(),
    }
