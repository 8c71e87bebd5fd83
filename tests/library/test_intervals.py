"""The advice on test intervals, against a numerical search on formulas written out here."""

import math
from dataclasses import replace

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy import integrate, optimize

from faulttree.engine import Component
from faulttree.studies.reliability.intervals import advise, choice_at

TRIP = Component("hidden", failure_rate=1e-5, test_interval=730, test_duration=1, repair_time=10)


def formula(part, interval):
    mtbf, down = 1 / part.failure_rate, interval / 2 + part.repair_time
    return (down + mtbf * part.test_duration / interval) / (mtbf + down)


def exact(part, interval):
    waiting = interval - part.test_duration
    uptime = integrate.quad(lambda time: math.exp(-part.failure_rate * time), 0, waiting)[0]
    return 1 - uptime / (interval + part.repair_time * (1 - math.exp(-part.failure_rate * waiting)))


def powers(low, high):
    return st.floats(low, high).map(lambda exponent: 10**exponent)


@settings(max_examples=40, deadline=None)
@given(powers(-8, -1), powers(-2, 2), powers(-1, 3))
def test_the_optimum_is_what_a_search_finds(rate, duration, repair):
    part = replace(TRIP, failure_rate=rate, test_duration=duration, repair_time=repair)
    search = optimize.minimize_scalar(
        lambda log: formula(part, math.exp(log)),
        bounds=(math.log(duration), math.log(1e6)),
        method="bounded",
        options={"xatol": 1e-9},
    )
    optimum = advise(part).optimum
    assert optimum.interval == pytest.approx(math.exp(search.x), rel=1e-4)
    assert optimum.unavailability == pytest.approx(search.fun, rel=1e-9)


@pytest.mark.parametrize("target", [0.005, 0.05, 0.5, 0.95])
def test_the_longest_interval_meets_the_target_by_both_calculations(target):
    advice = advise(TRIP, target)

    def excess(interval):
        return max(formula(TRIP, interval), exact(TRIP, interval)) - target

    assert advice.longest.interval == pytest.approx(optimize.brentq(excess, 450, 1e7), rel=1e-7)
    assert advice.shortest.interval == pytest.approx(optimize.brentq(excess, 1, 450), rel=1e-7)
    assert advice.longest.unavailability <= target
    assert advice.longest.out_of_range == (target > 0.005)


def test_the_formula_alone_would_allow_too_long_an_interval():
    assert advise(TRIP, 0.5).longest.formula < 0.45


def test_a_target_out_of_reach_comes_with_the_best_attainable():
    advice = advise(replace(TRIP, planned_downtime=8.76), 0.005)
    assert (advice.verdict, advice.longest) == ("unattainable", None)
    assert advice.best == pytest.approx(min(formula(TRIP, interval) for interval in range(400, 500)) + 0.001, rel=1e-6)


def test_a_test_that_takes_no_time_has_no_optimum():
    part = replace(TRIP, test_duration=0)
    advice = advise(part, 1e-3)
    assert (advice.trend, advice.optimum, advice.shortest) == ("shorter_is_better", None, None)
    assert advice.best == pytest.approx(10 / 100_010)
    assert exact(part, advice.longest.interval) == pytest.approx(1e-3, rel=1e-6)
    assert advise(part, advice.best).verdict == "unattainable"


def test_a_failure_on_demand_has_neither_optimum_nor_longest():
    part = Component("on_demand", probability=1e-3, test_interval=100, test_duration=1, repair_time=1000)
    advice = advise(part, 2e-3)
    assert (advice.trend, advice.verdict, advice.best) == ("longer_is_better", "no_longest", 1e-3)
    assert advice.shortest.interval == pytest.approx(2000)
    assert advise(part, 1e-3).verdict == "unattainable"
    assert choice_at(part, 1).unavailability == 1
    assert advise(replace(part, test_duration=0, repair_time=0), 1e-3).trend == "no_effect"
