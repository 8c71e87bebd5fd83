import math
from decimal import Decimal, localcontext

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from faulttree.engine.failure_laws import periodic_test_mean
from faulttree.engine.operators import ARITIES, DEFINITIONS, point_value
from tests.faulttree.quantities.building import TIME, close, model_of, op, probability, problems, warning_codes

LN2 = 0.6931471805599453
EXAMPLES = [
    ("neg", (2,), -2),
    ("add", (1, 2, 4), 7),
    ("sub", (10, 2, 3), 5),
    ("mul", (2, 3, 4), 24),
    ("div", (24, 2, 3), 4),
    ("pi", (), 3.141592653589793),
    ("abs", (-2,), 2),
    ("acos", (0.5,), math.pi / 3),
    ("asin", (0.5,), math.pi / 6),
    ("atan", (1,), math.pi / 4),
    ("cos", (math.pi / 3,), 0.5),
    ("sin", (math.pi / 6,), 0.5),
    ("tan", (math.pi / 4,), 1),
    ("cosh", (LN2,), 1.25),
    ("sinh", (LN2,), 0.75),
    ("tanh", (LN2,), 0.6),
    ("exp", (LN2,), 2),
    ("log", (2,), LN2),
    ("log10", (1000,), 3),
    ("mod", (-7, 4), -3),
    ("pow", (2, 3), 8),
    ("sqrt", (9,), 3),
    ("ceil", (1.2,), 2),
    ("floor", (-1.2,), -2),
    ("min", (3, 1, 2), 1),
    ("max", (1, 3, 2), 3),
    ("mean", (1, 2, 6), 3),
    *(("not", (value,), result) for value, result in ((0, 1), (2, 0))),
    *(("and", values, result) for values, result in (((1, 2), 1), ((1, 0), 0))),
    *(("or", values, result) for values, result in (((0, 2), 1), ((0, 0), 0))),
    *(
        (name, (left, 2), int(result))
        for name, results in {"eq": "010", "df": "101", "lt": "100", "gt": "001", "leq": "110", "geq": "011"}.items()
        for left, result in enumerate(results, 1)
    ),
    ("ite", (1, 2, 3), 2),
    ("ite", (0, 2, 3), 3),
    ("exponential", (LN2, 2), 0.75),
    ("exponential", (1e-20, 10), 1e-19),
    ("GLM", (0.25, 0, 0, 10), 0.25),
    ("GLM", (0.25, 1, 9, 1000), 0.1),
    ("GLM", (0, 1e-20, 1e-20, 10), 1e-19),
    ("Weibull", (100, 2, 50, 250), 1 - math.exp(-4)),
    ("Weibull", (100, 2, 50, 20), 0),
    ("Weibull", (1e10, 2, 0, 1), 1e-20),
    ("Weibull", (1, 1000, 0, 1000), 1),
    ("periodic-test", (1e-20, 100, 30, 20), 2e-19),
    ("periodic-test", (1e-20, 100, 30, 270), 4e-19),
    ("periodic-test", (1e-20, 100, 30, 230), 1e-18),
    ("periodic-test", (1e-20, 0.7, 0, 2.1), 7e-21),
    ("periodic-test", (1e-20, 0, 100, 30, 1070), 1.07e-17),
    ("periodic-test", (1e-20, 1e6, 100, 30, 270), 4e-19),
    ("periodic-test", (0, 0, 100, 30, 270), 0),
    ("uniform-deviate", (1, 4), 2.5),
    ("normal-deviate", (3, 1), 3),
    ("lognormal-deviate", (1e-3, 3, 0.95), 1e-3),
    ("lognormal-deviate", (LN2 - 2, 2), 2),
    ("gamma-deviate", (2, 3), 6),
    ("beta-deviate", (1, 3), 0.25),
]


@pytest.mark.parametrize(("operator", "arguments", "expected"), EXAMPLES)
def test_floats_and_arrays_give_the_known_value(operator, arguments, expected):
    assert len(arguments) in ARITIES[operator]
    assert point_value(operator, [float(argument) for argument in arguments]) == close(expected)
    with np.errstate(over="ignore"):
        result = DEFINITIONS[operator].calculate(np, *(np.full(2, float(argument)) for argument in arguments))
    assert result == close(expected)


def test_every_operator_has_an_example():
    assert {operator for operator, _arguments, _expected in EXAMPLES} == set(ARITIES)


rates = st.floats(-14, 0).map(lambda exponent: 10**exponent)


