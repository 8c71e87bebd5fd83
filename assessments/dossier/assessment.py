"""One assessment in full."""

from collections.abc import Sequence

from django.utils.translation import gettext as _

from assessments.dossier.answers import answer_blocks
from assessments.dossier.figures import foundation_blocks, result_blocks, waterfall_blocks
from assessments.dossier.history import history_blocks
from assessments.dossier.notation import format_moment
from assessments.dossier.observations import observation_blocks
from assessments.dossier.stamps import assessment_stamp, counts_as_one
from assessments.dossier.subject import subject_blocks, task_path
from assessments.models import Assessment, Status, Step
from assessments.standing import cautions, last_step
from topaas.pdf.content import Block, Notice, Section, Text


def assessment_section(assessment: Assessment, closing: Sequence[Block]) -> Section:
    stamp = assessment_stamp(assessment)
    state = f"{assessment.short_name} · {assessment.get_status_display()}"
    return Section(
        kind=" · ".join([_("TOPAAS assessment"), state]),
        title=assessment.task.name,
        bookmark=task_path(assessment.task),
        state=state,
        stamp=stamp,
        blocks=[
            _standing(assessment),
            *map(Notice, reservations(assessment)),
            *result_blocks(assessment, usable=stamp is None),
            *subject_blocks(assessment.task, assessment),
            *foundation_blocks(assessment),
            *observation_blocks(assessment),
            *waterfall_blocks(assessment),
            *answer_blocks(assessment),
            *history_blocks(assessment),
            *closing,
        ],
    )


def reservations(assessment: Assessment) -> list[str]:
    return [*(warning.message for warning in assessment.result.warnings), *cautions(assessment)]


def _standing(assessment: Assessment) -> Block:
    if assessment.status == Status.APPROVED and (approval := last_step(assessment, Step.APPROVED)):
        message = _("Approved by %(name)s on %(moment)s.")
        return Text(message % {"name": approval.by_name, "moment": format_moment(approval.created_at)})
    if current := assessment.task.assessments.filter(status=Status.APPROVED).first():
        return Notice(_("The current approval of this task is revision %(number)s.") % {"number": current.revision})
    return Notice(counts_as_one())
