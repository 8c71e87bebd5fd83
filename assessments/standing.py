"""Where an assessment stands: its review so far, and all that a reader should know before relying on it."""

import math

from django.db.models import Q, QuerySet
from django.utils.translation import gettext as _

from assessments.findings import findings_against
from assessments.method.illustration import illustration_cautions
from assessments.models import Assessment, ReviewStep, Status, Step
from topaas.accounts.models import User
from topaas.audit.models import LogEntry
from topaas.notation import format_probability


def last_step(assessment: Assessment, kind: Step) -> ReviewStep | None:
    return assessment.steps.filter(kind=kind).last()


def authors_of(assessment: Assessment) -> QuerySet[User]:
    return User.objects.filter(pk__in=assessment.authors).order_by("username")


def entries_of(assessment: Assessment) -> Q:
    """Selects the log entries of an assessment, its review steps and its files."""
    # Read first: with subqueries in an OR, the database would go through the whole log.
    steps, files = (list(rows.values_list("pk", flat=True)) for rows in (assessment.steps, assessment.attachments))
    return (
        Q(record_type="assessments.assessment", record_id=assessment.pk)
        | Q(record_type="assessments.reviewstep", record_id__in=steps)
        | Q(record_type="assessments.attachment", record_id__in=files)
    )


def cautions(assessment: Assessment) -> list[str]:
    """Beyond the result's own warnings."""
    found = illustration_cautions(assessment.scheme.name)
    if assessment.status == Status.SUPERSEDED:
        found.append(_("A later approval has replaced this one. Do not use its figure."))
    elif assessment.status == Status.WITHDRAWN:
        found.append(_("The approval has been withdrawn. Do not use this figure."))
    found += findings_against(assessment).cautions
    if assessment.due:
        message = _("Due for another look: this assesses version “%(assessed)s”, and the module is now at “%(now)s”.")
        found.append(message % {"assessed": assessment.module_version, "now": assessment.task.module.version})
    if assessment.in_archive:
        found.append(_("This is archived and no longer in use. Do not use its figures."))
    if not assessment.frozen and assessment.copied_from and assessment.copied_from.status == Status.WITHDRAWN:
        found.append(_("These answers started as a copy of an approval that has been withdrawn."))
    if assessment.status == Status.SUBMITTED and (reason := reason_not_to_approve(assessment)):
        found.append(reason)
    if assessment.frozen and (approval := last_step(assessment, Step.APPROVED)):
        found += _approval_cautions(assessment, approval)
    return found


def reason_not_to_approve(assessment: Assessment) -> str | None:
    """What has happened around a submission that makes it out of date."""
    if assessment.task.assessments.filter(status=Status.APPROVED, revision__gt=assessment.revision).exists():
        return _("A later revision is already approved, so this one cannot be. Revise that one instead.")
    submission = last_step(assessment, Step.SUBMITTED)
    if submission and _edited_since(assessment, submission) & {"name", "description", "supplier"}:
        return _("The task or its module was described anew after this was submitted. It must be submitted again.")
    return None


def _edited_since(assessment: Assessment, step: ReviewStep) -> set[str]:
    """The fields of the task and its module that changed after the step."""
    task = Q(record_type="assessments.task", record_id=assessment.task_id)
    module = Q(record_type="assessments.module", record_id=assessment.task.module_id)
    taken = LogEntry.objects.filter(record_type="assessments.reviewstep", record_id=step.pk).values("sequence")[:1]
    edits = LogEntry.objects.filter(task | module, action__endswith=".changed", sequence__gt=taken)
    return {field for entry in edits for field in entry.after}


def _approval_cautions(assessment: Assessment, approval: ReviewStep) -> list[str]:
    found = []
    if approval.independent is None:
        found.append(_("The reviewer made no declaration of independence from the supplier."))
    elif not approval.independent:
        found.append(_("The reviewer declared not to be independent of the supplier."))
    if not math.isclose(approval.claimed_probability, assessment.claimed_probability):
        message = _("The project's floor has changed. The claimed probability was %(then)s when this was approved.")
        found.append(message % {"then": format_probability(approval.claimed_probability)})
    # A new version has a caution of its own.
    if _edited_since(assessment, approval) - {"version"}:
        found.append(_("The description of the task or its module was edited after the approval. See the history."))
    return found
