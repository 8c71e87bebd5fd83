"""Reference values are from M. van den Boomen's handbooks, recomputed."""

import math
import random
from fractions import Fraction
from itertools import product

import numpy as np
import pytest

from faulttree.engine.elements import Component
from faulttree.studies.block_diagram.availability import format_availability
from faulttree.studies.figures import ComponentFigure, Figures, TaskFigure
from tests.block_diagrams.building import (
    HANDBOOK_FIRST,
    HANDBOOK_SECOND,
    blocks,
    fixed,
    group,
    handbook_system,
    link,
    result_of,
    revealed,
)


def standby(units, mtbf=1e4, repair_time=40, **more):
    return [group("pumps", "standby", "pump", units=units), revealed("pump", mtbf, repair_time) | more]


def test_three_of_five_pumps():
    result = result_of([group("pumps", "m_of_n", *"abcde", m=3), *blocks("abcde", 0.05)])
    assert result["mission"]["probability"] == pytest.approx(1.158125e-3, rel=1e-12)


def test_the_handbooks_system_of_eleven_blocks():
    (top,) = result_of(handbook_system(*HANDBOOK_FIRST))["tops"]
    assert (top["probability"], top["rare_event"]) == pytest.approx((0.00604880, 0.00605466), abs=5e-9)
    assert result_of(handbook_system(*HANDBOOK_SECOND))["availability"]["system"] == pytest.approx(0.99985805, abs=5e-9)


def test_frequency_and_downtime_of_two_pairs_in_series():
    pairs = [group("system", "series", "AC", "BD"), group("AC", "parallel", *"AC"), group("BD", "parallel", *"BD")]
    (top,) = result_of([*pairs, *map(revealed, "ABCD", (26280, 17520, 35040, 8760), (24, 48, 32, 12))])["tops"]
    assert (top["probability"], top["frequency"]) == pytest.approx((4.570162e-6, 4.500430e-7), rel=1e-6, abs=0)
    assert top["mean_downtime"] == pytest.approx(10.1549, abs=5e-5)


@pytest.mark.parametrize(("units", "expected", "within"), [(2, 0.999984064, 5e-10), (3, 0.999999936256, 2e-12)])
def test_cold_standby(units, expected, within):
    assert result_of(standby(units))["availability"]["pumps"] == pytest.approx(expected, abs=within)


@pytest.mark.parametrize(("units", "mtbf", "repair_time"), [(2, 100, 40), (4, 50, 50), (5, 10, 40)])
def test_a_standby_agrees_with_its_markov_chain(units, mtbf, repair_time):
    rates = np.diag([1 / mtbf] * units, 1) + np.diag([1 / repair_time] * units, -1)
    balance = (rates - np.diag(rates.sum(axis=1))).T
    balance[-1] = 1
    *_, last_unit, down = np.linalg.solve(balance, [0] * units + [1])
    (top,) = result_of(standby(units, mtbf, repair_time))["tops"]
    assert (top["probability"], top["frequency"], top["mean_downtime"]) == pytest.approx(
        (down, last_unit / mtbf, repair_time)
    )


def test_spares_do_not_hide_planned_downtime():
    assert result_of(standby(3, planned_downtime=87.6))["mission"]["probability"] == pytest.approx(0.01, rel=1e-4)


def test_a_standby_of_a_project_component():
    pump = ComponentFigure(name="Pump", failure=Component("revealed", failure_rate=1e-4, repair_time=40))
    nodes = [standby(2)[0], {"name": "pump", "kind": "component", "component": 7}]
    result = result_of(nodes, Figures(floor=1e-5, components={7: pump}))
    assert result["availability"]["pumps"] == pytest.approx(0.999984064, abs=5e-10)


def test_copies_of_a_task_in_parallel_fail_together():
    figures = Figures(floor=1e-5, tasks={1: TaskFigure(name="Close", module="PLC", decision_logic=1e-3)})
    copies = [{"name": name, "kind": "task", "task": 1} for name in "ab"]
    assert result_of([group("both", "parallel", *"ab"), *copies], figures)["mission"]["probability"] == pytest.approx(
        1e-3
    )


