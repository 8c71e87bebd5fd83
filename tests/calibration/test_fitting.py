import math
from dataclasses import replace
from itertools import permutations

import numpy as np
import pytest
from scipy import integrate, optimize, stats

from assessments.calibration.fitting import Case, refit
from assessments.calibration.fitting.evidence import Evidence
from assessments.calibration.fitting.scores import Scores
from assessments.calibration.fitting.solving import Problem, solve
from assessments.method import builtin_scheme, read_scheme, score
from assessments.method.scheme_writing import write_scheme
from benchmarks.simulation import PLANTED, simulate

SCHEME = builtin_scheme()


def usual(result):
    """The scores that hold below SIL 3."""
    return {(one.factor, one.option): one for one in result.scores if not one.rows or 1 in one.rows}


@pytest.mark.parametrize("counts", [False, True])
def test_planted_scores_are_recovered(counts):
    result = refit(SCHEME, simulate(1, 600, PLANTED, counts=counts))
    scores = {key: one for key, one in usual(result).items() if one.modules}
    truth = {key: one.current + PLANTED.get(key, 0) for key, one in scores.items()}
    assert result.verdict == "gain"
    assert {key: one.fitted for key, one in scores.items()} == pytest.approx(truth, abs=0.27)
    assert np.mean([one.low - 1e-9 <= truth[key] <= one.high + 1e-9 for key, one in scores.items()]) > 0.85
    assert result.validation.refitted_error < result.validation.current_error
    assert float(result.scheme.replacing[14].cell(1, 5)) == pytest.approx(-1, abs=0.25)
    assert result.scheme.by_number[14].option(5).score == result.scheme.replacing[14].cell(4, 5)


@pytest.mark.parametrize("seed", range(4))
@pytest.mark.parametrize("noise", [{"error": 1.0}, {"counts": True}, {"truth": -3, "error": 1.0}])
def test_noise_is_no_gain(seed, noise):
    assert refit(SCHEME, simulate(seed, 50, **noise)).verdict == "no_gain"


def test_many_tasks_of_few_modules_are_too_little():
    cases = [replace(case, module=case.module % 9) for case in simulate(0, 200, PLANTED)]
    assert (refit(SCHEME, cases).verdict, refit(SCHEME, cases).scheme) == ("too_little_data", None)


def test_bounds_alone_are_too_little():
    assert refit(SCHEME, [Case(module, {14: 5}, demands=10**7) for module in range(50)]).verdict == "too_little_data"


def test_repeating_a_modules_tasks_adds_no_certainty():
    cases = simulate(0, 30, PLANTED)
    once, thrice = (refit(SCHEME, cases * times) for times in (1, 3))
    assert [(one.low, one.high) for one in thrice.scores] == [
        pytest.approx((one.low, one.high), abs=1e-3) for one in once.scores
    ]


def test_order_unknown_and_nvt_survive_data_that_contradict_them():
    result = refit(SCHEME, simulate(2, 150, {(14, 5): 3, (14, 2): -2, (7, 2): -2, (8, 6): 2}))
    fitted = read_scheme(write_scheme(result.scheme))
    assert fitted == result.scheme != SCHEME

    def lists(scheme):
        own = [[option.score for option in factor.options] for factor in scheme.factors]
        return own + [row for matrix in scheme.matrices for row in matrix.cells]

    for old, new in zip(lists(SCHEME), lists(fitted), strict=True):
        assert (new[0], [cell is None for cell in new]) == (old[0], [cell is None for cell in old])
        scored = [pair for pair in zip(old, new, strict=True) if pair[0] is not None]
        assert all(one[1] >= other[1] for one, other in permutations(scored, 2) if one[0] > other[0])
    # No case is at SIL 3 or 4, so those columns have no reason to move.
    assert [matrix.cells[4:] for matrix in fitted.matrices] == [matrix.cells[4:] for matrix in SCHEME.matrices]


@pytest.mark.parametrize(("demands", "failures"), [(50_000, 0), (2000, 3), (10**6, 4000)])
def test_the_likelihood_of_counts_is_binomial(demands, failures):
    def by_quadrature(prediction):
        def joint(exponent):
            return stats.binom.pmf(failures, demands, 10**exponent) * stats.norm.pdf(exponent, prediction, 0.7)

        return math.log(integrate.quad(joint, -12, 0, points=[math.log10(max(failures, 1) / demands)], limit=500)[0])

    values = Evidence.of([Case(name, {}, demands, failures) for name in "ab"]).given(np.array([-4.0, -2.5]), 0.7)[0]
    assert values[0] - values[1] == pytest.approx(by_quadrature(-4) - by_quadrature(-2.5), abs=0.03)


def test_the_optimum_agrees_with_a_general_solver():
    cases, scores = simulate(3, 40, {(14, 5): 3, (7, 2): -2}), Scores(SCHEME)
    offsets = np.array([float(score(SCHEME, case.answers).exponent) for case in cases])
    design = np.array([scores.used_by(case.answers) for case in cases])
    assert design @ scores.current == pytest.approx(offsets)
    problem = Problem(Evidence.of(cases), offsets, design, 1.0, *scores.order())
    fit = solve(problem)

    def loss(shifts):
        return shifts @ shifts / 2 - problem.evidence.given(offsets + design @ shifts, fit.error)[0].sum()

    order = optimize.LinearConstraint(problem.constraints, problem.limits)
    expected = optimize.minimize(loss, 0 * fit.shifts, method="SLSQP", constraints=order, tol=1e-9).x
    assert fit.shifts == pytest.approx(expected, abs=2e-3)


@pytest.mark.parametrize("prediction", [-25.0, -16.0, -3.0, 0.2, 15.0])
@pytest.mark.parametrize("case", [Case(0, {}, 1000, 0), Case(0, {}, 3, 3), Case(0, {}, estimates=(0.5,))])
def test_the_slope_is_that_of_the_likelihood_also_past_the_cap(case, prediction):
    values, slopes, curvatures = Evidence.of([case] * 3).given(prediction + np.array([-1e-3, 0, 1e-3]), 2.3)
    assert slopes[1] == pytest.approx((values[2] - values[0]) / 2e-3, abs=1e-5)
    assert curvatures[1] == pytest.approx(max((slopes[0] - slopes[2]) / 2e-3, 0), abs=1e-5)


@pytest.mark.parametrize(("case", "prediction"), [(Case(0, {}, 5, 5), 30.0), (Case(0, {}, 5, 0), -40.0)])
def test_a_far_prediction_that_fits_is_not_penalised(case, prediction):
    assert Evidence.of([case]).given(np.array([prediction]), 1.0)[0] == pytest.approx([0], abs=1e-6)


def test_large_errors_show_with_fewer_modules_than_scores():
    """Only if a held-out prediction admits that the fitted scores are themselves uncertain."""
    result = refit(SCHEME, simulate(1, 45, {(14, 5): 1.5, (7, 2): 1.5}, counts=True))
    assert result.validation.over_current.mean > 0
