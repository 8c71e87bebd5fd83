import math
from dataclasses import replace

import numpy as np
import pytest

from faulttree.engine import sampling
from faulttree.engine.elements import CcfGroup, Component
from faulttree.engine.expressions import ParameterRef
from faulttree.engine.problems import ModelError
from tests.faulttree.quantities.building import TIME, close, model_of, op

UNIFORM = op("uniform-deviate", 0.0, 1.0)
SIGNED = op("uniform-deviate", -1.0, 3.0)
X = ParameterRef("x")
Z95 = 1.6448536
SIGMA = math.log(3) / Z95
MEDIAN = 1e-3 * math.exp(-(SIGMA**2) / 2)


def draws(model, samples=10_000, seed=1):
    return sampling.draw(model, 10, samples=samples, seed=seed)


@pytest.mark.parametrize(
    ("deviate", "mean", "deviation", "low", "high"),
    [
        (op("uniform-deviate", 0.1, 0.3), 0.2, 0.2 / 12**0.5, 0.11, 0.29),
        (op("normal-deviate", 0.5, 0.05), 0.5, 0.05, 0.5 - 0.05 * Z95, 0.5 + 0.05 * Z95),
        (op("lognormal-deviate", 1e-3, 3, 0.95), 1e-3, 1e-3 * math.expm1(SIGMA**2) ** 0.5, MEDIAN / 3, MEDIAN * 3),
        (op("lognormal-deviate", -7, 0.5), 1.033298e-3, 5.50686e-4, math.exp(-7 - Z95 / 2), math.exp(-7 + Z95 / 2)),
        # Twice this gamma, over its scale, is χ² with 4 degrees of freedom.
        (op("gamma-deviate", 2, 1e-3), 2e-3, 2**0.5 * 1e-3, 0.7107e-3 / 2, 9.4877e-3 / 2),
        (op("beta-deviate", 1, 9), 0.1, (9 / 1100) ** 0.5, 1 - 0.95 ** (1 / 9), 1 - 0.05 ** (1 / 9)),
    ],
)
def test_moments_and_percentiles(deviate, mean, deviation, low, high):
    found = draws(model_of({"a": deviate}), 400_000).probabilities["a"]
    assert found.mean() == close(mean, 0.005)
    assert [found.std(), *np.percentile(found, [5, 95])] == close([deviation, low, high], 0.02)


def test_only_uncertain_events_are_drawn():
    events = {"a": 0.1, "b": op("exponential", 1e-3, TIME), "c": Component("fixed", probability=0.1), "d": UNIFORM}
    found = draws(model_of(events, groups=[CcfGroup("g", "beta-factor", ("A", "B"), 0.01, (0.1,))]), 1)
    assert {name: array.shape for name, array in found.probabilities.items()} == {"d": (1,)}
    assert found.warnings == ()


def test_a_parameter_is_drawn_once_and_separate_deviates_are_independent():
    events = {"a": X, "b": op("exponential", X, TIME), "x": UNIFORM, "y": UNIFORM, "both": op("mul", UNIFORM, UNIFORM)}
    found = draws(model_of(events, {"x": UNIFORM})).probabilities
    assert found["b"] == close(1 - np.exp(-10 * found["a"]), 1e-9)
    assert np.corrcoef([found["a"], found["x"], found["y"]]) == pytest.approx(np.eye(3), abs=0.04)
    assert found["both"].mean() == close(1 / 4, 0.04)


def test_draws_depend_on_the_seed_and_not_on_the_other_elements():
    model = model_of({"a": UNIFORM, "b": X, "c": UNIFORM}, {"x": UNIFORM, "y": UNIFORM})
    first, reseeded = draws(model).probabilities, draws(model, seed=-1).probabilities
    changed = replace(model, basic_events=model.basic_events[:0:-1], parameters=model.parameters[::-1])
    assert [np.array_equal(first[name], array) for name, array in draws(changed).probabilities.items()] == [True, True]
    assert not any(np.array_equal(first[name], reseeded[name]) for name in "abc")


