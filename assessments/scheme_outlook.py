"""What a scheme would mean for assessments that were made on another."""

from dataclasses import dataclass
from fractions import Fraction

from django.db.models.functions import Lower
from django.utils.translation import gettext as _

from assessments.method import Result, score
from assessments.method.transfer import transfer
from assessments.models import Assessment, Status, StoredScheme
from assessments.models.assessment import ASSESSMENT_IN_USE
from assessments.services.schemes import present_scheme
from topaas.accounts.models import Project


@dataclass(frozen=True)
class Outlook:
    """How a revision of the assessment would start."""

    assessment: Assessment
    result: Result
    dropped: dict[int, str]

    @property
    def effect(self) -> Fraction:
        return self.result.exponent - self.assessment.result.exponent

    @property
    def provisional(self) -> bool:
        return bool(self.dropped) or not self.result.complete

    @property
    def differs(self) -> bool:
        return self.provisional or self.effect != 0


def outlook_for(assessment: Assessment, scheme: StoredScheme) -> Outlook:
    kept, dropped = transfer(assessment.scheme.parsed, scheme.parsed, assessment.options)
    return Outlook(assessment, score(scheme.parsed, kept), dropped)


def approvals_under(project: Project, scheme: StoredScheme) -> list[Outlook]:
    """The current approvals that are on another scheme."""
    approvals = Assessment.objects.for_display().filter(ASSESSMENT_IN_USE, project=project, status=Status.APPROVED)
    in_order = approvals.exclude(scheme=scheme).order_by(Lower("task__module__name"), Lower("task__name"), "pk")
    return [outlook_for(approval, scheme) for approval in in_order]


def scheme_notes(assessment: Assessment) -> list[str]:
    """Information, not a caution: an assessment loses nothing when its project moves on."""
    present = present_scheme(assessment.project)
    if present.label == str(assessment.scheme):
        return []
    message = _("This keeps the scheme %(own)s. The project's new assessments and revisions now use %(present)s.")
    return [message % {"own": assessment.scheme, "present": present.label}]
