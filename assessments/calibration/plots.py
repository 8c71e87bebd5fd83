"""The calibration's plots. Each carries its own title and source, since it may be downloaded."""

import math
from collections import Counter
from collections.abc import Sequence
from typing import TYPE_CHECKING

from django.utils.translation import gettext as _

from assessments.calibration.comparing import Agreement, Trend, orders
from assessments.calibration.factors import Influence, Spread
from assessments.calibration.wording import decimals
from assessments.method.scheme import Factor
from topaas.notation import format_ratio
from topaas.plots import AMBER, BLUE, INK, MUTED, label, render

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.figure import Figure

    from assessments.calibration.fitting import FittedScore

_Point = tuple[float, float]
_MOST_NUMBERED = 40
"""With more piles than this, their numbers would hide the plot; size alone then tells."""
MOST_SCORES_DRAWN = 80


def agreement_plot(agreement: Agreement, title: str, x_label: str, source: str, extension: str) -> bytes:
    pairs = agreement.pairs
    points = [(orders(pair.observed), orders(pair.model)) for pair in pairs if pair.observed]
    bounds = [(orders(one.interval.high), orders(one.model)) for one in pairs if one.interval and not one.observed]
    intervals = [
        (orders(pair.model), orders(pair.interval.high), orders(pair.interval.low))
        for pair in pairs
        if pair.interval and pair.observed
    ]
    end = math.ceil(max([5, *(value for row in (*points, *bounds, *intervals) for value in row)])) * 1.08

    def draw(figure: "Figure") -> None:
        axes = _axes(figure, title, source, x_label, _("Model, −log₁₀ P"))
        axes.set(xlim=(-0.06 * end, 1.03 * end), ylim=(-0.12 * end, 1.03 * end))
        axes.locator_params(integer=True)
        axes.axline((0, 0), slope=1, color=MUTED, linestyle=":", linewidth=1, label=_("Equal"))
        for text, place, side in ((_("model too optimistic"), 0.02, "left"), (_("model too cautious"), 0.98, "right")):
            axes.text(place, 1 - place, text, transform=axes.transAxes, ha=side, va="center", color=MUTED, size=8)
        if intervals:
            axes.hlines(
                *zip(*intervals, strict=True), color=BLUE, alpha=0.5, linewidth=1, label=_("95%% interval") % {}
            )
        _scatter(axes, points, bounds, agreement.trend, bound_marker=">")

    return render(draw, extension, height=4.5)


def influence_plot(influence: Influence, factor: Factor, source: str, extension: str) -> bytes:
    def draw(figure: "Figure") -> None:
        axes = _axes(figure, _title(factor), source, _("Score"), _("Outcome, −log₁₀ P"))
        axes.margins(0.12)
        _scatter(axes, influence.points, influence.bounds, influence.trend, bound_marker="^")

    return render(draw, extension, height=3.6)


def spread_plot(spread: Spread, source: str, extension: str) -> bytes:
    names = [*(str(option.number) for option, _count in spread.counts), _("Skipped")]
    counts = [*(count for _option, count in spread.counts), spread.skipped]

    def draw(figure: "Figure") -> None:
        axes = _axes(figure, _title(spread.factor), source, _("Assessments"), _("Option"))
        bars = axes.barh(names, counts, color=[*(BLUE for _row in spread.counts), MUTED])
        axes.bar_label(bars, [str(count) for count in counts], padding=3)
        axes.set_xlim(0, max(*counts, 1) * 1.25)
        axes.locator_params("x", integer=True, nbins=4)
        axes.grid(False, axis="y")
        axes.invert_yaxis()

    return render(draw, extension, height=max(3.6, 1.3 + 0.2 * len(names)))


def scores_plot(scores: Sequence[tuple[str, "FittedScore"]], source: str, extension: str) -> bytes:
    """Of a large scheme, the scores that moved most."""
    by_move = sorted(scores, key=lambda row: -abs(row[1].fitted - row[1].current))
    kept = {name for name, _score in by_move[:MOST_SCORES_DRAWN]}
    shown = {name: score for name, score in scores if name in kept}
    rows, values = range(len(shown)), shown.values()

    def draw(figure: "Figure") -> None:
        axes = _axes(figure, _("Current and refitted scores"), source, _("Score"), _("Factor:option"))
        lows, highs = [one.low for one in values], [one.high for one in values]
        axes.hlines(rows, lows, highs, color=BLUE, alpha=0.6, label=_("95%% interval") % {})
        axes.plot([one.fitted for one in values], rows, "o", color=BLUE, markersize=4, label=_("Refitted"))
        axes.plot([float(one.current) for one in values], rows, "x", color=AMBER, label=_("Current score"))
        axes.set_yticks(rows, [label(name, 20, 1) for name in shown])
        axes.set_ylim(len(shown), -1)
        axes.tick_params(axis="x", labeltop=True)
        figure.legend(loc="outside lower center", ncols=2)

    return render(draw, extension, height=2 + 0.17 * len(shown))


def _title(factor: Factor) -> str:
    return f"{factor.number}. {factor.title}"


def _axes(figure: "Figure", title: str, source: str, x_label: str, y_label: str) -> "Axes":
    figure.suptitle(label(title, 38))
    axes = figure.add_subplot(xlabel=x_label, ylabel=y_label)
    axes.set_title(label(source, 46), size=8, color=MUTED)
    axes.grid(True)
    axes.xaxis.set_major_formatter(_tick)
    return axes


def _tick(value: float, _position: float) -> str:
    return (str(round(value)) if abs(value) >= 100 else format_ratio(round(float(value), 6) + 0.0)).replace("-", "−")


def _scatter(axes: "Axes", points: Sequence[_Point], bounds: Sequence[_Point], trend: Trend, bound_marker: str) -> None:
    axes.yaxis.set_major_formatter(_tick)
    if trend.r is not None and trend.slope is not None and trend.intercept is not None:
        ends = [min(points)[0], max(points)[0]]
        name = _("Trend, r = %(r)s") % {"r": decimals(trend.r, 4)}
        axes.plot(ends, [trend.slope * x + trend.intercept for x in ends], color=INK, linewidth=1.2, label=name)
    _piles(axes, points, _("Case"), marker="o", colour=BLUE, fill=BLUE, side=1)
    _piles(axes, bounds, _("Bound: no failures"), marker=bound_marker, colour=AMBER, fill="none", side=-1)
    if points or bounds:
        axes.figure.legend(loc="outside lower center", ncols=2)


def _piles(
    axes: "Axes", points: Sequence[_Point], name: str, *, marker: str, colour: str, fill: str, side: int
) -> None:
    """Points that coincide are one larger mark, with their number."""
    piles = Counter((round(x, 2), round(y, 2)) for x, y in points)
    if not piles:
        return
    xs, ys = zip(*piles, strict=True)
    crowded = len(piles) > 100
    sizes = [min((10 if crowded else 24) * count**0.7, 260) for count in piles.values()]
    axes.scatter(xs, ys, sizes, marker=marker, facecolors=fill, edgecolors=colour, alpha=0.5 if crowded else 0.8)
    axes.plot([], [], marker, color=colour, markerfacecolor=fill, markersize=5, label=name)
    several = [(place, count, size) for (place, count), size in zip(piles.items(), sizes, strict=True) if count > 1]
    for place, count, size in several if len(several) <= _MOST_NUMBERED else []:
        offset = (size**0.5 / 2 + 1, -8 * side - 2)
        axes.annotate(f"×{count}", place, offset, textcoords="offset points", size=8, color=colour)
