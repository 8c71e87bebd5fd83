"""Draft → submitted → approved or returned, and what follows an approval."""

from collections.abc import Mapping
from typing import Any

from django.utils.translation import gettext as _

from assessments.carry_over import carry_over_of
from assessments.explanation import lines_of
from assessments.models import Assessment, ReviewStep, Status, Step
from assessments.models.assessment import EDITABLE, FROZEN
from assessments.services.drafts import start_assessment, with_author
from assessments.standing import reason_not_to_approve
from topaas.accounts.access import require_role, require_writable
from topaas.accounts.models import Role, User
from topaas.audit.models import TEXT_LENGTH
from topaas.audit.writing import change_record, create_record, require_edition, reread, service
from topaas.errors import InvalidInputError, NotAllowedError, WrongStateError
from topaas.text import clean_text, tidy

RULES = {
    Step.SUBMITTED: (Role.ASSESSOR, EDITABLE),
    Step.RECALLED: (Role.ASSESSOR, (Status.SUBMITTED,)),
    Step.RETURNED: (Role.REVIEWER, (Status.SUBMITTED,)),
    Step.APPROVED: (Role.REVIEWER, (Status.SUBMITTED,)),
    Step.WITHDRAWN: (Role.REVIEWER, (Status.APPROVED,)),
    Step.REVISED: (Role.ASSESSOR, FROZEN),
}
"""For each step: the role that it takes, and the statuses that it starts from."""


def require_step(actor: User, assessment: Assessment, step: Step) -> None:
    role, statuses = RULES[step]
    if step == Step.WITHDRAWN:
        # A figure may turn out wrong long after its module was archived.
        require_role(actor, assessment.project_id, role)
    else:
        require_writable(actor, assessment, role)
    if assessment.status not in statuses:
        message = _("This cannot be done to an assessment whose status is “%(status)s”.")
        raise WrongStateError(message % {"status": assessment.get_status_display()})
    if step == Step.APPROVED and assessment.is_work_of(actor.pk):
        raise NotAllowedError(_("You wrote, edited or submitted these answers, so somebody else must approve them."))
    if step == Step.APPROVED and (reason := reason_not_to_approve(assessment)):
        raise WrongStateError(reason)


def obstacles(assessment: Assessment) -> dict[int, str]:
    """By factor: what keeps the assessment from being submitted."""
    found = {}
    carry_over = carry_over_of(assessment)
    unanswered = carry_over.unanswered if carry_over else []
    for line in lines_of(assessment):
        factor = {"number": line.factor.number}
        if line.factor.number in unanswered:
            # The lost answer may have been a penalty.
            message = _("Factor %(number)s needs an answer, because the earlier one does not fit this scheme.")
            found[line.factor.number] = message % factor
        elif line.missing:
            found[line.factor.number] = _("Factor %(number)s needs an answer.") % factor
        elif line.lacks_evidence:
            found[line.factor.number] = _("Factor %(number)s needs evidence: a text or a file.") % factor
    return found


@service
def submit(*, actor: User, assessment: Assessment, comment: str = "", edition: int | None = None) -> Assessment:
    """The submitter claims the answers for the module's present version."""
    assessment = _begin(actor, assessment, Step.SUBMITTED, edition)
    if found := obstacles(assessment):
        raise InvalidInputError({f"answers.{factor}": message for factor, message in found.items()})
    changes = {
        "status": Status.SUBMITTED,
        "submitted_by": actor,
        "authors": with_author(assessment.authors, actor),
        "module_version": assessment.task.module.version,
    }
    return _take(actor, assessment, Step.SUBMITTED, changes, comment=comment)


@service
def recall(*, actor: User, assessment: Assessment, comment: str = "", edition: int | None = None) -> Assessment:
    assessment = _begin(actor, assessment, Step.RECALLED, edition)
    return _take(actor, assessment, Step.RECALLED, {"status": Status.DRAFT}, comment=comment)


@service
def send_back(
    *,
    actor: User,
    assessment: Assessment,
    comment: str = "",
    factor_comments: Mapping[int, str] | None = None,
    edition: int | None = None,
) -> Assessment:
    assessment = _begin(actor, assessment, Step.RETURNED, edition)
    comments = _clean_comments(assessment, factor_comments or {})
    return _take(
        actor, assessment, Step.RETURNED, {"status": Status.RETURNED}, comment=comment, factor_comments=comments
    )


@service
def approve(
    *,
    actor: User,
    assessment: Assessment,
    comment: str = "",
    factor_comments: Mapping[int, str] | None = None,
    organisation: str = "",
    independent: bool | None = None,
    edition: int | None = None,
) -> Assessment:
    """Make this the task's current approval. Independence is recorded as declared, and never assumed."""
    assessment = _begin(actor, assessment, Step.APPROVED, edition)
    comments = _clean_comments(assessment, factor_comments or {})
    for current in assessment.task.assessments.filter(status=Status.APPROVED):
        _take(actor, current, Step.SUPERSEDED, {"status": Status.SUPERSEDED})
    declaration = {"organisation": tidy(organisation) or actor.organisation, "independent": independent}
    changes = {"status": Status.APPROVED}
    return _take(actor, assessment, Step.APPROVED, changes, comment=comment, factor_comments=comments, **declaration)


@service
def withdraw(*, actor: User, assessment: Assessment, comment: str = "", edition: int | None = None) -> Assessment:
    """The task is left without an approval: an earlier one does not come back."""
    assessment = _begin(actor, assessment, Step.WITHDRAWN, edition)
    if not tidy(comment):
        raise InvalidInputError({"comment": _("Give the reason for withdrawing the approval.")})
    return _take(actor, assessment, Step.WITHDRAWN, {"status": Status.WITHDRAWN}, comment=comment)


@service
def revise(*, actor: User, assessment: Assessment, comment: str = "", edition: int | None = None) -> Assessment:
    """A new draft from its answers and files, on the project's scheme. The approval stands until that is approved."""
    assessment = _begin(actor, assessment, Step.REVISED, edition)
    draft = start_assessment(actor=actor, task=assessment.task, copy_from=assessment, revising=True)
    return _take(actor, draft, Step.REVISED, {}, comment=comment)


def _begin(actor: User, assessment: Assessment, step: Step, edition: int | None) -> Assessment:
    assessment = reread(assessment)
    require_step(actor, assessment, step)
    require_edition(assessment, edition)
    return assessment


def _take(actor: User, assessment: Assessment, step: Step, changes: dict[str, Any], **details: Any) -> Assessment:
    change_record(actor, "assessment.status_changed", assessment, changes)
    record = ReviewStep(
        project=assessment.project,
        assessment=assessment,
        kind=step,
        by=actor,
        by_name=actor.display_name,
        supplier=assessment.task.module.supplier,
        claimed_probability=assessment.claimed_probability,
        **{"organisation": actor.organisation, **details},
    )
    create_record(actor, f"assessment.{step}", record)
    return assessment


def _clean_comments(assessment: Assessment, comments: Mapping[int, str]) -> dict[str, str]:
    cleaned, errors = {}, {}
    for factor, comment in comments.items():
        try:
            if factor not in assessment.scheme.parsed.by_number:
                raise ValueError(_("The scheme has no factor %(factor)s.") % {"factor": factor})
            cleaned[str(factor)] = clean_text(comment, max_length=TEXT_LENGTH)
        except ValueError as error:
            errors[f"factor_comments.{factor}"] = str(error)
    if errors:
        raise InvalidInputError(errors)
    return {factor: comment for factor, comment in cleaned.items() if comment}
