"""A bowtie's own results as tables, the same on the page and in the PDF."""

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any, cast

from django.utils.translation import gettext as _

from faulttree.studies.bowtie.document import Bowtie
from faulttree.studies.bowtie.parts import Cause, Consequence
from faulttree.studies.bowtie.worth import measured
from topaas.notation import format_amount, format_probability, format_ratio
from topaas.pdf.content import TEXT_WIDTH, Block, Cell, Column, Heading, Number, Table, Text
from topaas.pdf.styles import HINT

if TYPE_CHECKING:
    from faulttree.reports.run import RunReport

_FIGURE_WIDTH = 72
_MOST_PAIRS = 200
_Result = Mapping[str, Any]
_Cell = tuple[str, str]
"""A text, and a hint under it."""


@dataclass(frozen=True)
class ResultTable:
    anchor: str
    title: str
    hint: str
    header: list[str]
    rows: list[list[_Cell]]


def result_tables(report: "RunReport") -> list[ResultTable]:
    if not (own := report.result["bowtie"]):
        return []
    bowtie = cast(Bowtie, report.tree.source)
    tables = _causes(bowtie, own), _consequences(bowtie, own), _worth(bowtie, own), _by_consequence(bowtie, own)
    return [table for table in tables if table.rows]


def pdf_blocks(report: "RunReport") -> Iterator[Block]:
    for table in report.further:
        first, *rest = table.header
        columns = [Column(TEXT_WIDTH - _FIGURE_WIDTH * len(rest), first)]
        columns += (Column(_FIGURE_WIDTH, title, "right") for title in rest)
        rows: list[list[Cell]] = [
            [[(Number if index else Text)(text), Text(hint, HINT)] for index, (text, hint) in enumerate(row)]
            for row in table.rows
        ]
        yield from (Heading(table.title), Text(table.hint, HINT), Table(columns, rows))


def _p(probability: float) -> _Cell:
    return format_probability(probability, 3), ""


def _amount(amount: float | None) -> _Cell:
    return "–" if amount is None else format_amount(amount), ""


def _causes(bowtie: Bowtie, own: _Result) -> ResultTable:
    causes = sorted(bowtie.causes, key=lambda cause: -own["causes"][cause.name])
    rows = [[(cause.name, ", ".join(cause.barriers)), _p(own["causes"][cause.name])] for cause in causes]
    rows.append([(_("Their sum (rare-event)"), ""), _p(own["rare_event"])])
    rows.append([(_("Central event (exact)"), bowtie.central_event), _p(own["central_event"])])
    hint = _("The sum counts twice what can happen together, so it is never below the central event.")
    return ResultTable("causes", _("Causes"), hint, [_("Cause"), _("After its barriers")], rows)


def _consequences(bowtie: Bowtie, own: _Result) -> ResultTable:
    header, rows = [_("Consequence"), _("Probability")], []
    for one in bowtie.consequences:
        p = own["consequences"][one.name]
        rows.append([(one.name, ", ".join(one.barriers)), _p(p)])
        if own["risk"] is not None:
            rows[-1] += _amount(one.damage), _amount(None if one.damage is None else one.damage * p)
    if own["risk"] is not None:
        header += _("Damage"), _("Risk")
        rows.append([(_("Total risk"), ""), ("", ""), ("", ""), _amount(own["risk"])])
    hint = _("A consequence follows if the central event occurs and all its barriers fail. Several can follow at once.")
    return ResultTable("consequences", _("Consequences"), hint, header, rows)


def _worth(bowtie: Bowtie, own: _Result) -> ResultTable:
    titles = {"central_event": _("Central event"), "consequences": _("Sum of the consequences"), "risk": _("Risk")}
    measures = list(dict.fromkeys(("central_event", own["ranked_by"])))

    def shown(outcome: _Result, measure: str) -> str:
        value = measured(outcome, measure)
        return (_amount(value) if measure == "risk" else _p(value))[0]

    def changed(outcome: _Result, measure: str) -> _Cell:
        return shown(outcome, measure), _times(measured(outcome, measure), measured(own, measure))

    header = [_("Barrier"), _("Fails")]
    for measure in measures:
        header += (text % {"what": titles[measure]} for text in (_("%(what)s without it"), _("%(what)s if perfect")))
    rows = [
        [
            (one["name"], _standing(bowtie, one, own)),
            _p(one["probability"]),
            *(changed(one[case], measure) for measure in measures for case in ("without", "perfect")),
        ]
        for one in own["barriers"]
    ]
    now = "; ".join(f"{titles[measure]} {shown(own, measure)}" for measure in measures)
    hint = _("Each barrier alone is taken off all its lines, or made perfect. The most missed is first. Now: %(now)s.")
    return ResultTable("worth", _("What each barrier is worth"), hint % {"now": now}, header, rows)


def _by_consequence(bowtie: Bowtie, own: _Result) -> ResultTable:
    rows = [
        [(one["name"], name), *(_moved(one[case]["consequences"][name], now) for case in ("without", "perfect"))]
        for one in own["barriers"]
        for name, now in own["consequences"].items()
        if not math.isclose(one["without"]["consequences"][name], one["perfect"]["consequences"][name])
    ]
    header = [_("Barrier and consequence"), _("Without it"), _("If perfect")]
    hint = _("The probability of each consequence that a barrier bears on.")
    if len(rows) > _MOST_PAIRS:
        hint += " " + _("These are the first %(shown)s; the API has them all.") % {"shown": _MOST_PAIRS}
    needed = len(bowtie.consequences) > 1 or own["ranked_by"] == "risk"
    return ResultTable(
        "worth-by-consequence", _("Worth by consequence"), hint, header, rows[:_MOST_PAIRS] if needed else []
    )


def _moved(probability: float, now: float) -> _Cell:
    return _p(probability)[0], _times(probability, now)


def _times(value: float, now: float) -> str:
    if math.isclose(value, now, rel_tol=1e-11):
        return _("the same")
    return f"× {format_ratio(value / now if now else math.inf)}"


def _standing(bowtie: Bowtie, barrier: _Result, own: _Result) -> str:
    words = [
        _("preventive")
        if isinstance(line, Cause)
        else _("mitigating")
        if isinstance(line, Consequence)
        else _("against escalation")
        for line in bowtie.lines_with(barrier["name"])
    ]
    without = barrier["without"]
    pairs = [(without["central_event"], own["central_event"])]
    pairs += ((p, own["consequences"][name]) for name, p in without["consequences"].items())
    if all(math.isclose(*pair, rel_tol=1e-11) for pair in pairs):
        words.append(_("worthless: nothing changes without it"))
    return ", ".join(dict.fromkeys(words))
