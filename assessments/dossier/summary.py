"""What each task of a project claims, in one table."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

from django.utils.translation import gettext as _

from assessments.dossier.assessment import reservations
from assessments.dossier.figures import scope_of_a_claim
from assessments.dossier.notation import NOTHING
from assessments.dossier.stamps import counts_as_one
from assessments.models import Assessment, Task
from topaas.accounts.models import Project
from topaas.notation import format_fraction, format_number, format_probability
from topaas.pdf.content import Block, Cell, Column, Heading, Notice, Number, Table, Text
from topaas.pdf.styles import ALERT, HINT, LABEL, RED, STRONG

_FLAG = replace(HINT, colour=RED)


def summary_blocks(project: Project, tasks: Sequence[Task], approvals: Mapping[int, Assessment]) -> Iterator[Block]:
    yield Heading(_("Summary"))
    if unapproved := len(tasks) - len(approvals):
        message = _("Tasks without a current approval: %(part)s of %(whole)s. Each counts as P = 1.")
        yield Notice(message % {"part": unapproved, "whole": len(tasks)})
    if not tasks:
        yield Notice(_("This project has no tasks in use, so it claims nothing."))
    columns = [
        Column(32, "#"),
        Column(181, _("Module and task")),
        Column(50, _("Revision"), "right"),
        Column(40, "n", "right"),
        Column(52, "P", "right"),
        Column(60, _("Claimed"), "right"),
        Column(68, _("Unexpected input"), "right"),
    ]
    yield Table(columns, [_row(number, task, approvals.get(task.pk)) for number, task in enumerate(tasks, start=1)])
    yield Text(scope_of_a_claim(), HINT)
    yield from _omissions(project, tasks)


def _row(number: int, task: Task, approval: Assessment | None) -> list[Cell]:
    if approval:
        flags, result = reservations(approval), approval.result
        figures: list[Text] = [
            Number(str(approval.revision)),
            Number(format_fraction(result.exponent)),
            Number(format_probability(result.probability)),
            Number(approval.claim_text, STRONG),
        ]
    else:
        flags = [counts_as_one()]
        figures = [Text(NOTHING), Text(NOTHING), Text("1", ALERT), Text("1", ALERT)]
    return [
        [Number(str(number))],
        [Text(task.module.name, LABEL), Text(task.name, STRONG), *(Text(flag, _FLAG) for flag in flags)],
        *([figure] for figure in figures),
        [_unexpected_input(task)],
    ]


def _unexpected_input(task: Task) -> Text:
    if task.unexpected_input_probability is not None:
        return Number(format_number(task.unexpected_input_probability))
    return Text(_("Not given"), _FLAG) if task.module.external_interface else Text("0")


def _omissions(project: Project, tasks: Sequence[Task]) -> Iterator[Block]:
    """What the table cannot show, so that it does not pass for the whole."""
    covered = {task.module_id for task in tasks}
    for module in project.modules.filter(archived_at=None).order_by("name"):
        if module.pk not in covered:
            message = _("The module “%(name)s” has no tasks in use, so nothing is claimed for it.")
            yield Notice(message % {"name": module.name})
    if archived := project.tasks.count() - len(tasks):
        yield Text(_("Archived tasks left out of this dossier: %(count)s.") % {"count": archived})
