from collections import Counter

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from faulttree.engine.limits import NodeLimitError
from faulttree.engine.problems import ModelError
from faulttree.studies.event_tree import results
from faulttree.studies.tree.notes import notes_on
from tests.event_trees.building import (
    by_name,
    compiled,
    errors_of,
    event_tree,
    figures,
    result_of,
    states,
    task,
    two_barriers,
    worlds,
)
from tests.trees.building import fixed, gate

A, B = fixed("A", 0.1), fixed("B", 0.2)


def codes(result):
    return {warning["code"] for warning in result["warnings"]}


@pytest.mark.parametrize(("alarms", "cost"), [(1, 600), (2, 300), (3, 320), (4, 404)])
def test_the_handbooks_burglary(alarms, cost):
    shape = "theft"
    for number in range(alarms, 0, -1):
        shape = (f"Alarm {number}", "caught", shape)
    questions = [fixed(f"Alarm {number + 1}", 0.2) for number in range(alarms)]
    outcomes = [{"name": "caught"}, {"name": "theft", "damage": 50_000}]
    result = result_of(event_tree(questions, shape, probability=0.05, outcomes=outcomes))
    assert result["event_tree"]["risk"] + 100 * alarms == pytest.approx(cost)
    assert result["event_tree"]["total"] == pytest.approx(0.05)
    assert result["mission"]["probability"] == pytest.approx(0.05 * 0.2**alarms)


def test_a_frequency_may_exceed_one_and_equal_outcomes_are_summed():
    result = result_of(two_barriers(A, B, frequency=300))
    assert by_name(result) == pytest.approx({"S1": 270, "S2": 24, "S3": 6})
    assert by_name(result, "outcomes") == pytest.approx({"fine": 294, "loss": 6})
    assert (result["mission"]["probability"], result["event_tree"]["risk"]) == pytest.approx((6, 6000))


def test_a_number_may_depend_on_the_path():
    second = B | {"cases": [{"when": {"A": "failure"}, "kind": "fixed", "probability": 0.5}]}
    result = result_of(event_tree([A, second], ("A", ("B", "fine", "loss"), ("B", "fine", "loss"))))
    assert by_name(result) == pytest.approx({"S1": 0.72, "S2": 0.18, "S3": 0.05, "S4": 0.05})
    assert result["mission"]["probability"] == pytest.approx(0.23)


def test_a_rare_state_keeps_its_digits():
    level = states("Level", rare=1e-15, usual=0.75, high=0.25 - 1e-15)
    result = result_of(event_tree([level], ("Level", "loss", "fine", "fine")))
    assert by_name(result) == pytest.approx({"S1": 1e-15, "S2": 0.75, "S3": 0.25}, rel=1e-12, abs=0)


def test_the_top_has_no_not_where_failures_only_make_things_worse():
    level = states("Level", low=0.9, high=0.09, extreme=0.01)
    shape = ("Level", "fine", ("A", "fine", ("B", "fine", "loss")), ("A", ("B", "fine", "loss"), "loss"))
    content = event_tree([level, A, B], shape)
    assert "not" not in {node.kind for node in compiled(content).document.nodes}
    result = result_of(content)
    assert result["mission"]["probability"] == pytest.approx(0.09 * 0.02 + 0.01 * 0.28)
    cut_sets = {frozenset(one["events"]) for one in result["tops"][0]["cut_sets"]}
    assert cut_sets == set(map(frozenset, (["Level-high", "A", "B"], ["Level-extreme", "A"], ["Level-extreme", "B"])))


def test_the_mark_outranks_the_damage():
    outcomes = [{"name": "fine", "damage": 10, "unwanted": False}, {"name": "loss", "unwanted": True}]
    content = two_barriers(A, B, outcomes=outcomes)
    result = result_of(content)
    assert (result["mission"]["probability"], result["event_tree"]["risk"]) == pytest.approx((0.02, 9.8))
    assert [note.code for note in notes_on(compiled(content))] == ["damage_missing"]


