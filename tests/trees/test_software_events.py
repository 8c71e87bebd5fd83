"""How tasks become events. Expected values are the report's, or worked out here by hand."""

import math
from itertools import combinations

import pytest
from hypothesis import given
from hypothesis import strategies as st

from assessments.services import drafts, review, software
from faulttree.compiled import compiled_now
from faulttree.engine import ModelError
from faulttree.services import runs
from faulttree.studies.tree.notes import notes_on
from faulttree.studies.tree.software import split_common
from tests.examples import VALVE, with_evidence
from tests.trees.building import AT_FLOOR, add_task, add_tree, approve, fixed, gate, run_now, task_node
from topaas.accounts.services import archiving, projects
from topaas.errors import InvalidInputError

ONE_IN_A_HUNDRED, ONE_IN_A_THOUSAND = {14: 5}, {1: 4, 14: 5}


def exactly(value):
    return pytest.approx(value, rel=1e-9, abs=0)


def alone(actor, task, name="Alone"):
    return add_tree(actor, task.project, [gate("top", "or", "t"), task_node("t", task)], name=name)


def note_codes(study):
    return [note.code for note in notes_on(compiled_now(study.current_version()))]


def test_the_eastern_scheldt_closure_gains_nothing_from_a_copy(assessor, project, tree, inwin, process):
    single = add_tree(
        assessor, project, [gate("top", "or", "I", "P"), task_node("I", inwin), task_node("P", process)], "One"
    )
    assert run_now(assessor, single).probability == exactly(1.99999e-5)
    assert run_now(assessor, tree).probability == exactly(1.99999e-5)
    assert (note_codes(single), note_codes(tree)) == ([], ["copies"])


def test_a_task_is_an_or_of_its_two_events(assessor, approved, task):
    software.update_task(
        actor=assessor, task=task, unexpected_input_probability=0.25, unexpected_input_rationale="Logs"
    )
    result = run_now(assessor, alone(assessor, task)).result_data
    logic = 10 ** (-13 / 3)
    assert result["events"] == {
        "Valve_controller-Close_valve-unexpected-input": 0.25,
        "Valve_controller-Close_valve-decision-logic": exactly(logic),
    }
    assert result["tops"][0]["probability"] == exactly(0.25 + 0.75 * logic)


def test_an_external_interface_needs_a_figure_for_unexpected_input(assessor, approved, task):
    study = alone(assessor, task)
    with pytest.raises(InvalidInputError, match=r"Valve controller / Close valve.*unexpected input"):
        runs.start_run(actor=assessor, study=study)
    assert not study.runs.exists()


def test_so_does_a_diverse_version_that_is_not_in_the_tree(assessor, project, task, inwin):
    diverse = [{"name": "Both", "tasks": [inwin.pk, task.pk], "beta": 0.1}]
    with pytest.raises(InvalidInputError, match="Close valve"):
        runs.start_run(actor=assessor, study=add_tree(assessor, project, [task_node("top", inwin)], diverse=diverse))


def test_an_undeveloped_event_keeps_a_tree_from_running(assessor, project):
    study = add_tree(assessor, project, [gate("top", "or", "later"), {"name": "later", "kind": "undeveloped"}])
    with pytest.raises(InvalidInputError, match=r"later.*undeveloped"):
        runs.start_run(actor=assessor, study=study)


def test_only_an_approval_counts_unless_drafts_are_asked_for(assessor, project):
    task = add_task(assessor, project, "M", "T")
    drafts.start_assessment(actor=assessor, task=task, answers=with_evidence(VALVE))
    study = alone(assessor, task)
    strict, trial = run_now(assessor, study), run_now(assessor, study, drafts=True)
    assert (strict.probability, strict.figures.tasks[task.pk].flags) == (1, ("unassessed",))
    assert (trial.probability, trial.figures.tasks[task.pk].flags) == (exactly(10 ** (-13 / 3)), ("draft",))


@pytest.mark.parametrize("way", ["withdrawn", "task archived", "module archived"])
def test_a_figure_that_may_not_be_used_counts_as_one(assessor, reviewer, inwin, way):
    study = alone(assessor, inwin)
    if way == "withdrawn":
        review.withdraw(actor=reviewer, assessment=inwin.assessments.get(), comment="Wrong")
    else:
        archiving.archive(actor=assessor, record=inwin if way == "task archived" else inwin.module)
    assert run_now(assessor, study).probability == run_now(assessor, study, drafts=True).probability == 1


def test_the_floor_holds_and_is_flagged(manager, assessor, project, inwin):
    study = alone(assessor, inwin)
    at_floor = run_now(assessor, study)
    projects.update_project(actor=manager, project=project, floor=1e-7, floor_reason="Field data")
    lowered = run_now(assessor, study)
    assert (at_floor.probability, at_floor.figures.tasks[inwin.pk].flags) == (1e-5, ("at_floor",))
    assert (lowered.probability, lowered.figures.tasks[inwin.pk].flags) == (exactly(10 ** (-16 / 3)), ())


