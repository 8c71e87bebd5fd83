from itertools import combinations

import pytest

from faulttree.engine.elements import Component
from faulttree.studies.figures import ComponentFigure, Figures, TaskFigure
from faulttree.studies.kinds import read_study
from faulttree.studies.merging import merge
from faulttree.studies.tree.notes import notes_on
from tests.block_diagrams.building import blocks, compiled, group, link, revealed
from topaas.errors import InvalidInputError

PUMP, STANDBY = revealed("a", 1000, 10), group("s", "standby", "a", units=2)
COMPONENT = {"name": "a", "kind": "component", "component": 7}
HIDDEN = PUMP | {"kind": "hidden", "test_interval": 10, "test_duration": 11}


def network(*ends):
    links = [link(f"l{number}", *pair, "a") for number, pair in enumerate(ends)]
    return [group("n", "network", *(one["name"] for one in links)), *links, PUMP]


@pytest.mark.parametrize(
    ("nodes", "path", "words"),
    [
        ([], "nodes", "from 1 to"),
        (["a"], "nodes.0", "Give an object"),
        ([group("s", "m_of_n", *"ab", m=3), *blocks("ab")], "nodes.0.m", "number of parts, 2. It is 3"),
        ([group("s", "m_of_n", *"ab", m=0), *blocks("ab")], "nodes.0.m", "from 1"),
        ([group("s", "series", "a", m=1), PUMP], "nodes.0.m", "does not take"),
        ([group("s", "or", "a"), PUMP], "nodes.0.kind", "Choose one of: series"),
        ([group("s", "series")], "nodes.0.inputs", "empty"),
        ([group("s", "series", "x")], "nodes.0.inputs", "no block or group “x”"),
        ([group("s", "parallel", "a", "a"), PUMP], "nodes.0.inputs", "more than once"),
        ([group("s", "series", "t"), group("t", "series", "s")], "nodes.0.inputs", "s → t → s"),
        ([group("s", "series", "a"), PUMP, PUMP], "nodes.2.name", "have this name"),
        ([*blocks("b"), group("s", "series", "a"), PUMP], "nodes.0.name", "not connected to “s”"),
        ([group("s", "bridge", *"abcd"), *blocks("abcd")], "nodes.0.inputs", "five parts, not 4"),
        ([PUMP | {"repair_time": -1}], "nodes.0.repair_time", "at least 0"),
        ([HIDDEN], "nodes.0.test_duration", "longer than"),
        ([group("s", "series", "a"), COMPONENT], "nodes.1.component", "no component with the id 7"),
        ([STANDBY, COMPONENT], "nodes.1.component", "no component with the id 7"),
        ([STANDBY | {"units": 1}, PUMP], "nodes.0.units", "from 2"),
        ([STANDBY, {"name": "a", "kind": "task", "task": 1}], "nodes.1.kind", "fails on the same input"),
        ([STANDBY, *blocks("a")], "nodes.1.kind", "revealed failures"),
        ([STANDBY, PUMP, group("t", "parallel", "s", "a")], "nodes.1.kind", "used elsewhere"),
        ([STANDBY, COMPONENT, COMPONENT | {"name": "b"}, group("t", "parallel", *"sb")], "nodes.1.kind", "elsewhere"),
        ([group("n", "network", "a"), PUMP], "nodes.1.kind", "only links"),
        ([link("l", "in", "out", "a"), PUMP], "nodes.0.kind", "belongs in a network"),
        (network(("in", "in")), "nodes.1.end", "different points"),
        (network(("in", "p"), ("P", "out")), "nodes.0.inputs", "No route"),
        (network(("in", "out"), ("in", "p")), "nodes.0.inputs", "Check their points: “l1”"),
        (network(*combinations(("in", *"pqrstu", "out"), 2)), "nodes.0.inputs", "more than 500 routes"),
        (network(*[("in", "out")] * 31), "nodes.0.inputs", "at most 30 links"),
    ],
)
def test_impossible_input_is_refused_at_its_field(nodes, path, words):
    with pytest.raises(InvalidInputError) as refusal:
        compiled(nodes)
    assert words in " ".join(refusal.value.errors[path])


def figures_with(failure, **tasks):
    return Figures(floor=1e-5, components={7: ComponentFigure(name="Pump", failure=failure)}, **tasks)


def test_a_standby_whose_component_became_another_kind_cannot_run():
    (obstacle,) = compiled([STANDBY, COMPONENT], figures_with(Component("fixed", probability=0.1))).obstacles
    assert obstacle.place == "“s”"
    assert "revealed failures" in obstacle.message


def test_a_standby_of_a_tasks_host_is_remarked_on():
    tasks = {1: TaskFigure(name="Close", module="PLC", hosts=(7,))}
    figures = figures_with(Component("revealed", mtbf=1000, repair_time=10), tasks=tasks)
    nodes = [group("top", "parallel", "s", "t"), STANDBY, COMPONENT, {"name": "t", "kind": "task", "task": 1}]
    assert "standby_shared" in {note.code for note in notes_on(compiled(nodes, figures))}


def test_added_gates_do_not_take_the_name_of_a_block():
    names = ["s-cut1", *"bcde"]
    tree = compiled([group("s", "bridge", *names), *blocks(names)]).document
    assert tree.by_name["s-cut1"].kind == "fixed"
    assert len(tree.by_name) == 10


def test_blocks_that_two_people_add_to_one_series_are_merged():
    def series(names):
        return read_study("block_diagram", {"nodes": [group("s", "series", *names), *blocks(names)]}).as_data()

    merged, clashes = merge(series("a"), series("ab"), series("ac"))
    assert not clashes
    assert read_study("block_diagram", merged).by_name["s"].inputs == ("a", "b", "c")