EVENTS = {"a": 0.1, "b": 0.35, "c": 0.6, "d": 0.02}
GATES = st.tuples(st.sampled_from(["and", "or"]), st.sets(st.sampled_from(sorted(EVENTS)), min_size=1, max_size=3))


def shapes(column=0):
    ends = st.sampled_from(["fine", "loss"])
    if column == 4:
        return ends
    further = shapes(column + 1)
    return st.one_of(st.tuples(st.just(f"Q{column}"), further, further), further)


@settings(max_examples=60, deadline=None)
@given(st.lists(GATES, min_size=4, max_size=4), shapes(1), shapes(1))
def test_shared_events_agree_with_a_truth_table(gates, upper, lower):
    nodes = [gate(f"g{at}", kind, *sorted(inputs)) for at, (kind, inputs) in enumerate(gates)]
    nodes += map(fixed, EVENTS, EVENTS.values())
    questions = [{"name": f"Q{at}", "kind": "node", "node": f"g{at}"} for at in range(4)]
    outcomes = [{"name": "fine"}, {"name": "loss", "damage": 1}]
    content = event_tree(questions, ("Q0", upper, (lower if "loss" in str(lower) else "loss")), probability=0.5)
    expected, loss = Counter(), 0
    for failed, weight in worlds(EVENTS):
        fails = {f"Q{at}": (all if kind == "and" else any)(map(failed.get, on)) for at, (kind, on) in enumerate(gates)}
        (end,) = (s for s in content["sequences"] if all(fails[q] == (v == "failure") for q, v in s["path"].items()))
        expected[end["name"]] += 0.5 * weight
        loss += 0.5 * weight * (end["outcome"] == "loss")
    result = result_of(content | {"nodes": nodes, "outcomes": outcomes})
    assert by_name(result) == pytest.approx({one["name"]: expected[one["name"]] for one in content["sequences"]})
    assert result["mission"]["probability"] == pytest.approx(loss)


def test_one_task_in_two_questions_is_one_event():
    result = result_of(two_barriers(task("A", 1), task("B", 1)), figures(claims=[1e-3]))
    assert by_name(result) == pytest.approx({"S1": 0.999, "S2": 0, "S3": 1e-3})


def test_a_task_that_counts_as_one_cannot_lower_the_missions_figure():
    with pytest.raises(ModelError, match="counts as 1"):
        result_of(event_tree([task("A", 1)], ("A", "loss", "fine")), figures(claims=[1]))


def test_nor_can_two_that_hide_each_other():
    content = event_tree([task("A", 1), task("B", 2)], ("A", ("B", "loss", "fine"), "fine"))
    with pytest.raises(ModelError, match="counting as 1"):
        result_of(content, figures(claims=[1, 1]))


def test_tasks_that_count_as_one_do_not_lower_the_risk_unsaid():
    outcomes = [{"name": "small", "damage": 1}, {"name": "large", "damage": 500}]
    content = event_tree([task("A", 1), task("B", 2)], ("A", ("B", "large", "small"), "small"), outcomes=outcomes)
    result = result_of(content, figures(claims=[1, 1]))
    assert result["event_tree"]["risk"] == 1
    assert codes(result) == {"risk_flattered", "outcome_hidden"}
    assert "the risk is 500, not 1" in result["warnings"][0]["message"]


def test_a_task_whose_failure_only_harms_gets_no_warning():
    assert codes(result_of(two_barriers(task("A", 1), B), figures(claims=[1]))) == set()


def test_a_limit_leaves_figures_and_their_sums_out(monkeypatch):
    calls, real = iter(range(9)), results.top_probabilities

    def third_is_too_large(*arguments):
        if next(calls) == 2:
            raise NodeLimitError
        return real(*arguments)

    monkeypatch.setattr(results, "top_probabilities", third_is_too_large)
    result = result_of(event_tree([A, B], ("A", "fine", ("B", "loss", "loss"))))
    assert by_name(result) == {"S1": pytest.approx(0.9), "S2": pytest.approx(0.08), "S3": None}
    assert by_name(result, "outcomes") == {"fine": pytest.approx(0.9), "loss": None}
    assert result["event_tree"]["risk"] is result["event_tree"]["total"] is None
    assert codes(result) == {"no_sequences"}