def test_a_group_has_one_draw_of_its_probability_and_factors():
    found = draws(model_of(groups=[CcfGroup("g", "beta-factor", ("A", "B"), UNIFORM, (UNIFORM,))])).probabilities
    total = found["g[A]"] + found["g[A B]"]
    beta = found["g[A B]"] / total
    assert np.array_equal(found["g[A]"], found["g[B]"])
    assert [total.std(), beta.std()] == close([12**-0.5] * 2, 0.02)
    assert abs(np.corrcoef(total, beta)[0, 1]) < 0.04


@pytest.mark.parametrize(("model", "factors"), [("alpha-factor", (UNIFORM, 0.3, 0.2)), ("MGL", (UNIFORM, UNIFORM))])
def test_drawn_factors_keep_a_members_total(model, factors):
    found = draws(model_of(groups=[CcfGroup("g", model, ("A", "B", "C"), 0.01, factors)])).probabilities
    assert sum(array for name, array in found.items() if "A" in name) == close(0.01)


def test_probabilities_are_clipped_and_counted():
    found = draws(model_of({"a": op("uniform-deviate", -1.0, 2.0)}))
    clipped = np.count_nonzero(np.isin(found.probabilities["a"], (0, 1)))
    [warning] = found.warnings
    assert clipped == close(20_000 / 3, 0.03)
    assert (warning.place, f"{clipped} of 10000" in warning.message) == ("at a", True)


def test_a_drawn_negative_rate_counts_as_zero():
    found = draws(model_of({"a": op("GLM", 0.25, SIGNED, 0.0, TIME)}))
    clipped = np.count_nonzero(found.probabilities["a"] == 0.25)
    [warning] = found.warnings
    assert (found.probabilities["a"].min(), clipped) == (0.25, close(2500, 0.06))
    assert f"{clipped} of 10000 draws of argument 2" in warning.message


def test_each_draw_takes_its_own_branch():
    inner = op("ite", op("lt", X, 1.0), op("sqrt", X), op("uniform-deviate", op("div", 1.0, X), 1.0))
    events = {"a": op("ite", op("gt", X, 0.0), inner, 0.0), "scaled": op("div", op("add", X, 1.0), 4.0)}
    found = draws(model_of(events, {"x": SIGNED})).probabilities
    x = found["scaled"] * 4 - 1
    assert found["a"][x < 1] == close(np.sqrt(np.maximum(x[x < 1], 0)), 1e-9)
    assert np.all(found["a"][x > 1] >= 1 / x[x > 1])


@pytest.mark.parametrize(
    ("figure", "words"),
    [
        (op("sqrt", SIGNED), "no finite value"),
        (op("Weibull", SIGNED, 1.0, 0.0, TIME), "draws are out of range"),
        (op("uniform-deviate", UNIFORM, 0.6), "lower bound"),
        (op("ite", op("lt", UNIFORM, 0.9), 0.5, op("exponential", -1.0, UNIFORM)), "at least 0"),
        (80085.0, "from 0 to 1"),
    ],
)
def test_a_draw_without_a_value_is_refused(figure, words):
    with pytest.raises(ModelError, match=f"at a: .*{words}"):
        draws(model_of({"a": figure}))


def test_alpha_factors_that_are_all_drawn_as_zero_are_refused():
    wide = op("normal-deviate", 0.5, 1.0)
    with pytest.raises(ModelError, match="all alpha factors are 0"):
        draws(model_of(groups=[CcfGroup("g", "alpha-factor", ("A", "B"), 0.01, (wide, wide))]))


@pytest.mark.parametrize("samples", [0, 501, 10**12])
def test_the_number_of_samples_is_limited(samples, monkeypatch):
    monkeypatch.setattr(sampling, "MOST_NUMBERS", 1000)
    with pytest.raises(ModelError, match="samples"):
        draws(model_of({"a": UNIFORM, "b": UNIFORM}), samples)
