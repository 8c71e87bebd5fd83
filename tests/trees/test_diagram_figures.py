"""What the diagram says about each node, in SVG and in the PDF."""

from xml.etree import ElementTree

import pytest

from benchmarks.diagram import chain
from faulttree.diagram.pdf import TALLEST
from faulttree.diagram.svg import svg_file
from faulttree.diagram.tree.diagram import TreeDiagram
from faulttree.dossier.diagram import MOST_SHEETS, diagram_blocks
from faulttree.engine import Limits
from faulttree.studies.figures import Figures, TaskFigure
from faulttree.studies.options import Options
from faulttree.studies.tree.calculation import calculate
from faulttree.studies.tree.compiling import compile_tree
from faulttree.studies.tree.reading import read_tree
from tests.trees.building import fixed, gate
from topaas.pdf.content import TEXT_WIDTH, Document, Drawing, Label, Notice, Outline, Section
from topaas.pdf.rendering import render

PUMPS = [
    gate("top", "or", "both", "power", "guarded"),
    gate("both", "and", "a", "b"),
    gate("guarded", "and", "a", "off"),
    fixed("a", 0.2),
    fixed("b", 0.3),
    fixed("power", 0.01),
    {"name": "off", "kind": "house", "probability": 0},
]


def compiled(nodes, tasks=None, **content):
    return compile_tree(read_tree({"nodes": nodes, **content}), Figures(floor=1e-5, tasks=tasks or {}))


def result_of(tree):
    return calculate(tree, Options(), schemes={}, limits=Limits())


def texts_by_node(diagram):
    root = ElementTree.fromstring(svg_file(diagram.poster("Title", "", []), "Title"))
    nodes = root.iterfind(".//*[@data-node]")
    return {node.get("data-node"): [text.text for text in node.iterfind(".//{*}text")] for node in nodes}


def test_a_run_puts_its_probability_on_every_gate_and_stars_the_dominant_cut_set():
    tree = compiled(PUMPS)
    assert texts_by_node(TreeDiagram(tree, result_of(tree))) == {
        "top": ["top", "6.9e-2", "OR", "★"],  # 1 − 0.94 · 0.99
        "both": ["both", "6.0e-2", "AND", "★"],
        "guarded": ["guarded", "0", "AND"],
        "a": ["a", "0.20", "2×", "★"],
        "b": ["b", "0.30", "★"],
        "power": ["power", "1.0e-2"],
        "off": ["off", "False"],
    }


def test_without_a_run_only_events_have_figures():
    texts = texts_by_node(TreeDiagram(compiled(PUMPS)))
    assert (texts["top"], texts["both"], texts["b"]) == (["top", "OR"], ["both", "AND"], ["b", "0.30"])


def test_an_inexact_top_shows_a_bound_that_is_rounded_up():
    tree = compiled(PUMPS)
    result = {"events": {}, "tops": [{"name": "top", "probability": 0.0704, "exact": False}]}
    diagram = TreeDiagram(tree, result)
    texts = texts_by_node(diagram)
    assert (texts["top"], texts["both"]) == (["top", "≤ 7.1e-2", "OR"], ["both", "AND"])
    assert diagram.remarks() == ["The probabilities of the gates did not fit this run's limits."]


def test_a_missing_figure_never_shows_as_a_number_not_even_through_a_diverse_version():
    tasks = {
        1: TaskFigure(name="t", module="A", decision_logic=1e-3, unexpected_input=None, assessment=7),
        2: TaskFigure(name="t", module="B", unexpected_input=0.01),
    }
    nodes = [gate("top", "and", "A", "B", "later"), {"name": "later", "kind": "undeveloped"}]
    nodes += [{"name": "A", "kind": "task", "task": 1}, {"name": "B", "kind": "task", "task": 2}]
    tree = compiled(nodes, tasks, diverse=[{"name": "pair", "tasks": [1, 2], "beta": 0.1}])
    facts = TreeDiagram(tree, address=lambda route, pk: f"{route} {pk}").facts
    for name in ("later", "A-t-unexpected-input", "B-t-unexpected-input", "pair-common-unexpected-input"):
        assert facts.about(name).figure == "Figure missing"
    assert [facts.about(name).figure for name in ("A", "B", "B-t-decision-logic")] == ["", "Counts as 1", "Counts as 1"]
    assert [facts.about(f"{module}-t-decision-logic").link for module in "AB"] == ["assessment 7", "task 2"]


def test_a_common_cause_marks_the_members_that_it_fails():
    nodes = [gate("top", "atleast", "a", "b", "c", k=2), fixed("c", 1e-6)]
    nodes += ({"name": name, "kind": "member"} for name in "ab")
    group = {"name": "pumps", "model": "beta-factor", "members": ["a", "b"], "probability": 0.002, "factors": [0.1]}
    tree = compiled(nodes, ccf_groups=[group])
    texts = texts_by_node(TreeDiagram(tree, result_of(tree)))
    assert (texts["a"], texts["top"][-2:], texts["c"]) == (["a", "2.0e-3", "CCF", "★"], ["2/3", "★"], ["c", "1.0e-6"])


def test_any_text_stays_text():
    name = "<b a=\"'>&]]>"
    root = ElementTree.fromstring(
        svg_file(TreeDiagram(compiled([gate("top", "not", name), fixed(name, 0.5)])).poster("\x01", "", []), name)
    )
    assert root.find("{*}title").text == name
    assert [node.get("data-node") for node in root.iterfind(".//*[@data-node]")] == ["top", name]
    assert {element.tag.split("}")[1] for element in root.iter()} == {"svg", "title", "g", "path", "text"}


@pytest.mark.parametrize(("gates", "capped"), [(12, False), (200, True)])
def test_the_pdf_keeps_within_the_page_and_says_what_it_leaves_out(gates, capped):
    blocks = diagram_blocks("tree", compiled(chain(gates)), None)
    *sheets, legend = [block for block in blocks if isinstance(block, Drawing)]
    assert len(sheets) == (MOST_SHEETS if capped else 3)
    assert any(isinstance(block, Notice) and "30 of the 50 sheets" in block.text for block in blocks) == capped
    labels = [shape for sheet in sheets for shape in sheet.shapes if isinstance(shape, Label)]
    assert ("not printed" in {label.text for label in labels}) == capped
    assert min(label.style.size for label in labels) >= 6
    for drawing in (*sheets, legend):
        assert drawing.height <= TALLEST
        for outline in (shape for shape in drawing.shapes if isinstance(shape, Outline)):
            assert all(0 <= outline.x + step[-2] <= TEXT_WIDTH for step in outline.steps)
            assert all(0 <= outline.y + step[-1] <= drawing.height for step in outline.steps)
    assert render(Document("Title", "", "", "", [Section("", "Tree", "Tree", blocks)])).startswith(b"%PDF")