def with_paths(*paths):
    return two_barriers(A, B) | {"sequences": [{"name": f"S{at}", "path": path} for at, path in enumerate(paths)]}


def with_cases(*whens):
    cases = [{"when": when, "kind": "fixed", "probability": 0.5} for when in whens]
    return event_tree([A, B, fixed("C", 0.1) | {"cases": cases}], ("A", "fine", ("B", "fine", ("C", "fine", "loss"))))


WORKS, FAILS = {"A": "success"}, {"A": "failure"}


@pytest.mark.parametrize(
    ("content", "path", "words"),
    [
        (event_tree([states("L", a=0.5, b=0.4)], ("L", "fine", "loss")), "questions.0.states", "sum to 1, not 0.9"),
        (event_tree([states("L", a=1.5, b=0)], "loss"), "questions.0.states.0.probability", "between 0 and 1"),
        (with_paths(WORKS), "sequences.0.path", "gap: no sequence starts with “A: Fails”"),
        (with_paths(WORKS, FAILS, FAILS), "sequences.2.path", "same path as “S1”"),
        (with_paths(WORKS, FAILS, FAILS | {"B": "failure"}), "sequences.1.path", "overlap"),
        (with_paths(WORKS, {"A": "maybe"}), "sequences.1.path", "no state “maybe”"),
        (with_paths({"Z": "success"}), "sequences.0.path", "no question “Z”"),
        (with_cases(WORKS), "questions.2.cases.0.when", "No path comes"),
        (with_cases(FAILS, {"B": "failure"}), "questions.2.cases.1.when", "Two exceptions"),
        (two_barriers(A, fixed("B", 2)), "questions.1.probability", "1"),
        (two_barriers(A, task("B", 9)), "questions.1.task", "no such task"),
        (two_barriers(A, {"name": "B", "kind": "model", "model": 9}), "questions.1.model", "no such fault tree"),
        (two_barriers(A, {"name": "B", "kind": "node", "node": "x"}), "questions.1.node", "no gate or event"),
        (two_barriers(A, {"name": "B", "kind": "expression", "expression": 3}), "questions.1", "from 0 to 1"),
        (two_barriers(A, B, frequency=2, probability=0.5), "frequency", "not both"),
        (two_barriers(A, B, frequency=-2), "frequency", "above 0"),
        (two_barriers(A, B, probability=2), "probability", "at most 1"),
        (two_barriers(A, B, formulas="pairs"), "formulas", "would not sum"),
        (two_barriers(A, B, outcomes=[{"name": "fine"}]), "sequences.2.outcome", "no outcome “loss”"),
        (two_barriers(A, B, outcomes=[{"name": "x", "damage": -1}]), "outcomes.0.damage", "negative"),
        (two_barriers(A, B, nodes=[gate("g", "or", "g")]), "nodes.0", "cycle"),
        (event_tree([A, A], "loss"), "questions.1.name", "defined twice"),
    ],
)
def test_impossible_input_is_refused_at_its_field(content, path, words):
    assert words in errors_of(content)[path]


@pytest.mark.parametrize(
    ("content", "code"),
    [
        (two_barriers(A, B, probability=None), "no_initiator"),
        (with_paths(WORKS, FAILS), "no_outcome"),
        (event_tree([A], ("A", "fine", "fine")), "nothing_unwanted"),
        (two_barriers(A, {"name": "B", "kind": "undeveloped"}), "undeveloped"),
    ],
)
def test_an_unfinished_tree_can_be_saved_but_not_run(content, code):
    assert [obstacle.code for obstacle in compiled(content).obstacles] == [code]
