"""Lagrange's relaxation of a choice per block, where costs and hazards both add up.

The hazard of a probability p is −ln(1 − p), which adds up in series.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np

from faulttree.studies.maintenance.search.curves import NOISE, Floats, Indices

COST, HAZARD = 0, 1
"""Places in a pair of figures, or of weights."""
_NEARLY_ONE = 1 - 2**-53
_MOST_STEPS = 60


def hazard_of(probability: Any) -> Any:
    return -np.log1p(-np.minimum(probability, _NEARLY_ONE))


def probability_of(hazard: Any) -> Any:
    return -np.expm1(-hazard)


@dataclass(frozen=True)
class Goal:
    """The lowest of one figure, within a limit on the other."""

    limited: int
    limit: float

    @property
    def lowered(self) -> int:
        return 1 - self.limited

    def corner(self, best: float) -> Floats:
        """A plan that beats the best so far has both figures below this."""
        return np.array([self._wide_limit, best] if self.limited == COST else [best, self._wide_limit])

    def bound(self, weights: Floats, least: float) -> float:
        """From the least that the weighted sum of the figures can be."""
        return float((least - weights[self.limited] * self._wide_limit) / weights[self.lowered])

    @property
    def _wide_limit(self) -> float:
        """Its weighted share can dwarf the other figure, whose bound must not rest on rounding."""
        return self.limit * (1 + NOISE)


class Optimum(NamedTuple):
    bound: float
    weights: Floats
    within: Indices
    beyond: Indices
    """An option for each block. A mix of these two meets the limit exactly, and reaches the bound."""


class Separable:
    def __init__(self, costs: Sequence[Floats], hazards: Sequence[Floats], base: float) -> None:
        self.figures = np.array([np.concatenate(costs), np.concatenate(hazards)])
        self.base = np.array([0.0, base])
        self.sizes = np.array([len(one) for one in costs])
        self.starts = np.cumsum(self.sizes) - self.sizes

    def least(self, weights: Floats) -> Floats:
        """Of each block's weighted sum; for rows of weights, a row for each."""
        return np.minimum.reduceat(weights @ self.figures, self.starts, axis=-1)

    def excesses(self, weights: Floats) -> list[Floats]:
        """For each option of each block, how far it is above the block's least."""
        return np.split(weights @ self.figures - np.repeat(self.least(weights), self.sizes), self.starts[1:])

    def best(self, weights: Floats) -> Indices:
        sums = weights @ self.figures
        places = np.flatnonzero(sums <= np.repeat(np.minimum.reduceat(sums, self.starts), self.sizes))
        options: Indices = places[np.searchsorted(places, self.starts)] - self.starts
        return options

    def totals(self, options: Indices) -> Floats:
        totals: Floats = self.base + self.figures[:, self.starts + options].sum(axis=1)
        return totals

    def optimum(self, goal: Goal) -> Optimum:
        """Walks in on the edge of the convex hull that crosses the limit."""
        weights = np.eye(2)[goal.lowered]
        within, beyond = self.best(weights[::-1]), self.best(weights)
        inside, outside = self.totals(within), self.totals(beyond)
        if inside[goal.limited] > goal.limit:
            return Optimum(math.inf, weights, within, within)
        if outside[goal.limited] <= goal.limit:
            return Optimum(float(outside[goal.lowered]), weights, beyond, beyond)
        for _step in range(_MOST_STEPS):
            weights = np.abs(inside - outside)[::-1]
            weights /= weights[goal.lowered]
            options = self.best(weights)
            totals = self.totals(options)
            edge = min(weights @ inside, weights @ outside)
            if not weights @ totals < edge - NOISE * abs(edge):
                break
            if totals[goal.limited] <= goal.limit:
                within, inside = options, totals
            else:
                beyond, outside = options, totals
        return Optimum(goal.bound(weights, float(weights @ totals)), weights, within, beyond)
