"""The cost–probability front of an independent part of the tree."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float64]
Indices = NDArray[np.intp]
Mask = NDArray[np.bool_]

NOISE = 1e-14
"""A probability must be lower by more than this share to count as lower."""
_BINS = 4096


@dataclass(frozen=True)
class Curve:
    """By rising cost and falling probability. The costs count from the cheapest plan."""

    costs: Floats
    probabilities: Floats
    parts: Sequence[tuple["Curve | int", NDArray[Any]]] = ()
    """How each point came about: from which point of another curve, or from which option of a choice."""
    excess: float = 1.0
    """For every plan there is a point that costs no more, and fails at most this many times as often."""

    def __len__(self) -> int:
        return len(self.costs)

    def only(self, points: Indices, excess: float) -> "Curve":
        parts = [(source, indices[points]) for source, indices in self.parts]
        return Curve(self.costs[points], self.probabilities[points], parts, excess)


def unbeaten(costs: Floats, probabilities: Floats) -> Indices:
    """The points that no other beats, the cheapest first."""
    kept = np.arange(len(costs))
    if len(costs) > 16 * _BINS and (span := np.ptp(costs)) > 0:
        # Most points lose to one in a cheaper bin, which takes no sorting to see.
        bins = ((costs - costs.min()) / span * _BINS).astype(np.intp)
        best = np.full(_BINS + 2, np.inf)
        np.minimum.at(best, bins + 1, probabilities)
        kept = np.flatnonzero(probabilities < np.minimum.accumulate(best)[bins])
    kept = kept[np.argsort(costs[kept], kind="stable")]
    values = probabilities[kept]
    kept = kept[values < np.append(np.inf, np.minimum.accumulate(values)[:-1]) * (1 - NOISE)]
    dearer = np.diff(costs[kept]) > NOISE * costs[kept[1:]]
    return np.compress(np.append(dearer, True), kept)


def of_options(choice: int, costs: Sequence[float], probabilities: Sequence[float]) -> Curve:
    kept = unbeaten(np.array(costs), np.array(probabilities))
    return Curve(np.array(costs)[kept] - min(costs), np.array(probabilities)[kept], [(choice, kept)])


def in_series(one: Floats, other: Floats) -> Floats:
    return one + other * (1 - one)


def in_parallel(one: Floats, other: Floats) -> Floats:
    return one * other


def joined(large: Curve, small: Curve, join: Callable[[Floats, Floats], Floats]) -> Curve:
    costs = (small.costs[:, None] + large.costs).ravel()
    probabilities = join(small.probabilities[:, None], large.probabilities).ravel()
    kept = unbeaten(costs, probabilities)
    of_small, of_large = np.divmod(kept.astype(np.int32), len(large))
    excess = max(large.excess, small.excess) if join is in_series else large.excess * small.excess
    return Curve(costs[kept], probabilities[kept], [(large, of_large), (small, of_small)], excess)


def spread_evenly(probabilities: Floats, most: int) -> Indices:
    """Of falling probabilities, at most so many, in equal ratios and with both ends."""
    if len(probabilities) <= most:
        return np.arange(len(probabilities))
    depths = -np.log(np.maximum(probabilities, np.finfo(float).tiny))
    steps = np.floor((depths - depths[0]) / (depths[-1] - depths[0]) * (most - 2))
    return np.union1d(np.unique(steps, return_index=True)[1], [len(probabilities) - 1])


def thinned(curve: Curve, most: int) -> Curve:
    if len(curve) <= most:
        return curve
    kept = spread_evenly(curve.probabilities, most)
    worst = np.max(curve.probabilities[kept[:-1]] / curve.probabilities[kept[1:] - 1])
    return curve.only(kept, curve.excess * float(worst))


def fill_in(picks: Indices, points: Iterable[tuple[Curve, Indices]]) -> None:
    """Write the options behind these points of these curves into `picks`, which has a row for each."""
    waiting: list[tuple[Curve | int, Indices]] = list(points)
    while waiting:
        source, chosen = waiting.pop()
        if isinstance(source, int):
            picks[:, source] = chosen
        else:
            waiting += ((part, indices[chosen]) for part, indices in source.parts)
