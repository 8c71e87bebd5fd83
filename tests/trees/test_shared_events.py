"""What modules rely on is common to all their users. Each approved task here claims the floor, 1e-5."""

import math

import pytest

from faulttree.services import components
from faulttree.staleness import is_stale
from tests.trees.building import AT_FLOOR, add_task, add_tree, approve, gate, run_now, task_node
from topaas.accounts.services import archiving

TASK = 1e-5


def either(*probabilities):
    return 1 - math.prod(1 - probability for probability in probabilities)


@pytest.fixture
def part(assessor, project):
    def add(name, probability):
        fields = {"name": name, "kind": "fixed", "probability": probability}
        return components.create_component(actor=assessor, project=project, **fields)

    return add


@pytest.fixture
def rely(assessor):
    def add(user, role="library", **target):
        ids = {f"{key}_id": record.pk for key, record in target.items()}
        return components.add_dependency(actor=assessor, module=user.module, role=role, **ids)

    return add


@pytest.fixture
def library(assessor, reviewer, project):
    def add(name):
        task = add_task(assessor, project, name, "Serve")
        approve(assessor, reviewer, task, AT_FLOOR)
        return task

    return add


@pytest.fixture
def redundant(assessor, project, inwin, process):
    return add_tree(assessor, project, [gate("top", "and", "a", "b"), task_node("a", inwin), task_node("b", process)])


def fails_with(assessor, study, expected):
    return run_now(assessor, study).probability == pytest.approx(expected, rel=1e-9)


@pytest.mark.parametrize("role", ["host", "library"])
def test_a_shared_component_is_one_event(assessor, redundant, inwin, process, part, rely, role):
    shared = part("Shared", 1e-3)
    rely(inwin, role, component=shared)
    assert fails_with(assessor, redundant, either(TASK, 1e-3) * TASK)
    rely(process, role, component=shared)
    assert fails_with(assessor, redundant, either(1e-3, TASK**2))


def test_a_shared_task_is_one_event_and_counts_as_1_once_archived(assessor, redundant, inwin, process, library, rely):
    maths = library("Maths")
    rely(inwin, task=maths)
    rely(process, task=maths)
    assert fails_with(assessor, redundant, either(TASK, TASK**2))
    archiving.archive(actor=assessor, record=maths)
    assert fails_with(assessor, redundant, 1)


def test_a_copy_on_its_own_host_protects_against_hardware_only(assessor, project, inwin, part, rely):
    rely(inwin, "host", component=part("North", 0.01))
    rely(inwin, component=part("Runtime", 1e-4))
    nodes = [gate("top", "and", "a", "b"), task_node("a", inwin)]
    together = add_tree(assessor, project, [*nodes, task_node("b", inwin)], "Together")
    apart = add_tree(assessor, project, [*nodes, task_node("b", inwin, host=part("South", 0.02).pk)], "Apart")
    assert fails_with(assessor, together, either(TASK, 1e-4, 0.01))
    assert fails_with(assessor, apart, either(TASK, 1e-4, 0.01 * 0.02))


def test_libraries_of_libraries_count_once_even_in_a_cycle(assessor, redundant, inwin, process, library, part, rely):
    maths, memory = library("Maths"), library("Memory")
    rely(inwin, task=maths)
    rely(maths, task=memory)
    rely(memory, "host", component=part("Server", 1e-3))
    rely(process, task=memory)
    assert fails_with(assessor, redundant, either(TASK, 1e-3, either(TASK, TASK) * TASK))
    rely(memory, task=inwin)
    assert fails_with(assessor, redundant, either(TASK, TASK, TASK, 1e-3))


def test_an_archived_host_goes_on_counting(assessor, tree, process, part, rely):
    rely(process, "host", component=(server := part("Server", 1e-3)))
    archiving.archive(actor=assessor, record=server)
    assert fails_with(assessor, tree, either(TASK, TASK, 1e-3))


def test_a_changed_component_or_dependency_makes_a_run_stale(assessor, tree, inwin, part, rely):
    run, server = run_now(assessor, tree), part("Server", 1e-3)
    assert not is_stale(run)
    dependency = rely(inwin, "host", component=server)
    assert is_stale(run)
    run = run_now(assessor, tree)
    components.update_component(actor=assessor, component=server, name="Main server", source="Invented")
    assert not is_stale(run)
    components.update_component(actor=assessor, component=server, probability=2e-3)
    assert is_stale(run)
    run = run_now(assessor, tree)
    archiving.archive(actor=assessor, record=dependency)
    assert is_stale(run)
