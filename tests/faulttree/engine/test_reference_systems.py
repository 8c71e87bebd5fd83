"""Worked systems from M. van den Boomen's handbooks and IEC 61078, and cases with a closed form."""

import math
from dataclasses import replace

import pytest

from faulttree.engine import CcfGroup, Component, Formula, Gate, Model, Operation, Parameter, ParameterRef, analyse
from tests.faulttree.engine.trees import tree


def revealed(mtbf, repair_time):
    return Component("revealed", mtbf=mtbf, repair_time=repair_time)


def test_the_tree_with_repeated_events():
    gates = {"top": "and G2 G3", "G2": "or B1 G4 B3", "G3": "or B2 G4 B3", "G4": "or B4 G5 B3"}
    gates |= {"G5": "and G6 G7", "G6": "or B5 B6", "G7": "or B7 B6"}
    trip, sensor = 1e-5 * 730 / 2 + 1 / 730 + 1e-4, 1e-5 * 2190 / 2 + 5 / 2190 + 2e-5
    model = tree(gates, B1=trip, B2=trip, B3=1e-5, B4=1e-4 + 1e-4 / 2190, B5=sensor, B6=1e-5, B7=sensor)
    (top,) = analyse(model, cut_sets=10).tops
    assert (top.probability, top.cut_sets.rare_event) == pytest.approx((3.218725e-4, 3.219035e-4), rel=2e-7)
    assert [one.events for one in top.cut_sets.most_probable] == [("B5", "B7"), ("B4",), ("B1", "B2"), ("B3",), ("B6",)]


def test_failure_frequency_and_downtime():
    units = {"A": revealed(26280, 24), "B": revealed(17520, 48), "C": revealed(35040, 32), "D": revealed(8760, 12)}
    gates = {"top": "or first second", "first": "and A C", "second": "and B D"}
    (top,) = analyse(tree(gates, **units), importance=True).tops
    assert (top.probability, top.frequency) == pytest.approx((4.570162e-6, 4.500430e-7), rel=2e-7)
    assert top.mean_downtime == pytest.approx(10.1549, abs=5e-5)
    assert [top.importance[name].birnbaum for name in "ABD"] == pytest.approx(
        [9.124053e-4, 1.367988e-3, 2.732238e-3], rel=4e-7
    )
    assert analyse(tree(gates, **units | {"A": 0.001})).tops[0].frequency is None


def test_a_frequency_that_leaves_out_test_outages_says_so():
    standby = Component("hidden", failure_rate=1e-6, repair_time=8, test_interval=720, test_duration=4)
    analysis = analyse(tree({"top": "and a b"}, a=standby, b=revealed(1e5, 1000)))
    assert [warning.code for warning in analysis.warnings] == ["frequency_without_tests"]


def test_a_beta_factor_pair():
    group = CcfGroup("pumps", "beta-factor", ("A", "B"), 0.01, (0.1,))
    (top,) = analyse(Model(gates=(Gate("top", Formula("and", ("A", "B"))),), ccf_groups=(group,)), cut_sets=5).tops
    assert top.probability == pytest.approx(0.001 + 0.999 * 0.009**2)
    assert [one.events for one in top.cut_sets.most_probable] == [("pumps[A B]",), ("pumps[A]", "pumps[B]")]


def test_a_shared_parameter_is_drawn_once():
    uniform = Operation("uniform-deviate", (0.0, 1.0))
    apart = tree({"top": "and a b"}, a=uniform, b=uniform)
    shared = replace(
        tree({"top": "and a b"}, a=ParameterRef("p"), b=ParameterRef("p")), parameters=(Parameter("p", uniform),)
    )
    product, square = (analyse(model, samples=100_000, seed=1).tops[0].uncertainty for model in (apart, shared))
    assert (product.mean, square.mean, square.median) == pytest.approx((1 / 4, 1 / 3, 1 / 4), abs=0.005)
    assert (square.percentile_5, square.percentile_95) == pytest.approx((0.05**2, 0.95**2), rel=0.1)
    assert square.standard_deviation == pytest.approx(math.sqrt(1 / 5 - 1 / 9), abs=0.005)
    assert [analyse(shared, samples=100_000, seed=seed).tops[0].uncertainty == square for seed in (1, 2)] == [
        True,
        False,
    ]


def test_more_cut_sets_than_could_ever_be_listed():
    gates = {"top": "and " + " ".join(f"g{n}" for n in range(100))} | {f"g{n}": f"or a{n} b{n}" for n in range(100)}
    events = {f"a{n}": 0.5 for n in range(100)} | {f"b{n}": 0.4 if n == 7 else 0.1 for n in range(100)}
    sets = analyse(tree(gates, **events), cut_sets=2).tops[0].cut_sets
    assert (sets.count, sets.by_order) == (2**100, {100: 2**100})
    assert [[name for name in one.events if name[0] == "b"] for one in sets.most_probable] == [[], ["b7"]]


def test_a_chain_ten_thousand_deep():
    gates = {f"g{n}": f"{('or', 'and')[n % 2]} e{n} g{n + 1}" for n in range(10_000)} | {"g10000": "or last"}
    model = tree(gates, last=0.5, **{f"e{n}": 0.5 for n in range(10_000)})
    # The fixed point of p = ½ + ½ · ½ · p.
    assert analyse(model).tops[0].probability == pytest.approx(2 / 3)


@pytest.mark.parametrize("k", [1, 3])
def test_a_gate_with_ten_thousand_inputs(k):
    events = {f"e{n}": 1e-4 for n in range(10_000)}
    (top,) = analyse(tree({"top": f"atleast{k} {' '.join(events)}"}, **events), cut_sets=1).tops
    fewer = sum(math.comb(10_000, count) * 1e-4**count * (1 - 1e-4) ** (10_000 - count) for count in range(k))
    assert (top.probability, top.cut_sets.count) == (pytest.approx(1 - fewer, rel=1e-9), math.comb(10_000, k))
