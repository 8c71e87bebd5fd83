"""The outcomes, sequences and risk of an event tree's run, as its page and the PDF tell them."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any, cast

from django.utils.translation import gettext as _

from faulttree.reports.tables import first_rows
from faulttree.studies.event_tree.document import EventTree
from faulttree.studies.event_tree.forks import steps_text, walk
from topaas.notation import format_amount, format_chance, format_share
from topaas.pdf.content import Block, Cell, Column, Heading, Number, Table, Text
from topaas.pdf.styles import ALERT, HINT, STRONG

if TYPE_CHECKING:
    from faulttree.reports.run import RunReport

_SEQUENCES_IN_PRINT = 100


@dataclass(frozen=True)
class Row:
    name: str
    detail: str
    outcome: str
    unwanted: bool
    figures: list[str]


class EventTreeReport:
    def __init__(self, report: "RunReport") -> None:
        self._tree = tree = cast(EventTree, report.tree.source)
        results = report.result["event_tree"]
        self._risk: float | None = results["risk"]
        self.with_risk = any(row["damage"] is not None for row in results["outcomes"])
        self.titles = [_("Per year") if results["per_year"] else _("Probability")]
        if self.with_risk:
            self.titles += [_("Damage"), _("Risk per year") if results["per_year"] else _("Risk"), _("Share of risk")]
        self.risk_title = _("Total risk per year") if results["per_year"] else _("Total risk")
        self.risk = _("Not worked out") if self._risk is None else format_amount(self._risk, tree.damage_unit)
        self.total = self._figures({"probability": results["total"], "damage": None, "risk": self._risk})
        self.outcomes = [
            Row(row["name"], tree.outcome_named[row["name"]].description, "", row["unwanted"], self._figures(row))
            for row in results["outcomes"]
        ]
        paths = {sequence.name: steps_text(steps) for sequence, steps in walk(tree.root)}
        ranked = sorted(results["sequences"], key=self._gravity, reverse=True)
        self.sequences = [
            Row(row["name"], paths[row["name"]], row["outcome"], self._is_unwanted(row), self._figures(row))
            for row in ranked
        ]
        self.scaling = ""
        if tree.scale != 1:
            message = _(
                "The cut sets and importance below take the initiator as given. "
                "Multiply a cut set's probability by %(scale)s to compare it with the figures above."
            )
            self.scaling = message % {"scale": format_chance(tree.scale)}

    def _is_unwanted(self, row: dict[str, Any]) -> bool:
        return self._tree.outcome_named[row["outcome"]].is_unwanted

    def _gravity(self, row: dict[str, Any]) -> tuple[bool, bool, float, float]:
        """One without a figure may be the worst."""
        return self._is_unwanted(row), row["probability"] is None, row["risk"] or 0, row["probability"] or 0

    def _figures(self, row: dict[str, Any]) -> list[str]:
        figures = [_("Not worked out") if row["probability"] is None else format_chance(row["probability"])]
        if self.with_risk:
            unit = self._tree.damage_unit
            figures += ("–" if row[key] is None else format_amount(row[key], unit) for key in ("damage", "risk"))
            figures.append(format_share(row["risk"] / self._risk) if self._risk and row["risk"] is not None else "–")
        return figures


def pdf_blocks(report: "RunReport") -> Iterator[Block]:
    further: EventTreeReport = report.further
    total: list[Cell] = [[Text(_("Total"), STRONG)], *([Number(one, STRONG)] for one in further.total)]
    yield Heading(_("Outcomes and risk") if further.with_risk else _("Outcomes"))
    yield Table(_columns(_("Outcome"), further), [*map(_cells, further.outcomes), total])
    yield Heading(_("Sequences"))
    yield from first_rows(_columns(_("Sequence"), further), list(map(_cells, further.sequences)), _SEQUENCES_IN_PRINT)
    yield Text(further.scaling, HINT)


def _columns(first: str, further: EventTreeReport) -> list[Column]:
    return [Column(483 - 73 * len(further.titles), first), *(Column(73, title, "right") for title in further.titles)]


def _cells(row: Row) -> list[Cell]:
    name = Text(f"{row.name}: {row.outcome}" if row.outcome else row.name)
    about = [name, Text(_("Unwanted") if row.unwanted else "", ALERT), Text(row.detail, HINT)]
    return [about, *([Number(figure)] for figure in row.figures)]
