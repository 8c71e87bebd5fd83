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

Vector = NDArray[np.float64]

ESTIMATE_ERROR = 0.5
"""The standard deviation, in orders of magnitude, of an expert's estimate or a reliability-growth result."""
_STEP = 0.1
_EXPONENTS = np.arange(-200, 100) * _STEP + _STEP / 2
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
    """By case and true exponent."""
    weights: Vector
    """A module's cases share one vote: they have one team and one process, and so err together."""

    @classmethod
    def of(cls, cases: Sequence[Case]) -> "Evidence":
        sizes = Counter(case.module for case in cases)
        return cls(
            np.array([_log_likelihood(case) for case in cases]), np.array([1 / sizes[case.module] for case in cases])
        )

    def subset(self, rows: NDArray[np.bool_]) -> "Evidence":
        return Evidence(self.log_likelihoods[rows], self.weights[rows])

    def given(self, predictions: Vector, error: float) -> tuple[Vector, Vector, Vector]:
        """By case and weighted: the log-likelihood, its slope, and its curvature with the sign turned."""
        distance = (_EXPONENTS - predictions[:, None]) / error
        joint = self.log_likelihoods - distance**2 / 2
        peak = joint.max(axis=1)
        mass = np.exp(joint - peak[:, None])
        total = mass.sum(axis=1)
        mean = (mass * distance).sum(axis=1) / total
        variance = (mass * distance**2).sum(axis=1) / total - mean**2
        value = peak + np.log(total * _STEP / error)
        return self.weights * value, self.weights * mean / error, self.weights * np.maximum(1 - variance, 0) / error**2


def _log_likelihood(case: Case) -> Vector:
    """Averaged over each step of the grid, since many failures pin the exponent more closely than one step."""
    within = ((np.arange(_SUBSTEPS) + 0.5) / _SUBSTEPS - 0.5) * _STEP
    exponents = np.minimum(_EXPONENTS[:, None] + within, -1e-9)
    log_p = exponents * math.log(10)
    total = case.failures * log_p + (case.demands - case.failures) * np.log1p(-np.exp(log_p))
    for estimate in case.estimates:
        total -= ((exponents - math.log10(estimate)) / ESTIMATE_ERROR) ** 2 / 2
    averaged: Vector = np.logaddexp.reduce(total - total.max(), axis=1)
    return averaged - math.log(_SUBSTEPS)
