"""Maximise the penalised likelihood under linear constraints, by Newton steps."""

import math
from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import NDArray
from scipy.linalg import cho_solve, solve_triangular
from scipy.optimize import nnls

from assessments.calibration.fitting.evidence import Evidence, Vector

ERRORS = (0.2, 0.3, 0.45, 0.7, 1.0, 1.5, 2.3, 3.5)
"""The standard deviations tried for a task's error, in orders of magnitude."""
_MOST_STEPS = 50
_SETTLED = 5e-4


@dataclass(frozen=True)
class Problem:
    """Predictions are `offsets + design @ shifts`, with `constraints @ shifts ≥ limits`. Zero shifts satisfy that."""

    evidence: Evidence
    offsets: Vector
    design: Vector
    prior: float
    """The standard deviation of each shift before any data."""
    constraints: Vector
    limits: Vector

    @classmethod
    def unconstrained(cls, evidence: Evidence, offsets: Vector, design: Vector, prior: float) -> "Problem":
        return cls(evidence, offsets, design, prior, np.zeros((0, design.shape[1])), np.zeros(0))

    def subset(self, rows: NDArray[np.bool_]) -> "Problem":
        return replace(self, evidence=self.evidence.subset(rows), offsets=self.offsets[rows], design=self.design[rows])

    def predictions(self, shifts: Vector) -> Vector:
        return self.offsets + self.design @ shifts


@dataclass(frozen=True)
class Fit:
    shifts: Vector
    error: float
    penalised_likelihood: float
    slope: Vector
    root: Vector
    """The Cholesky factor of the curvature."""

    @property
    def support(self) -> float:
        """The likelihood over all shifts, after Laplace. Unlike its peak, it does not favour overfitting."""
        return self.penalised_likelihood - float(np.log(np.diag(self.root)).sum())

    @property
    def free_optimum(self) -> Vector:
        return self.shifts + cho_solve((self.root, True), self.slope, check_finite=False)

    def errors_for(self, design: Vector) -> Vector:
        """The standard deviation of a prediction: a task's own error, and the doubt that remains about the shifts."""
        doubt = (solve_triangular(self.root, design.T, lower=True) ** 2).sum(axis=0)
        errors: Vector = np.sqrt(self.error**2 + doubt)
        return errors


def solve(problem: Problem, near: Fit | None = None) -> Fit:
    """With the error that the data support best. A fit to much the same data saves most of the search."""
    first = ERRORS.index(near.error) if near else len(ERRORS) - 1
    best = _solve_with(problem, ERRORS[first], near.shifts if near else np.zeros(problem.design.shape[1]))
    for errors in (ERRORS[:first][::-1], ERRORS[first + 1 :]):
        for error in errors:
            fit = _solve_with(problem, error, best.shifts)
            if fit.support < best.support:
                break
            best = fit
        if best.error != ERRORS[first]:
            break
    return best


def plausible_shifts(problem: Problem, fit: Fit, count: int, generator: np.random.Generator) -> Vector:
    """Draws from the normal approximation around the fit, each moved to the nearest point within the constraints."""
    noise = solve_triangular(fit.root.T, generator.standard_normal((len(fit.shifts), count)))
    return _nearest(problem, fit.root, fit.free_optimum + noise.T)


def _solve_with(problem: Problem, error: float, start: Vector) -> Fit:
    fit = _evaluate(problem, error, start)
    for _step in range(_MOST_STEPS if len(start) else 0):
        step = _nearest(problem, fit.root, fit.free_optimum[None])[0] - fit.shifts
        while (size := np.abs(step).max()) > _SETTLED:
            tried = _evaluate(problem, error, fit.shifts + step)
            if tried.penalised_likelihood >= fit.penalised_likelihood:
                fit = tried
                break
            step = step / 2
        if size <= _SETTLED:
            break
    return fit


def _evaluate(problem: Problem, error: float, shifts: Vector) -> Fit:
    values, slopes, curvatures = problem.evidence.given(problem.predictions(shifts), error)
    design, precision = problem.design, problem.prior**-2
    curvature = design.T @ (curvatures[:, None] * design) + precision * np.eye(len(shifts))
    value = math.fsum(values) - precision * float(shifts @ shifts) / 2
    return Fit(
        shifts, error, value, design.T @ slopes - precision * shifts, np.linalg.cholesky(curvature).astype(float)
    )


def _nearest(problem: Problem, root: Vector, points: Vector) -> Vector:
    """In the curvature's metric. This is Lawson and Hanson's least-distance problem, solved through its dual."""
    shortfalls = problem.limits - points @ problem.constraints.T
    outside = np.flatnonzero((shortfalls > 0).any(axis=1))
    if not len(outside):
        return points
    normals = solve_triangular(root, problem.constraints.T, lower=True)
    target, moves = np.append(np.zeros(len(root)), 1.0), np.zeros_like(points)
    for at in outside:
        system = np.vstack([normals, shortfalls[at]])
        residual = system @ nnls(system, target, maxiter=100 * len(problem.limits))[0] - target
        moves[at] = -residual[:-1] / residual[-1]
    moved: Vector = points + solve_triangular(root.T, moves.T).T
    return moved
