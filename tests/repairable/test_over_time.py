import math

import pytest

from faulttree.engine import Component, MissionTime, Operation, analyse
from faulttree.engine.results import Obstacle
from tests.faulttree.engine.trees import tree
from tests.repairable.systems import TWO_PAIRS_EVENTS, TWO_PAIRS_GATES, hidden, lasting, revealed

PUMP = revealed(1e-3, 10)


def top_of(gates, mission_time=1000, formulas="default", **events):
    return analyse(tree(gates, **events), mission_time=mission_time, formulas=formulas, reliability=True).tops[0]


def test_two_pairs_in_series():
    (top,) = analyse(tree(TWO_PAIRS_GATES, **TWO_PAIRS_EVENTS), importance=True).tops
    found = [top.probability, top.frequency, top.mean_time_between_failures, top.mean_downtime]
    assert found == pytest.approx([4.570162e-6, 4.500430e-7, 2.22201e6, 10.1549], rel=5e-6)
    assert [top.importance[name].birnbaum for name in "ACBD"] == pytest.approx(
        [9.124053e-4, 9.124053e-4, 1.367988e-3, 2.732238e-3], rel=4e-7
    )


def test_certain_and_impossible_events_need_no_rate():
    top = top_of({"top": "or never g", "g": "and always pump"}, never=0.0, always=1.0, pump=PUMP)
    assert (top.mean_time_between_failures, top.mean_downtime) == pytest.approx((1010, 10))


def test_a_system_that_is_always_down_does_not_get_a_frequency_of_zero():
    top = top_of({"top": "or task pump"}, task=1.0, pump=PUMP)
    assert (top.frequency, top.no_frequency) == (None, Obstacle("always_failed", ("task",)))


def test_only_the_events_that_can_start_a_failure_are_named():
    top = top_of({"top": "or task g", "g": "and switch pump"}, task=1e-4, switch=0.01, pump=PUMP)
    assert (top.frequency, top.frequency_at_least, top.no_frequency) == (None, None, Obstacle("no_rate", ("task",)))


def test_an_enabler_gives_only_a_lower_bound():
    top = top_of({"top": "and switch pump"}, switch=0.01, pump=PUMP)
    assert top.frequency_at_least == pytest.approx(0.01 / 1010)
    assert (top.frequency, top.mean_downtime, top.no_frequency) == (None, None, Obstacle("enablers", ("switch",)))


def test_a_tree_that_is_not_coherent_has_neither():
    top = top_of({"top": "xor a b"}, a=lasting(1e-3), b=lasting(1e-3))
    assert (top.no_frequency.reason, top.no_reliability.reason, top.frequency) == ("not_coherent", "not_coherent", None)


def test_a_hidden_pair_is_down_for_a_third_of_its_interval():
    top = top_of({"top": "and a b"}, formulas="pairs", a=hidden(1e-5, 900), b=hidden(1e-5, 900))
    assert (top.frequency, top.mean_downtime) == pytest.approx((1e-10 * 900, 300))


def test_without_repair_the_frequency_is_the_density():
    top = top_of({"top": "or a"}, a=Component("mission", weibull_shape=2, weibull_scale=2000))
    assert top.frequency == pytest.approx(2 * 1000 / 2000**2 * math.exp(-0.25))
    assert (top.mean_time_between_failures, top.no_downtime) == (None, Obstacle("not_repaired", ("a",)))


def test_two_of_three():
    curve = top_of({"top": "atleast2 a b c"}, **dict.fromkeys("abc", lasting(1e-3))).reliability
    expected = [3 * math.exp(-2e-3 * time) - 2 * math.exp(-3e-3 * time) for time in curve.times]
    assert curve.as_data()["reliability"] == pytest.approx(expected)
    assert (curve.times[0], curve.times[-1], curve.mttf) == pytest.approx((0, 1000, 5000 / 6))


@pytest.mark.parametrize(
    ("event", "mttf"),
    [
        (Component("mission", weibull_shape=0.5, weibull_scale=100), 200),
        (Component("mission", gamma_shape=3, gamma_scale=100), 300),
        (Component("mission", normal_mean=1e5, normal_deviation=50), 1e5),
        (lasting(1e-12), 1e12),
        (Operation("exponential", (1e-3, MissionTime())), 1000),
        (Operation("Weibull", (100.0, 2.0, 50.0, MissionTime())), 50 + 50 * math.sqrt(math.pi)),
    ],
)
def test_the_mttf_of_each_lifetime(event, mttf):
    assert top_of({"top": "or a"}, a=event).reliability.mttf == pytest.approx(mttf, rel=1e-6)


def test_a_demand_counts_once():
    curve = top_of({"top": "or start run"}, start=0.1, run=lasting(1e-3)).reliability
    assert (curve.unreliability[0], curve.mttf) == pytest.approx((0.1, 900))
    assert curve.constant_events == ("start",)
    assert top_of({"top": "and start run"}, start=0.1, run=lasting(1e-3)).reliability.mttf is None


@pytest.mark.parametrize(
    "event",
    [
        PUMP,
        Component("mission", failure_rate=1e-3, planned_downtime=10),
        Operation("GLM", (0.0, 1e-3, 0.1, MissionTime())),
        Operation("periodic-test", (1e-3, 720.0, 0.0, MissionTime())),
        Operation("mul", (0.01, Operation("exponential", (0.1, MissionTime())))),
    ],
)
def test_an_availability_never_passes_for_a_reliability(event):
    top = top_of({"top": "and a b"}, a=event, b=lasting(1e-3))
    assert (top.reliability, top.no_reliability.events) == (None, ("a",))
