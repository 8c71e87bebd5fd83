import pytest

from faulttree.studies.tree.document import Node, TreeDocument
from faulttree.studies.tree.links import Catalogue, Target
from faulttree.studies.tree.matching import suggest

CATALOGUE = Catalogue(
    {1: ("INWIN", "Send close"), 2: ("PSI", "Décide"), 3: ("PSI", "Log"), 4: ("PLC 1", "Run"), 5: ("PLC 2", "Run")},
    {1: "Pump"},
)


def suggested(*nodes):
    return {name: one.target for name, one in suggest(TreeDocument(nodes), CATALOGUE).items()}


@pytest.mark.parametrize(
    ("name", "task"),
    [
        *((name, 1) for name in ("inwin", "INWIN-B", "INWIN2", "SendClose", "SW_INWIN_A_faalt", "Plant.INWIN")),
        ("INWIN-Send_close-decision-logic", 1),
        ("psi.decide", 2),
        ("PLC-2", 5),
        *((name, None) for name in ("PSI", "Run", "PLC-3", "INWIN-hardware", "Pump-A", "---")),
    ],
)
def test_names(name, task):
    assert suggested(Node(name, "undeveloped")).get(name) == (task and Target("task", task))


def test_a_component_needs_its_own_name():
    assert suggested(Node("pump", "undeveloped")) == {"pump": Target("component", 1)}


def test_events_go_before_the_gate_above_them():
    nodes = Node("INWIN", "or", inputs=("INWIN-SW", "cpu")), Node("INWIN-SW", "undeveloped"), Node("cpu", "undeveloped")
    assert list(suggested(*nodes)) == ["INWIN-SW"]
