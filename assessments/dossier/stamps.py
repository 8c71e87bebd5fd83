"""The warning on every page of whatever is not a current approval."""

from django.utils.translation import gettext as _

from assessments.models import Assessment, Status, Task
from topaas.accounts.models import Project
from topaas.pdf.content import Stamp


def assessment_stamp(assessment: Assessment) -> Stamp | None:
    words = [] if assessment.status == Status.APPROVED else [assessment.get_status_display()]
    explanation = _("This is not a current approval. Do not use its figure.") if words else _out_of_use()
    if not assessment.complete:
        words.append(_("Provisional"))
    if assessment.in_archive:
        words.append(_("Archived"))
    return Stamp(" · ".join(words), explanation) if words else None


def unapproved_stamp(task: Task) -> Stamp:
    words = [_("No current approval"), *([_("Archived")] if task.in_archive else [])]
    return Stamp(" · ".join(words), counts_as_one())


def project_stamp(project: Project) -> Stamp | None:
    return Stamp(_("Archived"), _out_of_use()) if project.archived else None


def counts_as_one() -> str:
    return _("This task has no current approval, so it counts as P = 1.")


def _out_of_use() -> str:
    return _("This is archived and no longer in use. Do not use its figures.")