@given(st.floats(0, 1), rates, rates, st.floats(0.01, 1e5))
def test_glm_against_the_standards_formula_in_sixty_digits(gamma, rate, repair, time):
    with localcontext(prec=60):
        start, failing, total = Decimal(gamma), Decimal(rate), Decimal(rate) + Decimal(repair)
        expected = failing / total - (failing - start * total) / total * (-total * Decimal(time)).exp()
    assert probability(op("GLM", gamma, rate, repair, time)) == close(float(expected), 1e-11)


def markov_unavailability(rate, repair, interval, first_test, time):
    """Steps through the states working, failed and in repair with a matrix exponential, test by test."""
    generator = np.array([[-rate, rate, 0], [0, 0, 0], [repair, 0, -repair]])

    def after(hours):
        step = generator * hours / 2**12
        taylor = sum(np.linalg.matrix_power(step, power) / math.factorial(power) for power in range(10))
        return np.linalg.matrix_power(taylor, 2**12)

    state, now, next_test = np.array([1.0, 0, 0]), 0, first_test
    while next_test < time:
        working, failed, in_repair = state @ after(next_test - now)
        state, now, next_test = np.array([working, 0, failed + in_repair]), next_test, next_test + interval
    return (state @ after(time - now))[1:].sum()


@pytest.mark.parametrize("time", [20, 30, 31, 130, 275, 1234])
@pytest.mark.parametrize(("rate", "repair"), [(1e-4, 0.1), (1e-14, 0.1), (1e-3, 1e-3), (0.02, 0.03), (0.05, 1e-3)])
def test_periodic_test_with_repair_against_a_markov_chain(rate, repair, time):
    expected = markov_unavailability(rate, repair, 100, 30, time)
    assert probability(op("periodic-test", rate, repair, 100, 30, time)) == close(expected, 1e-9)


@pytest.mark.parametrize("figures", [(1e-12,), (1e-3,), (1e-12, 0.1), (0.02, 0.03)])
def test_the_mean_over_a_test_interval_against_integration(figures):
    values = [point_value("periodic-test", (*figures, 100, 30, 230 + (step + 0.5) / 10)) for step in range(1000)]
    assert periodic_test_mean(*figures, 100, 30, 275) == close(sum(values) / 1000, 1e-5)


@pytest.mark.parametrize(("time", "warned"), [(10, False), (721, True), (900, True), (1080, False), (1440, False)])
def test_an_instant_soon_after_a_test_is_warned_of(time, warned):
    assert warning_codes(op("periodic-test", 1e-6, 720, 720, TIME), time) == ["just_tested"] * warned


def test_one_minus_an_exponential_keeps_its_digits():
    assert probability(op("sub", 1.0, op("exp", op("mul", op("neg", 1e-20), TIME))), 10) == close(1e-19)


def test_a_condition_can_guard_a_division():
    assert probability(op("ite", op("gt", 0.0, 0.0), op("div", 1.0, 0.0), 0.25)) == 0.25


@pytest.mark.parametrize(
    ("expression", "words"),
    [
        (op("exponential", -1e-3, -10), "Argument 1 of “exponential” must be at least 0, not -0.001"),
        (op("exponential", 1e-3, -10), "Argument 2"),
        (op("GLM", 1.5, 0, 0, 1), "from 0 to 1, not 1.5"),
        (op("Weibull", 0, 1, 0, 1), "above 0"),
        (op("periodic-test", 1e-3, 0, 0, 1), "Argument 2"),
        (op("periodic-test", 1e-3, -1, 10, 0, 1), "Argument 2"),
        (op("periodic-test", *[1] * 11), "number of arguments: 11"),
        (op("lognormal-deviate", 1e-3, 0.9, 0.95), "at least 1"),
        (op("lognormal-deviate", 1e-3, 3, 95), "below 1"),
        (op("lognormal-deviate", 1e-3, 3, 0.5), "above 0.5"),
        (op("normal-deviate", 0.1, -1), "Argument 2"),
        (op("uniform-deviate", 0.2, 0.1), "lower bound"),
        (op("beta-deviate", 0, 1), "Argument 1"),
        (op("gamma-deviate", 1, 0), "Argument 2"),
        (op("div", 1, 0), "div(1, 0) divides by zero"),
        (op("log", 0), "no value"),
        (op("pow", -8, 0.5), "no value"),
        (op("exp", 1000), "too large"),
        (op("div", 1, op("mul", 1e200, 1e200)), "too large"),
        (op("min", 0.5, math.nan), "not a finite number"),
        (op("ite", 1, 0.5, op("histogram")), "not supported"),
    ],
)
def test_bad_arguments_are_refused_with_their_place(expression, words):
    [problem] = problems(model_of({"pump": expression}))
    assert problem.place == "at pump"
    assert words in problem.message
