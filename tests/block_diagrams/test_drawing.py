import random
from itertools import combinations
from xml.etree import ElementTree

import pytest

from faulttree.diagram.base import Medium
from faulttree.diagram.block_diagram.diagram import BlockDrawing
from faulttree.diagram.shapes import Group
from faulttree.diagram.svg import svg_element
from tests.block_diagrams.building import blocks, compiled, group, result_of, revealed
from tests.block_diagrams.test_figures import random_diagram

NAMES = [f"b{number}" for number in range(300)]


def texts(drawing, medium):
    return [text.text for text in ElementTree.fromstring(svg_element(drawing.picture(1, medium))).iter("text")]


def outlines(shapes, x=0, y=0):
    """Of each box and each group's heading."""
    for shape in (shape for shape in shapes if isinstance(shape, Group)):
        if "data-node" in shape.attributes:
            (left, top), _, (right, bottom), _ = shape.shapes[0].steps
            yield x + shape.x + left, y + shape.y + top, x + shape.x + right, y + shape.y + bottom
        else:
            yield from outlines(shape.shapes, x + shape.x, y + shape.y)


def test_figures_and_marks_are_drawn_and_names_stay_text():
    nodes = [
        group("system", "series", "vote", "spares", "<a>"),
        group("vote", "m_of_n", "<a>", "b", "c", m=2),
        group("spares", "standby", "pump", units=5),
        revealed("pump", 1000, 10),
        *blocks(("<a>", "b", "c")),
    ]
    drawing = BlockDrawing(compiled(nodes), result_of(nodes))
    assert {"<a>", "2/3", "2×", "2.8e-2", "In service", "3 more waiting"} <= set(texts(drawing, Medium()))
    assert {"b", "vote"} & set(texts(drawing, Medium(interactive=True, collapsed={"vote"}))) == {"vote"}


@pytest.mark.parametrize(
    "nodes",
    [
        [group("s", "series", *NAMES), *blocks(NAMES)],
        [group("s", "m_of_n", *NAMES, m=290), *blocks(NAMES)],
        [
            *(group(f"g{at}", "parallel", name, f"g{at + 1}") for at, name in enumerate(NAMES)),
            *blocks([*NAMES, "g300"]),
        ],
    ],
    ids=["long", "wide", "deep"],
)
def test_a_large_diagram_is_split_over_sheets_that_fit_a_page(nodes):
    drawing = BlockDrawing(compiled(nodes), for_print=True)
    pictures = [drawing.picture(number, Medium()) for number in drawing.numbers]
    assert 1 < len(pictures) < 40
    assert all(picture.width < 940 and picture.height < 1100 for picture in pictures)
    assert {name: len(sheets) for name, _text, sheets in drawing.index()} == {node["name"]: 1 for node in nodes}
    assert all(drawing.used_on(number) for number in drawing.numbers[1:])


@pytest.mark.parametrize("seed", range(15))
def test_boxes_lie_on_their_sheet_and_never_overlap(seed):
    drawing = BlockDrawing(compiled(random_diagram(random.Random(seed))[1]))
    for picture in (drawing.picture(number, Medium()) for number in drawing.numbers):
        found = list(outlines(picture.shapes))
        assert found
        assert all(0 < a < c < picture.width and 0 < b < d < picture.height for a, b, c, d in found)
        assert not any(p[0] < q[2] and q[0] < p[2] and p[1] < q[3] and q[1] < p[3] for p, q in combinations(found, 2))
