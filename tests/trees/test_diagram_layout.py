from collections import Counter
from itertools import pairwise

import pytest

from benchmarks.diagram import bushy, chain, wide
from faulttree.diagram.shapes import Font
from faulttree.diagram.sheets import Sheets, SheetSize
from faulttree.diagram.text import lines_of, style_of
from faulttree.diagram.tidy import columns_of
from topaas.pdf.fonts import width_of

SMALL, LARGE = SheetSize(5, 5), SheetSize(16, 8)
TREES = {"bushy": bushy(300), "chain": chain(3000), **{f"wide{n}": wide(n) for n in (5, 6, 17, 25, 26, 126, 700)}}


def inputs_of(nodes):
    return {node["name"]: node["inputs"] for node in reversed(nodes) if "inputs" in node}


@pytest.mark.parametrize("size", [SMALL, LARGE])
@pytest.mark.parametrize("shape", TREES)
def test_following_the_transfers_gives_every_link_exactly_once(shape, size):
    inputs = inputs_of(TREES[shape])
    sheets, links = Sheets(inputs, ["g0"], size), Counter()
    for number in range(1, len(sheets.roots) + 1):
        spots = sheets.spots(number)
        for spot in spots:
            links.update((spot.part.name, spots[i].part.name) for i in spot.children if not spots[i].part.first)
            if spot.continued_on:
                assert sheets.roots[spot.continued_on - 1] == spot.part
                assert number in sheets.used_on[spot.continued_on]
    assert links == Counter((gate, name) for gate, names in inputs.items() for name in names)


@pytest.mark.parametrize("size", [SMALL, LARGE])
@pytest.mark.parametrize("shape", TREES)
def test_every_sheet_fits_and_nothing_overlaps_or_crosses(shape, size):
    sheets = Sheets(inputs_of(TREES[shape]), ["g0"], size)
    for number in range(1, len(sheets.roots) + 1):
        spots = sheets.spots(number)
        columns = columns_of([spot.children for spot in spots])
        assert 0 == min(columns) <= max(columns) <= size.columns - 1
        assert spots[-1].level < size.levels
        for (one, left), (other, right) in pairwise(zip(spots, columns, strict=True)):
            assert one.level < other.level or right - left >= 1
        for spot, column in zip(spots, columns, strict=True):
            assert not spot.children or column == (columns[spot.children[0]] + columns[spot.children[-1]]) / 2


def test_a_gate_used_twice_gets_its_own_sheet_and_another_top_comes_last():
    inputs = {"shared": ["x", "y"], "left": ["shared", "x"], "top": ["left", "shared"], "other": ["shared"]}
    sheets = Sheets(inputs, ["top", "other"], LARGE)
    assert [root.name for root in sheets.roots] == ["top", "shared", "other"]
    assert sheets.used_on == {1: [], 2: [1, 3], 3: []}
    assert [sheets.find("y", 1), sheets.find("x", 2), sheets.find("x", 3), sheets.find("gone", 9)] == [2, 2, 1, 1]
    assert [spot.part.name for spot in sheets.spots(1, {"left"})] == ["top", "left", "shared"]


@pytest.mark.parametrize("text", ["word " * 500, "W" * 500, "i" * 5000])
def test_long_text_stays_in_its_box_and_shows_that_it_is_cut(text):
    lines = lines_of(text, Font(11), 130, 3)
    assert len(lines) == 3
    assert lines[-1].endswith("…")
    assert max(width_of(line, style_of(Font(11))) for line in lines) <= 130


def test_a_long_name_breaks_at_its_joints():
    assert lines_of("INWIN-Send_close-unexpected-input", Font(11), 130, 3) == ["INWIN-Send_close-", "unexpected-input"]
