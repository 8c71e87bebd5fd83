"""A bowtie's own results as tables, the same on the page and in the PDF."""

import math
from collections.abc import Iterator, Mapping
from typing import TYPE_CHECKING, Any, cast

from django.utils.translation import gettext as _

from faulttree.reports.tables import Entry, ResultTable, table_blocks
from faulttree.studies.bowtie.document import Bowtie
from faulttree.studies.bowtie.parts import Cause, Consequence
from faulttree.studies.bowtie.worth import measured
from topaas.notation import format_amount, format_probability, format_ratio
from topaas.pdf.content import Block

if TYPE_CHECKING:
    from faulttree.reports.run import RunReport

_MOST_PAIRS = 200
_Result = Mapping[str, Any]


def result_tables(report: "RunReport") -> list[ResultTable]:
    if not (own := report.result["bowtie"]):
        return []
    bowtie = cast(Bowtie, report.tree.source)
    tables = _causes(bowtie, own), _consequences(bowtie, own), _worth(bowtie, own), _by_consequence(bowtie, own)
    return [table for table in tables if table.rows]


def pdf_blocks(report: "RunReport") -> Iterator[Block]:
    for table in report.further:
        yield from table_blocks(table)


def _p(probability: float) -> Entry:
    return Entry(format_probability(probability, 3))


def _amount(amount: float | None) -> Entry:
    return Entry("–" if amount is None else format_amount(amount))


def _causes(bowtie: Bowtie, own: _Result) -> ResultTable:
    causes = sorted(bowtie.causes, key=lambda cause: -own["causes"][cause.name])
    rows = [[Entry(cause.name, ", ".join(cause.barriers)), _p(own["causes"][cause.name])] for cause in causes]
    rows.append([Entry(_("Their sum (rare-event)")), _p(own["rare_event"])])
    rows.append([Entry(_("Central event (exact)"), bowtie.central_event), _p(own["central_event"])])
    hint = _("The sum counts twice what can happen together, so it is never below the central event.")
    return ResultTable("causes", _("Causes"), hint, [_("Cause"), _("After its barriers")], rows)


def _consequences(bowtie: Bowtie, own: _Result) -> ResultTable:
    header, rows = [_("Consequence"), _("Probability")], []
    for one in bowtie.consequences:
        p = own["consequences"][one.name]
        rows.append([Entry(one.name, ", ".join(one.barriers)), _p(p)])
        if own["risk"] is not None:
            rows[-1] += _amount(one.damage), _amount(None if one.damage is None else one.damage * p)
    if own["risk"] is not None:
        header += _("Damage"), _("Risk")
        rows.append([Entry(_("Total risk")), Entry(""), Entry(""), _amount(own["risk"])])
    hint = _("A consequence follows if the central event occurs and all its barriers fail. Several can follow at once.")
    return ResultTable("consequences", _("Consequences"), hint, header, rows)


def _worth(bowtie: Bowtie, own: _Result) -> ResultTable:
    titles = {"central_event": _("Central event"), "consequences": _("Sum of the consequences"), "risk": _("Risk")}
    measures = list(dict.fromkeys(("central_event", own["ranked_by"])))

    def shown(outcome: _Result, measure: str) -> str:
        value = measured(outcome, measure)
        return (_amount(value) if measure == "risk" else _p(value)).text

    def changed(outcome: _Result, measure: str) -> Entry:
        return Entry(shown(outcome, measure), _times(measured(outcome, measure), measured(own, measure)))

    header = [_("Barrier"), _("Fails")]
    for measure in measures:
        header += (text % {"what": titles[measure]} for text in (_("%(what)s without it"), _("%(what)s if perfect")))
    rows = [
        [
            Entry(one["name"], _standing(bowtie, one, own)),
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
        [Entry(one["name"], name), *(_moved(one[case]["consequences"][name], now) for case in ("without", "perfect"))]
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


def _moved(probability: float, now: float) -> Entry:
    return Entry(_p(probability).text, _times(probability, now))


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