@pytest.fixture
def pair(assessor, reviewer, project):
    def make(first, second, *diverse, **fields):
        tasks = [add_task(assessor, project, module, "Decide", **fields) for module in "AB"]
        for task, options in zip(tasks, (first, second), strict=True):
            if options:
                approve(assessor, reviewer, task, options)
        nodes = [gate("top", "and", "a", "b"), task_node("a", tasks[0]), task_node("b", tasks[1])]
        groups = [{"name": "Versions", "tasks": [task.pk for task in tasks], **group} for group in diverse]
        return add_tree(assessor, project, nodes, diverse=groups)

    return make


def test_different_tasks_are_independent_with_a_note(assessor, pair):
    study = pair(ONE_IN_A_HUNDRED, ONE_IN_A_THOUSAND)
    assert run_now(assessor, study).probability == exactly(1e-5)
    assert note_codes(study) == ["independent_tasks"]


@pytest.mark.parametrize(
    ("second", "beta", "expected"),
    [
        (ONE_IN_A_HUNDRED, 0, 1e-4),
        (ONE_IN_A_HUNDRED, 0.1, 0.001 + 0.009**2 / 0.999),
        (ONE_IN_A_HUNDRED, 1, 0.01),
        (ONE_IN_A_THOUSAND, 0.05, 0.0005 + 0.0095 * 0.0005 / 0.9995),
        (ONE_IN_A_THOUSAND, 0.5, 0.001),  # never worse than the better version alone
        (None, 0.1, 0.01),  # a version that counts as 1 helps nothing
    ],
)
def test_diverse_versions(assessor, pair, second, beta, expected):
    study = pair(ONE_IN_A_HUNDRED, second, {"beta": beta})
    result = run_now(assessor, study).result_data
    assert result["mission"]["probability"] == exactly(expected)
    assert result["gates"]["a"] == exactly(0.01)
    assert note_codes(study) == []


@pytest.mark.parametrize(("group", "both"), [({}, 0.2), ({"unexpected_input_beta": 0}, None)])
def test_diverse_versions_share_unexpected_input_unless_told_otherwise(assessor, pair, group, both):
    fields = {"unexpected_input_probability": 0.2, "unexpected_input_rationale": "Logs"}
    study = pair(ONE_IN_A_HUNDRED, ONE_IN_A_HUNDRED, {"beta": 0, **group}, **fields)
    assert run_now(assessor, study).probability == exactly(both + 0.8 * 1e-4 if both else (0.2 + 0.8 * 0.01) ** 2)


@given(st.lists(st.floats(1e-6, 1) | st.just(0.0), min_size=2, max_size=4), st.floats(0, 1))
def test_a_good_version_hides_nothing_of_what_worse_ones_share(probabilities, beta):
    events = split_common(dict(enumerate(probabilities)), beta)

    def any_event_of(*tasks):
        return 1 - math.prod(1 - p for subset, p in events.items() if set(tasks) <= set(subset))

    assert [any_event_of(task) for task in range(len(probabilities))] == pytest.approx(probabilities, rel=1e-6)
    for (one, first), (other, second) in combinations(enumerate(probabilities), 2):
        assert any_event_of(one, other) >= min(beta * max(first, second), first, second) * (1 - 1e-6) - 1e-15


def test_two_of_three_versions_fail_on_the_input_that_two_cannot_take(assessor, reviewer, project):
    exposed = {"unexpected_input_probability": 1e-3, "unexpected_input_rationale": "Logs"}
    tasks = [add_task(assessor, project, name, "Vote", **(exposed if name != "C" else {})) for name in "ABC"]
    for task in tasks:
        approve(assessor, reviewer, task, AT_FLOOR)
    nodes = [gate("top", "atleast", *"ABC", k=2), *map(task_node, "ABC", tasks)]
    study = add_tree(assessor, project, nodes, diverse=[{"name": "V", "tasks": [one.pk for one in tasks], "beta": 0.1}])
    assert run_now(assessor, study).probability == pytest.approx(1e-3 + 1e-6, rel=1e-5)


def test_a_task_under_a_not_is_no_cautious_figure(assessor, reviewer, project):
    task = add_task(assessor, project, "M", "T")
    study = add_tree(
        assessor, project, [gate("top", "and", "n", "x"), gate("n", "not", "t"), task_node("t", task), fixed("x", 0.01)]
    )
    with pytest.raises(ModelError, match="no result is given"):
        run_now(assessor, study)
    approve(assessor, reviewer, task, ONE_IN_A_HUNDRED)
    assert [warning["code"] for warning in run_now(assessor, study).result_data["warnings"]] == ["software_negated"]


def test_names_that_collide_stay_separate_events(assessor, reviewer, project):
    one, other = (add_task(assessor, project, "M", name) for name in ("a b", "a/b"))
    for task in (one, other):
        approve(assessor, reviewer, task, ONE_IN_A_HUNDRED)
    taken = "M-a_b-decision-logic"
    nodes = [gate("top", "and", "x", "y", taken), task_node("x", one), task_node("y", other), fixed(taken, 0.5)]
    assert run_now(assessor, add_tree(assessor, project, nodes)).probability == exactly(0.5e-4)


def test_what_hangs_loose_is_pointed_out(assessor, project, inwin):
    nodes = [gate("top", "or", "a"), gate("spare", "or", "a"), fixed("a", 0.1), task_node("forgotten", inwin)]
    (note,) = notes_on(compiled_now(add_tree(assessor, project, nodes, top="top").current_version()))
    assert note.message.endswith("“spare”, “forgotten”.")