def test_small_figures_keep_their_digits_at_both_ends():
    names = [f"b{number}" for number in range(30)]
    chain = [group("system", "parallel", "chain"), group("chain", "series", *names), *blocks(names, 0.875)]
    assert result_of(chain)["availability"] == pytest.approx({"system": 8.0**-30, "chain": 8.0**-30}, rel=1e-12, abs=0)
    spares = [group("system", "parallel", *names), *blocks(names)]
    assert result_of(spares)["mission"]["probability"] == pytest.approx(1e-30, rel=1e-12, abs=0)


@pytest.mark.parametrize(
    ("figures", "text"),
    [
        ((0,), "1"),
        ((1,), "0"),
        ((0.01,), "0.99"),
        ((0.0060488,), "0.993951"),
        ((6.37440e-8,), "0.99999993625"),
        ((1.23456e-12,), "0.999999999998765"),
        ((3.2e-20,), "1 − 3.200e-20"),
        ((1.0, 8.0779e-28), "8.077e-28"),
    ],
)
def test_availability_shows_its_nines_and_is_never_rounded_up(figures, text):
    assert format_availability(*figures) == text


def random_diagram(chance):
    leaves = [fixed(f"b{number}", chance.choice((0.5, 0.25, 0.125, 0.75))) for number in range(chance.randint(5, 7))]
    nodes, names = list(leaves), [leaf["name"] for leaf in leaves]
    for number in range(chance.randint(1, 5)):
        name, kind = f"g{number}", chance.choice(("series", "parallel", "m_of_n", "bridge", "network"))
        inputs = chance.sample(names, 5 if kind == "bridge" else chance.randint(1, 4))
        if kind == "network":
            ends = [("in", "p"), ("in", "q"), ("p", "r"), ("q", "r"), ("r", "out"), ("q", "out"), ("p", "q")]
            ways = ("both_ways", "one_way")
            links = [
                link(f"{name}{a}{b}", a, b, *chance.sample(names, chance.randint(1, 2)), direction=chance.choice(ways))
                for a, b in ends
            ]
            nodes, inputs = nodes + links, [one["name"] for one in links]
        nodes.append(group(name, kind, *inputs, m=chance.randint(1, len(inputs)) if kind == "m_of_n" else None))
        names.append(name)
    used = {name for node in nodes for name in node.get("inputs", ())}
    loose = [name for name in names if name not in used]
    return leaves, [*nodes, group("system", chance.choice(("series", "parallel")), *loose)]


def conducts(edges):
    reached = {"in"}
    for _step in edges:
        reached |= {end for start, end in edges if start in reached}
    return "out" in reached


def works(node, by_name, up):
    states = [up[name] for name in node["inputs"]]
    if node["kind"] == "bridge":
        ends = [("in", "p"), ("p", "out"), ("in", "q"), ("q", "out"), ("p", "q")]
        return conducts([way for pair, on in zip(ends, states, strict=True) if on for way in (pair, pair[::-1])])
    if node["kind"] == "network":
        links = [by_name[name] for name in node["inputs"] if up[name]]
        back = [(one["end"], one["start"]) for one in links if one["direction"] == "both_ways"]
        return conducts([(one["start"], one["end"]) for one in links] + back)
    return sum(states) >= {"parallel": 1, "m_of_n": node.get("m")}.get(node["kind"], len(states))


@pytest.mark.parametrize("seed", range(40))
def test_random_diagrams_agree_with_counting_all_states(seed):
    leaves, nodes = random_diagram(random.Random(seed))
    by_name, groups = {node["name"]: node for node in nodes}, nodes[len(leaves) :]
    expected = {node["name"]: Fraction(0) for node in groups}
    for states in product((True, False), repeat=len(leaves)):
        up = {leaf["name"]: state for leaf, state in zip(leaves, states, strict=True)}
        weight = math.prod(abs(up[leaf["name"]] - Fraction(leaf["probability"])) for leaf in leaves)
        for node in groups:
            up[node["name"]] = works(node, by_name, up)
            expected[node["name"]] += weight * up[node["name"]]
    result = result_of(nodes)
    assert result["availability"] == pytest.approx({name: float(value) for name, value in expected.items()}, rel=1e-12)
    assert {name: result["gates"][name] for name in expected} == pytest.approx(
        {n: float(1 - a) for n, a in expected.items()}
    )
