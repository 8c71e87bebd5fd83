"""Faults that users report of other tools."""

import math
import re

import pytest

from faulttree.engine import ModelError, analyse
from tests.faulttree.engine.trees import tree


def top_of(model, **options):
    (top,) = analyse(model, **options).tops
    return top


def events_of(top):
    return [one.events for one in top.cut_sets.most_probable]


def exactly(expected):
    return pytest.approx(expected, rel=1e-14, abs=0)


def test_an_event_in_two_branches_is_one_event():
    model = tree({"top": "and left right", "left": "or shared a", "right": "or shared b"}, shared=0.1, a=0.2, b=0.3)
    assert top_of(model).probability == exactly(0.1 + 0.9 * 0.06)


def test_two_out_of_three():
    top = top_of(tree({"top": "atleast2 a b c"}, a=0.2, b=0.2, c=0.2), cut_sets=5)
    assert (top.probability, events_of(top)) == (exactly(0.104), [("a", "b"), ("a", "c"), ("b", "c")])
    assert (top.cut_sets.rare_event, top.cut_sets.min_cut_upper_bound) == (exactly(0.12), exactly(1 - 0.96**3))


def test_an_event_in_every_cut_set_has_an_infinite_risk_reduction_worth():
    model = tree({"top": "or one other", "one": "and power a", "other": "and power b"}, power=0.1, a=0.3, b=0.7)
    top = top_of(model, importance=True)
    assert (top.importance["power"].rrw, top.importance["power"].fussell_vesely) == (math.inf, 1)
    assert top.as_data()["importance"]["power"]["rrw"] == "inf"


@pytest.mark.parametrize(
    ("gate", "state", "probability", "sets"),
    [("and", True, 0.1, [("a",)]), ("and", False, 0, []), ("or", True, 1, [()]), ("or", False, 0.1, [("a",)])],
)
def test_house_events_are_constants(gate, state, probability, sets):
    top = top_of(tree({"top": f"{gate} a house"}, {"house": state}, a=0.1), cut_sets=5, importance=True)
    assert (top.probability, events_of(top), top.cut_sets.count, list(top.importance)) == (
        probability,
        sets,
        len(sets),
        ["a"],
    )


@pytest.mark.parametrize("probability", [80085.0, -0.1, math.nan])
def test_a_probability_out_of_range_is_an_error(probability):
    with pytest.raises(ModelError, match="“a”"):
        analyse(tree({"top": "or a b"}, a=probability, b=0.1))


@pytest.mark.parametrize(
    ("gates", "expected"),
    [
        ({"top": "or a pmup"}, "uses “pmup”, which is not defined"),
        ({"top": "or a x", "x": "and a y", "y": "or a z", "z": "not x"}, "x → y → z → x"),
        ({"top": "or a top"}, "top → top"),
        ({"top": "atleast3 a b"}, "k from 1 to its number of inputs, 2"),
        ({"top": "atleast2 a a b"}, "cannot list “a” more than once"),
        ({"top": "not a b"}, "takes one input"),
        ({"top": "or"}, "has no inputs"),
        ({"top": "or a b", "a": "not b"}, "“a” is defined twice"),
        ({}, "has no gate"),
    ],
)
def test_unsound_logic_is_refused(gates, expected):
    with pytest.raises(ModelError, match=re.escape(expected)):
        tree(gates, a=0.1, b=0.1)


@pytest.mark.parametrize(("gate", "probability"), [("and", 0.02), ("or", 0.28)])
def test_a_repeated_argument_counts_once_with_a_warning(gate, probability):
    analysis = analyse(tree({"top": f"{gate} a b a"}, a=0.1, b=0.2))
    assert analysis.tops[0].probability == exactly(probability)
    assert [warning.code for warning in analysis.warnings] == ["repeated_argument"]


def test_tiny_probabilities_keep_their_digits():
    either = top_of(tree({"top": "or a b"}, a=1e-13, b=1.23456789e-13), cut_sets=0)
    assert either.probability == exactly(2.23456789e-13 - 1.23456789e-26)
    assert either.cut_sets.min_cut_upper_bound == exactly(either.probability)
    negated = top_of(tree({"top": "nand x y", "x": "not a", "y": "not b"}, a=1e-20, b=2e-20))
    assert negated.probability == exactly(3e-20)
    minor = top_of(tree({"top": "or big rare", "rare": "and a b"}, big=0.1, a=0.5, b=1e-13), importance=True)
    assert minor.importance["a"].birnbaum == exactly(0.9e-13)
    major = top_of(tree({"top": "or a b"}, a=0.1, b=1e-20), importance=True)
    assert major.importance["a"].rrw == exactly(1e19)
