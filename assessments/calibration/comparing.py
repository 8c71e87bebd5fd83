"""How well two figures for the same tasks agree. All statistics are of −log₁₀P, as in the report."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal

from assessments.method.binomial import Interval

FEWEST_POINTS = 3
_NO_SPREAD = 1e-9


def orders(probability: float) -> float:
    """Higher is more reliable."""
    return -math.log10(probability) + 0.0


@dataclass(frozen=True)
class Pair:
    """The TOPAAS probability of a case, beside what one kind of observation says."""

    name: str
    kind: str
    model: float
    observed: float | None
    """None without failures: that is only a bound."""
    interval: Interval | None = None
    demands: int | None = None
    failures: int | None = None
    assessment: int | None = None

    @property
    def contradiction(self) -> Literal["too_optimistic", "too_cautious"] | None:
        if self.interval is None or self.interval.low <= self.model <= self.interval.high:
            return None
        return "too_optimistic" if self.model < self.interval.low else "too_cautious"


@dataclass(frozen=True)
class Trend:
    """The least-squares line y = slope·x + intercept, and Pearson's r."""

    obstacle: Literal["too_few_points", "no_spread"] | None = None
    r: float | None = None
    slope: float | None = None
    intercept: float | None = None


def trend_of(points: Sequence[tuple[float, float]]) -> Trend:
    if len(points) < FEWEST_POINTS:
        return Trend("too_few_points")
    import pandas as pd  # slow to load

    frame = pd.DataFrame(points, columns=["x", "y"])
    if (frame.max() - frame.min()).min() < _NO_SPREAD:
        return Trend("no_spread")
    x, y = frame["x"], frame["y"]
    r = float(x.corr(y))
    slope = r * float(y.std() / x.std())
    return Trend(None, r, slope, float(y.mean() - slope * x.mean()))


@dataclass(frozen=True)
class Agreement:
    pairs: Sequence[Pair]
    points: int
    bounds: int
    bias: float | None
    """The mean of model minus observation. Above 0 the model is too optimistic."""
    trend: Trend
    too_optimistic: int
    too_cautious: int
    """With `too_optimistic`: how many counts have the model outside their interval."""


def compare(pairs: Sequence[Pair]) -> Agreement:
    points = [(orders(pair.observed), orders(pair.model)) for pair in pairs if pair.observed is not None]
    contradictions = [pair.contradiction for pair in pairs]
    return Agreement(
        pairs=pairs,
        points=len(points),
        bounds=len(pairs) - len(points),
        bias=math.fsum(model - observed for observed, model in points) / len(points) if points else None,
        trend=trend_of(points),
        too_optimistic=contradictions.count("too_optimistic"),
        too_cautious=contradictions.count("too_cautious"),
    )
