"""How likely each task's observations are, given the exponent that a scheme predicts for it.

A task's true log₁₀P is the prediction plus a normal error, capped at 0. Without that error, one task with many failures
would dictate the scores, and with false precision.
"""

import math
from collections import Counter
from collections.abc import Hashable, Mapping, Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray
from scipy.special import log_ndtr

Vector = NDArray[np.float64]

ESTIMATE_ERROR = 0.5
"""The standard deviation, in orders of magnitude, of an expert's estimate or a reliability-growth result."""
_STEP = 0.1
_LOWEST = -16
_EXPONENTS = np.arange(round(_LOWEST / _STEP), 0) * _STEP + _STEP / 2
_POWERS = np.vander(_EXPONENTS, 3, increasing=True)
_LOG_ROOT_TWO_PI = math.log(2 * math.pi) / 2
_NEGLIGIBLE = -60.0
_SUBSTEPS = 10


@dataclass(frozen=True)
class Case:
    """One version of one task."""

    module: Hashable
    answers: Mapping[int, int]
    demands: int = 0
    failures: int = 0
    estimates: tuple[float, ...] = ()
    """Probabilities above 0."""

    @property
    def outcome(self) -> float | None:
        """log₁₀P. No failure in any number of demands is only a bound, so that gives none."""
        if self.failures:
            return math.log10(self.failures / self.demands)
        return float(np.mean(np.log10(self.estimates))) if self.estimates else None


@dataclass(frozen=True)
class Evidence:
    log_likelihoods: Vector
    """By case and true exponent, from the lowest to 0."""
    tails: Vector
    """By case, the log-likelihood below that grid and above it. It is level there, so the integral is exact."""
    weights: Vector
    """A module's cases share one vote: they have one team and one process, and so err together."""

    @classmethod
    def of(cls, cases: Sequence[Case]) -> "Evidence":
        sizes = Counter(case.module for case in cases)
        rows = np.array([_log_likelihood(case) for case in cases])
        return cls(rows[:, :-1], rows[:, [0, -1]], np.array([1 / sizes[case.module] for case in cases]))

    def subset(self, rows: NDArray[np.bool_]) -> "Evidence":
        return Evidence(self.log_likelihoods[rows], self.tails[rows], self.weights[rows])

    def given(self, predictions: Vector, error: float | Vector) -> tuple[Vector, Vector, Vector]:
        """By case and weighted: the log-likelihood, its slope, and its curvature with the sign turned."""
        centre = predictions / error
        # The square of the distance is written out, and one array is reused: nearly all of a refit's time goes here.
        mass = np.column_stack([-(centre**2) / 2, centre / error, np.full_like(centre, -0.5 / error**2)]) @ _POWERS.T
        mass += self.log_likelihoods
        edges = np.column_stack([_LOWEST / error - centre, centre])
        log_shares = log_ndtr(edges)
        scale = np.log(_STEP / error) - _LOG_ROOT_TWO_PI
        tails = self.tails + log_shares - np.reshape(scale, (-1, 1))
        peak = np.maximum(mass.max(axis=1), tails.max(axis=1))
        mass -= peak[:, None]
        np.exp(np.maximum(mass, _NEGLIGIBLE, out=mass), out=mass)
        inside, first, second = (moment / error**power for power, moment in enumerate((mass @ _POWERS).T))
        tails = np.exp(tails - peak[:, None])
        # The moments of a normal tail follow from the density at its edge.
        at_edges = tails * np.exp(-(edges**2) / 2 - _LOG_ROOT_TWO_PI - log_shares)
        total = inside + tails.sum(axis=1)
        mean = (first - centre * inside + at_edges[:, 1] - at_edges[:, 0]) / total
        squares = second - 2 * centre * first + centre**2 * inside + (tails - edges * at_edges).sum(axis=1)
        variance = squares / total - mean**2
        value = peak + np.log(total) + scale
        return self.weights * value, self.weights * mean / error, self.weights * np.maximum(1 - variance, 0) / error**2


def _log_likelihood(case: Case) -> Vector:
    """Averaged over each step of the grid, since many failures pin the exponent more closely than one step.

    The last value is for the cap, P = 1.
    """
    within = ((np.arange(_SUBSTEPS) + 0.5) / _SUBSTEPS - 0.5) * _STEP
    exponents = np.minimum(np.append(_EXPONENTS, _STEP)[:, None] + within, -1e-9)
    log_p = exponents * math.log(10)
    total = case.failures * log_p + (case.demands - case.failures) * np.log1p(-np.exp(log_p))
    for estimate in case.estimates:
        total -= ((exponents - max(math.log10(estimate), _LOWEST)) / ESTIMATE_ERROR) ** 2 / 2
    averaged: Vector = np.logaddexp.reduce(total - total.max(), axis=1)
    return averaged - math.log(_SUBSTEPS)
