"""Whether refitted scores predict modules that they were not fitted to."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray
from scipy.special import stdtrit

from assessments.calibration.fitting.evidence import Case, Vector
from assessments.calibration.fitting.solving import Problem, solve

FOLDS = 10
_CONFIDENCE = 0.99
"""One-sided. Strict, because folds share their training data, which makes the standard error too small."""
_USUAL_EXPONENT, _VAGUE = -3.0, 5.0


@dataclass(frozen=True)
class Gain:
    """In log-likelihood per module that was held out."""

    mean: float
    at_least: float
    """The lower confidence limit."""


@dataclass(frozen=True)
class Validation:
    folds: int
    over_current: Gain
    over_constant: Gain
    """Against one figure for every task. Scores that merely flatten the scheme fail this."""
    current_error: float
    refitted_error: float
    """Root mean square, in orders of magnitude, over the cases that have an outcome."""

    @property
    def shows_gain(self) -> bool:
        return self.over_current.at_least > 0 and self.over_constant.at_least > 0


def cross_validate(problem: Problem, cases: Sequence[Case], generator: np.random.Generator) -> Validation:
    numbers = {module: number for number, module in enumerate(dict.fromkeys(case.module for case in cases))}
    modules = np.array([numbers[case.module] for case in cases])
    folds = (generator.permutation(len(numbers)) % FOLDS)[modules]
    ones = np.ones((len(cases), 1))
    current = Problem.unconstrained(problem.evidence, problem.offsets, ones[:, :0], _VAGUE)
    constant = Problem.unconstrained(problem.evidence, _USUAL_EXPONENT * ones[:, 0], ones, _VAGUE)
    likelihoods, predictions = _held_out(problem, folds)
    gains = (
        _gain(np.bincount(modules, likelihoods - _held_out(rival, folds)[0]).astype(float))
        for rival in (current, constant)
    )
    over_current, over_constant = gains
    errors = (
        _typical_error(cases, exponents, problem.evidence.weights) for exponents in (problem.offsets, predictions)
    )
    return Validation(len(set(folds)), over_current, over_constant, *errors)


def _held_out(problem: Problem, folds: NDArray[np.int64]) -> tuple[Vector, Vector]:
    likelihoods, predictions = np.empty(len(folds)), np.empty(len(folds))
    # Only where the search starts: each fold still settles on the optimum of its own data.
    whole = solve(problem)
    for fold in set(folds):
        held = folds == fold
        fit, test = solve(problem.subset(~held), whole), problem.subset(held)
        predictions[held] = test.predictions(fit.shifts)
        likelihoods[held] = test.evidence.given(predictions[held], fit.errors_for(test.design))[0]
    return likelihoods, predictions


def _gain(by_module: Vector) -> Gain:
    count, mean = len(by_module), float(by_module.mean())
    return Gain(mean, mean - float(stdtrit(count - 1, _CONFIDENCE) * by_module.std(ddof=1) / count**0.5))


def _typical_error(cases: Sequence[Case], exponents: Vector, weights: Vector) -> float:
    outcomes = np.array([case.outcome for case in cases], dtype=float)
    known = ~np.isnan(outcomes)
    return float(np.average((np.minimum(exponents, 0) - outcomes)[known] ** 2, weights=weights[known]) ** 0.5)
