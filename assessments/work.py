"""What awaits whom."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass

from django.db.models import Exists, OuterRef, Q, QuerySet, TextChoices
from django.utils.translation import gettext_lazy as _

from assessments.models import Assessment, Status
from assessments.models.assessment import ASSESSMENT_IN_USE, DUE
from topaas.accounts import access
from topaas.accounts.models import Membership, Role, User


class Need(TextChoices):
    REVIEW = "review", _("To be reviewed")
    REWORK = "rework", _("To be reworked")
    ANOTHER_LOOK = "another_look", _("Due for another look")


_NEED_OF = {Status.SUBMITTED: Need.REVIEW, Status.RETURNED: Need.REWORK, Status.APPROVED: Need.ANOTHER_LOOK}


@dataclass(frozen=True)
class WorkItem:
    assessment: Assessment
    need: Need
    awaits: list[User]
    """Empty if no member can do it."""


def open_work(actor: User) -> QuerySet[Assessment]:
    # Once a newer revision is in review, that one stands for the approval that is due.
    in_review = Q(status__in=(Status.SUBMITTED, Status.RETURNED))
    successors = Assessment.objects.filter(in_review, task=OuterRef("task"), archived_at=None)
    # Changes nothing, but makes PostgreSQL look up each task's instead of first collecting those of all projects.
    successors = successors.exclude(pk=OuterRef("pk"))
    due = Q(status=Status.APPROVED) & DUE & ~Exists(successors)
    return access.visible(Assessment.objects.for_lists().filter(ASSESSMENT_IN_USE, in_review | due), actor)


def work_items(assessments: Sequence[Assessment]) -> list[WorkItem]:
    members = defaultdict(list)
    projects = {assessment.project_id for assessment in assessments}
    active = Membership.objects.filter(project__in=projects, archived_at=None, user__is_active=True)
    for member in active.select_related("user").order_by("user__username"):
        members[member.project_id].append(member)
    return [_item(assessment, members[assessment.project_id]) for assessment in assessments]


def _item(assessment: Assessment, members: list[Membership]) -> WorkItem:
    need = _NEED_OF[Status(assessment.status)]
    role = Role.REVIEWER if need == Need.REVIEW else Role.ASSESSOR
    able = [member.user for member in members if Role(member.role).includes(role)]
    makers = [user for user in able if assessment.is_work_of(user.pk)]
    if need == Need.REVIEW:
        return WorkItem(assessment, need, [user for user in able if user not in makers])
    return WorkItem(assessment, need, makers or able)
