"""Fit a scheme's scores to observed cases."""

from collections.abc import Sequence
from dataclasses import dataclass
from fractions import Fraction
from typing import Literal

import numpy as np

from assessments.calibration.fitting.evidence import Case, Evidence
from assessments.calibration.fitting.scores import Scores
from assessments.calibration.fitting.solving import Problem, plausible_shifts, solve
from assessments.calibration.fitting.validation import Validation, cross_validate
from assessments.method import Scheme, score

FEWEST_MODULES = 10
PRIOR = 1 / 3
"""How far a score is expected to be off, in orders of magnitude: the report's smallest step."""
_DRAWS = 1000


@dataclass(frozen=True)
class FittedScore:
    factor: int
    option: int
    rows: tuple[int, ...]
    """For a factor with a `replace` matrix, the options of the row factor for which this score holds."""
    current: Fraction
    fitted: float
    low: float
    high: float
    """With `low`, an approximate 95% interval."""
    modules: int
    """How many gave this answer. With none, the score moves only if the order pushes it."""


@dataclass(frozen=True)
class Refit:
    verdict: Literal["too_little_data", "no_gain", "gain"]
    modules: int
    modules_with_outcome: int
    """Those with an estimate or a failure. Bounds alone could only ever lower the scores."""
    scheme: Scheme | None = None
    """With the fitted scores, rounded; its name and version are still the current one's."""
    scores: tuple[FittedScore, ...] = ()
    error: float | None = None
    """The standard deviation of a task's true exponent around the fitted one."""
    validation: Validation | None = None


def refit(scheme: Scheme, cases: Sequence[Case], *, seed: int = 0) -> Refit:
    """Each case's answers must be valid in the scheme. The same input gives the same result."""
    modules = len({case.module for case in cases})
    with_outcome = len({case.module for case in cases if case.outcome is not None})
    if with_outcome < FEWEST_MODULES:
        return Refit("too_little_data", modules, with_outcome)
    scores, generator = Scores(scheme), np.random.default_rng(seed)
    design = np.array([scores.used_by(case.answers) for case in cases])
    offsets = np.array([float(score(scheme, case.answers).exponent) for case in cases])
    problem = Problem(Evidence.of(cases), offsets, design, PRIOR, *scores.order())
    fit = solve(problem)
    validation = cross_validate(problem, cases, generator)
    lows, highs = scores.current + np.percentile(plausible_shifts(problem, fit, _DRAWS, generator), [2.5, 97.5], axis=0)
    fitted = (
        FittedScore(
            factor=unknown.factor,
            option=unknown.option,
            rows=scores.rows_of(unknown),
            current=unknown.current,
            fitted=float(scores.current[at] + fit.shifts[at]),
            low=float(lows[at]),
            high=float(highs[at]),
            modules=len({cases[row].module for row in np.flatnonzero(design[:, at]).tolist()}),
        )
        for at, unknown in enumerate(scores.unknowns)
    )
    verdict: Literal["gain", "no_gain"] = "gain" if validation.shows_gain else "no_gain"
    return Refit(verdict, modules, with_outcome, scores.scheme_with(fit.shifts), tuple(fitted), fit.error, validation)
