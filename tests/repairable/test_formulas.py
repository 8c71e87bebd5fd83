import math
from itertools import combinations

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from faulttree.engine import Component, LimitError, Limits, analyse
from faulttree.engine.quantities import quantify
from faulttree.engine.run import Run
from faulttree.engine.what_if import top_probabilities
from tests.faulttree.engine.trees import tree
from tests.repairable.systems import REPEATED_EVENTS, REPEATED_GATES, hidden, on_demand, revealed
from topaas.errors import TopaasError

REPEATED = tree(REPEATED_GATES, **REPEATED_EVENTS)


def codes(analysis):
    return {warning.code for warning in analysis.warnings}


def together(*units, **options):
    events = {f"e{index}": unit for index, unit in enumerate(units)}
    return analyse(tree({"top": "and " + " ".join(events)}, **events), formulas="pairs", **options)


@pytest.mark.parametrize(
    ("first_order", "expected"),
    [(False, [0.00510074, 0.01310930, 1.000457e-4, 9.9999e-6]), (True, [0.00511986, 0.01325311, 1.000457e-4, 1e-5])],
)
def test_the_handbooks_events(first_order, expected):
    found = quantify(REPEATED, first_order=first_order).probabilities
    assert [found[name] for name in ("B1", "B5", "B4", "B3")] == pytest.approx(expected, rel=1e-6)


def test_the_handbooks_tree_to_first_order():
    (top,) = analyse(REPEATED, formulas="first_order", cut_sets=5).tops
    assert (top.probability, top.cut_sets.rare_event) == pytest.approx((3.218725e-4, 3.219035e-4), rel=2e-7)
    default = 1 - (1 - 0.00510074**2) * (1 - 0.01310930**2) * (1 - 1.000457e-4) * (1 - 9.9999e-6) ** 2
    assert top.default_probability == pytest.approx(default, rel=1e-6)


def test_the_handbooks_tree_with_pairs():
    analysis = analyse(REPEATED, formulas="pairs", cut_sets=5, gates=True, importance=True)
    (top,) = analysis.tops
    sets = {one.events: one.probability for one in top.cut_sets.most_probable}
    assert sets.keys() == {("B3",), ("B4",), ("B6",), ("B1", "B2"), ("B5", "B7")}
    assert [sets["B1", "B2"], sets["B5", "B7"], top.probability] == pytest.approx(
        [2.84933e-5, 2.10308e-4, 3.58847e-4], rel=2e-6
    )
    assert [analysis.gates["top"], analysis.gates["G5"]] == pytest.approx([3.58847e-4, 2.20308e-4], rel=2e-6)
    assert top.importance["B5"].fussell_vesely == pytest.approx(2.10308 / 3.58847, rel=1e-5)
    assert top.importance["B5"].birnbaum == pytest.approx(0.01325311)
    assert top.default_probability == analyse(REPEATED).tops[0].probability
    assert not codes(analysis) & {"hidden_pairs", "pairs_bounded", "pairs_below_default"}


@pytest.mark.parametrize(
    ("one", "two", "expected"),
    [
        # The worse order has the long test and the long repair first.
        (hidden(1e-5, 1000, 1, 2), hidden(2e-5, 1000, 4, 10), 2e-4 / 3 + 4e-5 + 2e-6),
        (revealed(1e-4, 8), hidden(2e-5, 1000, 4, 10), 8e-7 + 8e-6),
        (revealed(1e-4, 8), revealed(2e-4, 24), 2e-8 * 8 * 32),
        (hidden(1e-5, 1000, 1, 2), on_demand(1e-3, 1000, 4, 10), 5e-6 + 1e-6 + 8e-8 + 2e-8),
        (revealed(1e-4, 8), on_demand(1e-3, 1000, 4, 10), 8e-7 + 8e-7),
        (on_demand(2e-3, 1000, 1, 2), on_demand(1e-3, 1000, 4, 10), 2e-6 + 9e-6 + 2.4e-8),
    ],
)
def test_each_form_in_either_order_and_with_a_demand(one, two, expected):
    found = [together(*units).tops[0].probability for units in ((one, two), (two, one), (one, 0.1, two))]
    assert found == pytest.approx([expected, expected, expected / 10], rel=1e-12)


def test_three_hidden_units_get_the_mean_of_their_product():
    analysis = together(*[hidden(1e-5, 1000)] * 3)
    assert analysis.tops[0].probability == pytest.approx(0.01**3 / 4)
    assert "pairs_bounded" in codes(analysis)


def test_three_revealed_units_share_one_crew():
    assert together(*[revealed(1e-4, 10)] * 3).tops[0].probability == pytest.approx(6e-9)


