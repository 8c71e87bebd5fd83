"""The availability of a block diagram and its groups, as the page and the PDF tell it."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import TYPE_CHECKING, cast

from django.utils.translation import gettext as _

from faulttree.editor_setups.block_diagram import group_words
from faulttree.engine.components import HOURS_PER_YEAR
from faulttree.studies.block_diagram.availability import format_availability
from faulttree.studies.block_diagram.document import BlockDiagram
from faulttree.studies.block_diagram.groups import Group
from topaas.notation import format_bound, format_probability, format_ratio
from topaas.pdf.content import Block, Cell, Column, Heading, Number, Table, Text, facts
from topaas.pdf.styles import FIGURE, HINT

if TYPE_CHECKING:
    from faulttree.reports.run import RunReport

_DIGITS = 4
_PRINTED = 40


@dataclass(frozen=True)
class GroupRow:
    name: str
    description: str
    arrangement: str
    availability: str
    unavailability: str


@dataclass(frozen=True)
class Availability:
    system: str
    downtime: str
    """Hours per year. Empty unless every block's figure is a share of time."""
    groups: list[GroupRow]
    """The system first, and then the least available."""


def availability_of(report: "RunReport") -> Availability:
    diagram, result, exact = cast(BlockDiagram, report.tree.source), report.result, report.top["exact"]
    down = {**result["events"], **(result.get("gates") or {}), diagram.system: report.top["probability"]}
    words = group_words()

    def figures(name: str) -> tuple[str, str]:
        if name not in down:
            return "–", "–"
        availability = format_availability(down[name], result["availability"].get(name))
        if name == diagram.system and not exact:
            return f"≥ {availability}", f"≤ {format_bound(down[name], upper=True, digits=_DIGITS)}"
        return availability, format_probability(down[name], _DIGITS)

    groups = [group for group in diagram.groups.values() if group.kind != "link" or len(group.inputs) > 1]
    groups.sort(key=lambda group: (group.name != diagram.system, -down.get(group.name, 0)))
    rows = [GroupRow(one.name, one.description, _arrangement(one, words), *figures(one.name)) for one in groups]
    timed = all(
        getattr(one.probability, "kind", "") in ("revealed", "hidden") for one in report.tree.model.basic_events
    )
    downtime = format_ratio(down[diagram.system] * HOURS_PER_YEAR) if timed and exact else ""
    return Availability(figures(diagram.system)[0], downtime, rows)


def availability_blocks(report: "RunReport") -> Iterator[Block]:
    found: Availability = report.further
    yield facts((_("Availability"), [Number(found.system, FIGURE)]), (_("Downtime, in hours per year"), found.downtime))
    columns = [
        Column(183, _("Group")),
        Column(110, _("Arrangement")),
        Column(105, _("Availability"), "right"),
        Column(85, _("Unavailability"), "right"),
    ]
    cells: list[list[Cell]] = [
        [
            [Text(row.name), Text(row.description, HINT)],
            [Text(row.arrangement)],
            [Number(row.availability)],
            [Number(row.unavailability)],
        ]
        for row in found.groups[:_PRINTED]
    ]
    if cells:
        yield from (Heading(_("Availability per group")), Table(columns, cells))
    if len(found.groups) > _PRINTED:
        message = _("The system and its least available groups: %(shown)s of %(total)s.")
        yield Text(message % {"shown": _PRINTED, "total": len(found.groups)}, HINT)


def _arrangement(group: Group, words: dict[str, str]) -> str:
    if group.m:
        return _("%(m)s out of %(n)s") % {"m": group.m, "n": len(group.inputs)}
    return f"{words[group.kind].partition(':')[0]} ({group.units or len(group.inputs)})"
