import math
import random
from collections import Counter
from unittest import mock

import pytest
from hypothesis import given, reject, settings
from hypothesis import strategies as st

from faulttree.engine import LimitError, Limits, analyse, diagram, solving
from faulttree.engine.variable_orders import ORDER_COUNT, Orders
from tests.faulttree.engine.trees import COHERENT, TruthTable, tree, trees


def close(expected, margin=0):
    return pytest.approx(float(expected), rel=1e-11, abs=margin)


any_tree = trees() | trees(COHERENT)


@settings(max_examples=200)
@given(any_tree)
def test_the_probability_of_every_top_and_gate(model):
    table, analysis = TruthTable(model), analyse(model, gates=True)
    assert {top.name: top.probability for top in analysis.tops} == {
        name: close(table.probability(name)) for name in model.tops
    }
    assert analysis.gates == {gate.name: close(table.probability(gate.name)) for gate in model.gates}


@settings(max_examples=200)
@given(any_tree, st.integers(0, 4))
def test_cut_sets(model, some):
    table = TruthTable(model)
    for top, shortened in zip(analyse(model, cut_sets=1000).tops, analyse(model, cut_sets=some).tops, strict=True):
        expected, found = table.cut_sets(top.name), top.cut_sets
        assert {frozenset(one.events): one.probability for one in found.most_probable} == {
            events: close(p) for events, p in expected.items()
        }
        assert (found.count, len(found.most_probable)) == (len(expected), len(expected))
        assert found.by_order == Counter(map(len, expected))
        assert found.rare_event == close(min(sum(expected.values()), 1))
        assert found.min_cut_upper_bound == close(1 - math.prod(1 - p for p in expected.values()))
        likeliest = sorted(expected.values(), reverse=True)[:some]
        assert [one.probability for one in shortened.cut_sets.most_probable] == list(map(close, likeliest))


@settings(max_examples=200)
@given(any_tree)
def test_importance(model):
    table = TruthTable(model)
    for top in analyse(model, importance=True).tops:
        whole = table.probability(top.name)
        for name, p in table.probabilities.items():
            failed, working = (table.probability(top.name, **{name: state}) for state in (1, 0))
            if name not in top.importance:
                assert failed == working
                continue
            found = top.importance[name]
            assert found.birnbaum == close(failed - working, 1e-15)
            if whole:
                assert found.fussell_vesely == close(1 - working / whole, 1e-12)
                assert (found.diagnostic, found.raw) == (close(p * failed / whole), close(failed / whole))
                assert found.rrw == close(whole / working if working else math.inf)


@settings(max_examples=100)
@given(any_tree, st.integers(0, ORDER_COUNT - 1))
def test_the_ways_of_large_trees_give_the_same(model, order):
    """Each variable order, and diagrams that pass through a file."""
    usual = analyse(model, cut_sets=1000)
    candidates = Orders.candidates
    with (
        mock.patch.object(solving, "_FEW_VARIABLES", 0),
        mock.patch.object(diagram, "_WALKED_UP_TO", 0),
        mock.patch.object(Orders, "candidates", lambda orders: [candidates(orders)[order]]),
    ):
        large = analyse(model, cut_sets=1000)
    for one, other in zip(usual.tops, large.tops, strict=True):
        assert (other.probability, other.cut_sets.most_probable) == (close(one.probability), one.cut_sets.most_probable)


@pytest.mark.parametrize("kinds", [("and", "or"), ("and", "or", "and", "or", "nor", "nand", "xor", "atleast2")])
def test_simplifying_changes_no_top(kinds):
    """Gate probabilities come from the logic as written. These trees are too large for a truth table."""
    rng = random.Random(1)
    for _tree in range(100):
        events = {f"e{n}": rng.uniform(0.1, 0.9) for n in range(rng.randint(6, 25))}
        gates, unused = {}, []
        for number in range(30):
            # Mostly a tree, with events and some gates shared.
            inputs = {*(unused.pop() for _ in range(min(len(unused), rng.randint(0, 3)))), *rng.sample([*events], 2)}
            inputs |= set(rng.sample([*gates], 1)) if gates and rng.random() < 0.2 else set()
            gates[f"g{number}"] = f"{rng.choice(kinds)} {' '.join(sorted(inputs))}"
            unused.append(f"g{number}")
        analysis = analyse(tree(gates, **events), gates=True)
        assert [top.probability for top in analysis.tops] == [close(analysis.gates[top.name]) for top in analysis.tops]


@settings(max_examples=100)
@given(trees())
def test_rough_bounds_hold_wherever_they_are_given(model):
    """Also where negations cancel."""
    table = TruthTable(model)
    try:
        tops = analyse(model, limits=Limits(seconds=1e-9)).tops
    except LimitError:
        reject()
    assert [top.name for top in tops if not top.lower <= table.probability(top.name) <= top.upper] == []


@settings(max_examples=100)
@given(trees(COHERENT), st.integers(1, 30))
def test_under_any_node_limit_the_truth_lies_within_the_bounds(model, nodes):
    table = TruthTable(model)
    for top in analyse(model, limits=Limits(nodes=nodes)).tops:
        truth = table.probability(top.name)
        assert top.probability == close(truth) if top.exact else top.lower <= truth <= top.upper == top.probability