@pytest.mark.parametrize(
    "figures", [[(500, 8), (2000, 1)], [(1000, 4), (1000, 2), (1000, 1)], [(250, 1), (500, 0), (2000, 6)]]
)
def test_the_bound_holds_against_a_timeline_of_tests_one_after_the_other(figures):
    times, down, start = np.arange(0.005, 2000, 0.01), 1.0, 0
    for interval, duration in figures:
        since = (times - start) % interval
        down, start = down * np.where(since < duration, 1, 1e-5 * (since - duration)), start + duration
    bound = together(*(hidden(1e-5, *one) for one in figures)).tops[0].probability
    assert down.mean() <= bound < 20 * down.mean()


def test_planned_maintenance_is_not_lost_in_a_pair():
    serviced = revealed(1e-5, 10, planned_downtime=87.6)
    assert together(serviced, revealed(1e-4, 10)).tops[0].probability >= 0.0101 * 0.001


def test_less_than_the_default_is_said():
    assert "pairs_below_default" in codes(together(*[hidden(1e-7, 100, 5)] * 2))


def test_what_must_work_earns_no_credit():
    analysis = analyse(tree({"top": "and a n", "n": "not b"}, a=0.1, b=0.5), formulas="pairs")
    assert (analysis.tops[0].probability, analysis.tops[0].default_probability) == pytest.approx((0.1, 0.05))
    assert "pairs_not_coherent" in codes(analysis)


def test_too_many_cut_sets_give_no_result():
    gates = {"top": "and " + " ".join(f"g{n}" for n in range(20))} | {f"g{n}": f"or a{n} b{n}" for n in range(20)}
    model = tree(gates, **{f"{side}{n}": 0.1 for side in "ab" for n in range(20)})
    with pytest.raises(LimitError, match="more than 100000 minimal cut sets"):
        analyse(model, formulas="pairs")


def test_unknown_formulas_are_refused():
    with pytest.raises(TopaasError, match="first_order"):
        analyse(REPEATED, formulas="first-order")


def test_what_ifs_follow_the_forms_for_pairs():
    unit = hidden(1e-5, 1000)
    run = Run(tree({"top": "and a b c"}, a=unit, b=unit, c=0.0), None, Limits(), None, "pairs")
    found = top_probabilities(run, run.solve("top", run.budget), [{}, {"c": 0.5}, {"c": 1, "a": 0}, {"c": 1, "a": 1}])
    assert found[:3] == pytest.approx([0, 1e-4 / 6, 0], abs=1e-18)
    assert 0.005 <= found[3] <= 0.01


@pytest.mark.parametrize(
    ("gates", "warned"),
    [
        ({"top": "and a b"}, True),
        ({"top": "atleast2 a b x"}, True),
        ({"top": "or a b"}, False),
        ({"top": "and x g", "g": "or a b"}, False),
        ({"top": "and g h", "g": "or a x", "h": "or a y"}, False),
        ({"top": "and g h", "g": "or a b x", "h": "or a b y"}, False),
        ({"top": "nor m n", "m": "not a", "n": "not b"}, True),
        ({"top": "and a n", "n": "not b"}, False),
    ],
)
def test_hidden_or_maintained_components_that_back_each_other_up_get_a_warning(gates, warned):
    model = tree(gates, a=hidden(1e-5, 1000), b=hidden(1e-5, 1000), x=0.1, y=0.1)
    assert ("hidden_pairs" in codes(analyse(model))) == warned
    assert "joint_maintenance" not in codes(analyse(model))
    maintained = Component("fixed", probability=0.01, planned_downtime=48.0)
    assert ("joint_maintenance" in codes(analyse(tree(gates, a=maintained, b=maintained, x=0.1, y=0.1)))) == warned


@settings(max_examples=40, deadline=None)
@given(st.data())
def test_no_hidden_pair_in_a_cut_set_goes_unnamed_and_no_sum_is_too_low(data):
    names, gates = list("abcxy"), {}
    for number in range(4):
        inputs = data.draw(st.lists(st.sampled_from(names), min_size=2, max_size=3, unique=True))
        gates[f"g{number}"] = " ".join([data.draw(st.sampled_from(["and", "or", "atleast2"])), *inputs])
        names.append(f"g{number}")
    model = tree(gates, **dict.fromkeys("abc", hidden(1e-5, 1000)), x=0.1, y=0.2)
    analysis = analyse(model, cut_sets=100)
    said = "".join(one.message for one in analysis.warnings if one.code == "hidden_pairs")
    for top, summed in zip(analysis.tops, analyse(model, formulas="pairs").tops, strict=True):
        expected = []
        for events in (one.events for one in top.cut_sets.most_probable):
            units = [name for name in events if name in "abc"]
            assert all(f"“{name}”" in said for pair in combinations(units, 2) for name in pair)
            demands = math.prod({"x": 0.1, "y": 0.2}.get(name, 1) for name in events)
            expected.append(demands * 0.01 ** len(units) / (len(units) + 1))
        assert top.probability <= summed.probability == pytest.approx(sum(expected))
