"""A table of all missions, and a section for each."""

from collections.abc import Iterator

from django.utils.translation import gettext as _

from assessments.dossier.notation import NOTHING
from faulttree.changes import changes_since
from faulttree.compiled import compiled_now
from faulttree.dossier.diagram import diagram_blocks
from faulttree.dossier.results import result_blocks, task_blocks
from faulttree.missions import Standing, standings, studies_in
from faulttree.reports.run import RunReport
from faulttree.reports.task_rows import task_rows
from topaas.accounts.models import Project
from topaas.notation import format_number
from topaas.pdf.content import Block, Cell, Column, Heading, Notice, Number, Section, Stamp, Table, Text
from topaas.pdf.styles import ALERT, BODY, QUOTE, STRONG


def mission_summary(project: Project) -> Iterator[Block]:
    if rows := [_row(standing) for standing in standings(studies_in(project))]:
        columns = [
            Column(223, _("Mission")),
            Column(70, _("Probability"), "right"),
            Column(60, _("Target"), "right"),
            Column(130, _("Status")),
        ]
        yield from (Heading(_("Missions")), Table(columns, rows))


def mission_sections(project: Project) -> Iterator[Section]:
    for standing in standings(studies_in(project)):
        study = standing.study
        yield Section(
            kind=study.get_kind_display(),
            title=study.name,
            bookmark=study.name,
            state=standing.run.short_name if standing.run else "",
            stamp=_stamp(standing),
            blocks=[Text(study.description, QUOTE), *_blocks(standing)],
        )


def _row(standing: Standing) -> list[Cell]:
    outcome, target, stamp = standing.outcome, standing.study.target, _stamp(standing)
    status = [Text(stamp.words, ALERT)] if stamp else []
    if standing.run and standing.run.formulas_text:
        status.append(Text(standing.run.formulas_text))
    if outcome and (outcome.verdict != "met" or standing.reliable):
        status.append(Text(outcome.verdict_text, BODY if outcome.verdict == "met" else ALERT))
    return [
        [Text(standing.study.name, STRONG)],
        [Number(str(outcome or NOTHING), STRONG if standing.reliable else BODY)],
        [Number(format_number(target) if target else NOTHING)],
        status or [Text(NOTHING)],
    ]


def _stamp(standing: Standing) -> Stamp | None:
    if standing.run is None:
        return Stamp(_("Not run yet"), _("This mission has no result."))
    marks = [
        (_("Stale"), standing.stale),
        (_("Provisional"), standing.run.drafts),
        (_("In doubt"), standing.run.doubtful),
        (_("Archived"), standing.study.in_archive),
    ]
    words = " · ".join(word for word, holds in marks if holds)
    return Stamp(words, _("Do not use the figures of this result.")) if words else None


def _blocks(standing: Standing) -> Iterator[Block]:
    if standing.run is None:
        tree = compiled_now(standing.study.current_version())
        yield from (Notice(str(obstacle)) for obstacle in tree.obstacles)
        yield from task_blocks(task_rows(tree))
        yield from diagram_blocks(standing.study.kind, tree, None)
        return
    if standing.stale:
        yield Heading(_("Changed since this run"))
        yield from (Notice(change.message) for change in changes_since(standing.run))
    report = RunReport(standing.run)
    yield from result_blocks(report, reliable=standing.reliable)
    yield from diagram_blocks(standing.study.kind, report.tree, report.result)
