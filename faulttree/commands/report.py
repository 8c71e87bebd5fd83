"""An analysis as text."""

import decimal
import math
from collections.abc import Iterator, Mapping, Sequence

from faulttree.engine.formulas import formulas_label
from faulttree.engine.results import Analysis, CutSets, Importance, Reliability, Top
from faulttree.reports.repair_words import curve_rows, repair_figures, repair_notes
from topaas.columns import aligned, one_line
from topaas.i18n import gettext as _
from topaas.notation import format_number

_DIGITS = 6


def report(analysis: Analysis) -> Iterator[str]:
    for index, top in enumerate(analysis.tops):
        if index:
            yield ""
        yield _("Top event: %(name)s") % {"name": one_line(top.name)}
        yield from _indented(list(_facts(top, analysis)), "<<")
        yield from (f"  {one_line(note)}" for note in repair_notes(top.as_data()))
        if top.reliability:
            yield from _reliability(top.reliability)
        if top.cut_sets and top.cut_sets.count:
            yield from _cut_sets(top.cut_sets)
        if top.importance:
            yield from _importance(top.importance)
    if analysis.gates:
        rows = [(one_line(name), _figure(probability)) for name, probability in analysis.gates.items()]
        yield from _table([(_("Gate"), _("Probability")), *rows], "<<")


def _facts(top: Top, analysis: Analysis) -> Iterator[tuple[str, str]]:
    mission_time = analysis.mission_time
    if analysis.formulas != "default":
        yield _("Formulas"), formulas_label(analysis.formulas)
    if top.default_probability is not None:
        yield _("Probability"), _figure(top.probability)
        yield _("With the default formulas"), _figure(top.default_probability)
    elif top.lower is None:
        yield _("Probability (exact)"), _figure(top.probability)
    else:
        yield _("Probability (NOT exact), at most"), _figure(top.probability, decimal.ROUND_CEILING)
        yield _("Probability (NOT exact), at least"), _figure(top.lower, decimal.ROUND_FLOOR)
    if mission_time is not None:
        yield _("Mission time (hours)"), _figure(mission_time)
    if top.cut_sets:
        yield _("Min-cut upper bound"), _figure(top.cut_sets.min_cut_upper_bound)
        yield _("Rare-event bound"), _figure(top.cut_sets.rare_event)
        yield _("Minimal cut sets"), str(top.cut_sets.count)
    yield from ((label, _figure(value)) for label, value in repair_figures(top.as_data()))
    if spread := top.uncertainty:
        yield _("Mean of %(count)s draws") % {"count": spread.samples}, _figure(spread.mean)
        yield _("Standard deviation"), _figure(spread.standard_deviation)
        yield _("5th percentile"), _figure(spread.percentile_5)
        yield _("Median"), _figure(spread.median)
        yield _("95th percentile"), _figure(spread.percentile_95)


def _reliability(curve: Reliability) -> Iterator[str]:
    yield from _table([(_("Hours"), "R(t)", "1 − R(t)"), *curve_rows(curve.as_data())], "><<")


def _cut_sets(sets: CutSets) -> Iterator[str]:
    orders = [(str(order), str(count)) for order, count in sets.by_order.items()]
    yield from _table([(_("Order"), _("Minimal cut sets")), *orders], ">>")
    rows = [
        (
            _figure(one.probability),
            one_line(", ".join(one.events)) or _("(none: the top is true with everything working)"),
        )
        for one in sets.most_probable
    ]
    if rows:
        yield from _table([(_("Probability"), _("Events")), *rows], "<<")


def _importance(importance: Mapping[str, Importance]) -> Iterator[str]:
    ranked = sorted(importance.items(), key=lambda item: (-item[1].fussell_vesely, item[0]))
    rows = [(one_line(name), *map(_figure, vars(measures).values())) for name, measures in ranked]
    yield from _table([(_("Event"), "Birnbaum", "Fussell-Vesely", _("Diagnostic"), "RAW", "RRW"), *rows], "<>>>>>")


def _table(rows: Sequence[Sequence[str]], sides: str) -> list[str]:
    return ["", *_indented(rows, sides)]


def _indented(rows: Sequence[Sequence[str]], sides: str) -> list[str]:
    return [f"  {line}" for line in aligned(rows, sides)]


def _figure(value: float, rounding: str = decimal.ROUND_HALF_EVEN) -> str:
    if math.isinf(value):
        return "∞"
    return format_number(float(decimal.Context(_DIGITS, rounding).create_decimal(repr(value))))
