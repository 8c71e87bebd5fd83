import pytest

from tests.trees.building import AT_FLOOR, add_task, add_tree, approve, gate, task_node


@pytest.fixture
def inwin(assessor, reviewer, project):
    task = add_task(assessor, project, "INWIN", "Send close")
    approve(assessor, reviewer, task, AT_FLOOR)
    return task


@pytest.fixture
def process(assessor, reviewer, project):
    task = add_task(assessor, project, "PROCESS", "Close gates")
    approve(assessor, reviewer, task, AT_FLOOR)
    return task


@pytest.fixture
def tree(assessor, project, inwin, process):
    """The report's redundant Eastern Scheldt closure."""
    nodes = [
        gate("top", "or", "no-order", "PROCESS"),
        gate("no-order", "and", "INWIN-A", "INWIN-B"),
        task_node("INWIN-A", inwin),
        task_node("INWIN-B", inwin),
        task_node("PROCESS", process),
    ]
    return add_tree(assessor, project, nodes, target=1e-4)
