"""A run's results, as its page shows them."""

from collections.abc import Iterator, Sequence

from django.utils.translation import gettext as _

from faulttree.dossier.over_time import over_time_blocks
from faulttree.reports.event_rows import Event
from faulttree.reports.run import RunReport
from faulttree.reports.tables import first_rows
from faulttree.reports.task_rows import TaskRow
from topaas.notation import format_number, format_probability, format_ratio, format_share
from topaas.pdf.content import Block, Cell, Column, Heading, Notice, Number, Table, Text, facts
from topaas.pdf.styles import ALERT, BODY, CODE, FIGURE, HINT, STRONG

COMPONENTS = 500


def result_blocks(report: RunReport, *, reliable: bool) -> Iterator[Block]:
    yield Heading(_("Result"))
    yield _headline(report, reliable)
    yield from map(Notice, (*report.cautions, *report.warnings, *report.notes))
    yield from report.kind.pdf_blocks(report)
    yield from task_blocks(report.tasks)
    if report.movement:
        yield from (Heading(_("Since the previous run")), Text(report.movement))
        for change in report.changes:
            yield from (Text(change.message), Text(change.effect, HINT))
    yield from _advice(report)
    yield from over_time_blocks(report.over_time) if report.over_time else ()
    yield from _cut_sets(report)
    yield from _importance(report)
    yield from _components(report)
    version = report.run.version
    yield Heading(_("About this run"))
    yield facts(
        *report.facts, (_("Version"), [Text(str(version.number)), Text(f"SHA-256 {version.content_digest}", CODE)])
    )


def task_blocks(rows: Sequence[TaskRow]) -> Iterator[Block]:
    columns = [
        Column(243, _("Task")),
        Column(140, _("Decision logic"), "right"),
        Column(100, _("Unexpected input"), "right"),
    ]
    cells: list[list[Cell]] = [
        [
            [Text(str(row.figure), STRONG), *(Text(flag, ALERT) for flag in row.flags), Text(row.diversity, HINT)],
            [Number(row.claim), Text(row.source, HINT)],
            [Text(_("Missing"), ALERT) if (p := row.figure.unexpected_input) is None else Number(format_number(p))],
        ]
        for row in rows
    ]
    if cells:
        yield from (Heading(_("Software tasks")), Table(columns, cells))


def _headline(report: RunReport, reliable: bool) -> Table:
    outcome, mission, band = report.outcome, report.mission, report.band
    rows: list[tuple[str, Cell | str]] = [
        (report.headline, [Number(outcome.figure, FIGURE), Text(report.exactness, HINT)])
    ]
    if report.formulas:
        hint = Text(_("For comparison only. No other figure here uses them."), HINT)
        rows.append((_("With the default formulas"), [Text(report.default_figure), hint]))
    if outcome.target:
        met = outcome.verdict == "met"
        verdict = Text("" if met and not reliable else outcome.verdict_text, BODY if met else ALERT)
        rows.append((_("Target"), [Number(format_number(outcome.target)), verdict]))
    if report.share_basis:
        rows.append(
            (_("Software's share"), [Text(format_share(mission["software_share"])), Text(report.share_basis, HINT)])
        )
    if band:
        ends = " – ".join(format_probability(band[end]) for end in ("percentile_5", "percentile_95"))
        rows.append((_("Uncertainty band (5th to 95th percentile)"), [Text(ends), Text(report.band_basis, HINT)]))
    return facts(*rows)


def _advice(report: RunReport) -> Iterator[Block]:
    if report.advice:
        yield Heading(_("The evidence that would help most"))
        rows: list[list[Cell]] = [
            [
                [Text(f"{row.task}: {row.factor.number}. {row.factor.title}"), Text(str(row.option.label), HINT)],
                [Number(f"{row.before} → {row.after}")],
            ]
            for row in report.advice
        ]
        yield from first_rows([Column(363, _("If you can show")), Column(120, _("Mission"), "right")], rows)


def _cut_sets(report: RunReport) -> Iterator[Block]:
    if "cut_set_count" in report.top:
        yield from (Heading(_("Minimal cut sets")), Text(report.cut_set_summary, HINT))
        columns = [
            Column(353, _("Events that fail together")),
            Column(65, "P", "right"),
            Column(65, _("Share"), "right"),
        ]
        rows: list[list[Cell]] = [
            [
                [text for event in row.events for text in _named(event)]
                or [Text(_("None: it fails with everything working"))],
                [Number(format_probability(row.probability))],
                [Number(format_share(row.share))],
            ]
            for row in report.cut_sets
        ]
        yield from first_rows(columns, rows)
    yield Heading(_("Single points of failure"))
    alone: list[list[Cell]] = [
        [_named(event), [Number(format_probability(event.probability))]] for event in report.single_points
    ]
    yield from first_rows([Column(418, _("Event")), Column(65, "P", "right")], alone)
    if not alone:
        yield Text(_("No event is a minimal cut set by itself."))


def _importance(report: RunReport) -> Iterator[Block]:
    if report.importance:
        yield Heading(_("Importance"))
        columns = [
            Column(218, _("Event")),
            *(Column(53, title, "right") for title in ("P", "FV", "Birnbaum", "RAW", "RRW")),
        ]
        rows: list[list[Cell]] = [
            [
                _named(event),
                [Number(format_probability(event.probability))],
                [Number(format_share(measures["fussell_vesely"]))],
                *([Number(format_ratio(measures[key]))] for key in ("birnbaum", "raw", "rrw")),
            ]
            for event, measures in report.importance
        ]
        yield from first_rows(columns, rows)


def _components(report: RunReport) -> Iterator[Block]:
    if report.components:
        yield Heading(_("Components in this run"))
        yield Text(_("Times are in hours, rates per hour, and planned downtime in hours per year."), HINT)
        rows: list[list[Cell]] = [
            [
                [Text(row.name), *(Text(flag, ALERT) for flag in row.flags), Text(row.kind, HINT)],
                [Text(row.figures), Text(row.source, HINT)],
            ]
            for row in report.components
        ]
        yield from first_rows(
            [Column(183, _("Component")), Column(300, _("Figures and their source"))], rows, COMPONENTS
        )


def _named(event: Event) -> Cell:
    return [Text(event.name), Text(event.explanation, HINT)]
