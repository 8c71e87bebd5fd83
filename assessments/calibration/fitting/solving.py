"""Maximise the penalised likelihood under linear constraints, by Newton steps."""

import math
from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import NDArray
from scipy.linalg import solve_triangular
from scipy.optimize import nnls

from assessments.calibration.fitting.evidence import Evidence, Vector

ERRORS = (0.2, 0.3, 0.45, 0.7, 1.0, 1.5, 2.3, 3.5)
"""The standard deviations tried for a task's error, in orders of magnitude."""
_MOST_STEPS = 50
_SETTLED = 1e-4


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
        return self.shifts + np.linalg.solve(self.root @ self.root.T, self.slope)


def solve(problem: Problem) -> Fit:
    """With the error that the data support best."""
    best = _solve_with(problem, ERRORS[-1], np.zeros(problem.design.shape[1]))
    for error in ERRORS[-2::-1]:
        fit = _solve_with(problem, error, best.shifts)
        if fit.support < best.support:
            break
        best = fit
    return best


def plausible_shifts(problem: Problem, fit: Fit, count: int, generator: np.random.Generator) -> Vector:
    """Draws from the normal approximation around the fit, each moved to the nearest point within the constraints."""
    noise = solve_triangular(fit.root.T, generator.standard_normal((len(fit.shifts), count)))
    return np.array([_nearest(problem, fit.root, point) for point in fit.free_optimum + noise.T])


def _solve_with(problem: Problem, error: float, start: Vector) -> Fit:
    fit = _evaluate(problem, error, start)
    for _step in range(_MOST_STEPS if len(start) else 0):
        step = _nearest(problem, fit.root, fit.free_optimum) - fit.shifts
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
    return Fit(shifts, error, value, design.T @ slopes - precision * shifts, np.linalg.cholesky(curvature))


def _nearest(problem: Problem, root: Vector, point: Vector) -> Vector:
    """In the curvature's metric. This is Lawson and Hanson's least-distance problem, solved through its dual."""
    shortfall = problem.limits - problem.constraints @ point
    if not (shortfall > 0).any():
        return point
    system = np.vstack([solve_triangular(root, problem.constraints.T, lower=True), shortfall])
    target = np.append(np.zeros(len(point)), 1.0)
    residual = system @ nnls(system, target, maxiter=100 * len(shortfall))[0] - target
    move: Vector = solve_triangular(root.T, -residual[:-1] / residual[-1])
    return point + move
