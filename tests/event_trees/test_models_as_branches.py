import math
from dataclasses import replace

import pytest

from faulttree.engine.elements import Component
from faulttree.studies.figures import ComponentFigure
from faulttree.studies.kinds import compile_study
from faulttree.studies.tree.notes import notes_on
from tests.event_trees.building import by_name, compiled, figures, model, result_of, task, two_barriers
from tests.trees.building import fixed, gate

BOTH = two_barriers(model("First", 1), model("Second", 2))


def train(own, power=0.01):
    return [gate("top", "or", own, "power"), fixed(own, 0.1), fixed("power", power)]


def notes(known, content=BOTH):
    return {note.code: note.message for note in notes_on(compiled(content, known))}


def obstacles(known, content=BOTH):
    return {one.code: one.message for one in compile_study("event_tree", content, known).obstacles}


def test_equal_name_and_definition_is_one_event():
    known = figures(train("a"), train("b"))
    assert by_name(result_of(BOTH, known)) == pytest.approx({"S1": 0.891, "S2": 0.99 * 0.09, "S3": 0.01 + 0.99 * 0.01})
    assert "“power”" in notes(known)["joined_events"]


def test_equal_name_and_another_definition_are_two_events_with_a_note():
    known = figures(train("a"), train("b", power=0.02))
    assert by_name(result_of(BOTH, known))["S3"] == pytest.approx(0.109 * 0.118)
    assert list(notes(known)) == ["separate_events"]


def test_a_questions_own_event_can_be_one_of_a_model():
    result = result_of(two_barriers(fixed("power", 0.01), model("Pump", 1)), figures(train("a")))
    assert by_name(result) == pytest.approx({"S1": 0.99, "S2": 0, "S3": 0.01})


def test_a_task_is_the_same_under_any_name():
    known = figures([task("one", 1)], [gate("top", "or", "other"), task("other", 1)], claims=[1e-3])
    assert by_name(result_of(BOTH, known))["S3"] == pytest.approx(1e-3)


def with_parameter(value):
    event = {"name": "pump", "kind": "expression", "expression": {"parameter": "q"}}
    return {"nodes": [gate("top", "or", "pump"), event], "parameters": [{"name": "q", "expression": value}]}


@pytest.mark.parametrize(("second", "both_fail"), [(0.1, 0.1), (0.3, 0.03)])
def test_an_event_is_only_the_same_if_its_parameters_are(second, both_fail):
    assert by_name(result_of(BOTH, figures(with_parameter(0.1), with_parameter(second))))["S3"] == pytest.approx(
        both_fail
    )


def in_group(own, beta=0.1):
    group = {"name": "pumps", "model": "beta-factor", "members": ["a", "b"], "probability": 0.01, "factors": [beta]}
    return {"nodes": [gate("top", "or", own), *({"name": n, "kind": "member"} for n in "ab")], "ccf_groups": [group]}


def test_a_common_cause_group_spans_the_models_that_agree_on_it():
    assert by_name(result_of(BOTH, figures(in_group("a"), in_group("b"))))["S3"] == pytest.approx(
        0.001 + 0.999 * 0.009**2
    )


def timed(name, hours):
    return {"nodes": [{"name": name, "kind": "mission", "failure_rate": 1e-3}], "mission_time": hours}


def test_the_mission_time_of_the_models_is_taken_over():
    known = figures(timed("a", 24), timed("b", 24))
    assert by_name(result_of(BOTH, known))["S3"] == pytest.approx(math.expm1(-0.024) ** 2)
    assert "24 hours" in notes(known)["mission_time_taken"]


def diverse(own, beta):
    return {"nodes": [task("t", own)], "diverse": [{"name": "Versions", "tasks": [1, 2], "beta": beta}]}


def test_diverse_versions_of_one_model_hold_for_all():
    result = result_of(BOTH, figures(diverse(1, 0.1), [task("u", 2)], claims=[0.01, 0.01]))
    assert by_name(result)["S3"] == pytest.approx(0.001 + 0.009**2 / 0.999)


@pytest.mark.parametrize(
    ("first", "second", "code"),
    [
        (in_group("a"), in_group("b", beta=0.2), "ccf_conflict"),
        (in_group("a"), train("b"), "ccf_conflict"),
        (timed("a", 24), timed("b", 48), "mission_time_conflict"),
        (timed("a", 24), timed("b", None), "mission_time_conflict"),
        (diverse(1, 0.1), diverse(2, 0.2), "diverse_conflict"),
        (train("a"), {"nodes": train("b"), "formulas": "first_order"}, "formulas_conflict"),
        (train("a"), [*train("b"), gate("other", "and", "b", "power")], "unusable_model"),
        (train("a"), [gate("top", "or", "top")], "unusable_model"),
        (train("a"), [{"name": "top", "kind": "undeveloped"}], "undeveloped"),
    ],
)
def test_a_conflict_is_an_obstacle_and_breaks_no_page(first, second, code):
    assert list(obstacles(figures(first, second, claims=[0.01, 0.01]))) == [code]


def test_the_event_trees_own_mission_time_does_not_override_a_models():
    assert list(obstacles(figures(timed("a", 24), train("b")), BOTH | {"mission_time": 1})) == ["mission_time_conflict"]


def with_diagram(nodes, *trees):
    known = figures(nodes, *trees)
    pump = ComponentFigure(name="Pump", failure=Component("revealed", failure_rate=1e-4, repair_time=40))
    return replace(
        known, components={1: pump}, studies=known.studies | {1: replace(known.studies[1], kind="block_diagram")}
    )


def test_a_block_diagram_shares_its_blocks_with_a_fault_tree():
    known = with_diagram([gate("line", "series", "a", "power"), fixed("a", 0.1), fixed("power", 0.01)], train("b"))
    assert by_name(result_of(BOTH, known))["S3"] == pytest.approx(0.0199)


def test_a_component_that_is_also_in_a_cold_standby_is_noted():
    pump = {"name": "pump", "kind": "component", "component": 1}
    standby = [gate("pumps", "standby", "pump", units=2), pump]
    assert "standby_shared" in notes(with_diagram(standby, [pump]))
    assert list(notes(with_diagram(standby, train("b")))) == ["ideal_standby"]
