import pytest

from faulttree.studies.merging import merge
from faulttree.studies.tree.reading import read_tree
from tests.trees.building import fixed, gate

A, B, C, D = (fixed(name, 0.1 + number / 100) for number, name in enumerate("abcd"))


def content(*nodes, **settings):
    return read_tree({"nodes": nodes, **settings}).as_data()


BASE = content(gate("top", "or", "a", "b"), A, B)


def test_changes_to_different_things_are_all_kept():
    mine = content(gate("top", "or", "a", "b", "c"), fixed("a", 0.2), B, C, mission_time=24)
    theirs = content(gate("top", "or", "a", "d"), A, D, error_factor=3)
    expected = content(gate("top", "or", "a", "c", "d"), fixed("a", 0.2), D, C, mission_time=24, error_factor=3)
    assert merge(BASE, mine, theirs) == (expected, [])


def test_the_same_change_on_both_sides_is_no_clash():
    same = content(gate("top", "and", "a", "c"), A, C)
    assert merge(BASE, same, same) == (same, [])


@pytest.mark.parametrize(
    ("mine", "theirs", "key"),
    [
        (content(BASE["nodes"][0], fixed("a", 0.2), B), content(BASE["nodes"][0], fixed("a", 0.3), B), "nodes.a"),
        (BASE | {"mission_time": 1.0}, BASE | {"mission_time": 2.0}, ".mission_time"),
    ],
)
def test_a_clash_goes_the_way_that_is_chosen(mine, theirs, key):
    merged, clashes = merge(BASE, mine, theirs)
    assert (merged, [(clash.key, clash.both_added) for clash in clashes]) == (mine, [(key, False)])
    assert merge(BASE, mine, theirs, [key])[0] == theirs


@pytest.mark.parametrize(
    ("mine", "theirs", "key"),
    [
        ([gate("top", "or", "a", "b", "c"), A, B, C], [gate("top", "and", "a", "b"), A, B], "nodes.top"),
        ([gate("top", "or", "c", "b"), C, B], [gate("top", "or", "d", "b"), D, B], "nodes.top"),
        ([gate("top", "or", "b"), B], [gate("top", "or", "a", "b"), fixed("a", 0.9), B], "nodes.a"),
    ],
    ids=["input for a gate that changed kind", "two new names for one input", "removed and changed"],
)
def test_what_could_change_the_meaning_is_asked(mine, theirs, key):
    assert [clash.key for clash in merge(BASE, content(*mine), content(*theirs))[1]] == [key]


def test_two_new_things_of_one_name_are_pointed_out():
    mine, theirs = (content(gate("top", "or", "a", "b", "c"), A, B, fixed("c", figure)) for figure in (0.1, 0.2))
    assert [(clash.key, clash.both_added) for clash in merge(BASE, mine, theirs)[1]] == [("nodes.c", True)]


def test_what_one_removed_and_the_other_reused_stays():
    base = content(gate("top", "or", "g", "h"), gate("g", "or", "a"), gate("h", "or", "b"), A, B)
    mine = content(gate("top", "or", "h"), gate("h", "or", "b"), B)
    theirs = content(gate("top", "or", "g", "h"), gate("g", "or", "a"), gate("h", "or", "b", "g"), A, B)
    expected = content(gate("top", "or", "h"), gate("h", "or", "b", "g"), B, gate("g", "or", "a"), A)
    assert merge(base, mine, theirs) == (expected, [])


def powered(power, *also_under_h):
    gates = gate("top", "and", "g", "h"), gate("g", "or", "a", power["name"]), gate("h", "or", "b", *also_under_h)
    return content(*gates, A, B, power)


def by_name(data):
    return {node["name"]: node for node in data["nodes"]}


@pytest.mark.parametrize("turn", [1, -1])
def test_a_renamed_event_that_the_other_reused_and_raised_stays_one_event(turn):
    edits = powered(fixed("mains", 1e-3)), powered(fixed("power", 0.1), "power")
    merged, clashes = merge(powered(fixed("power", 1e-3)), *edits[::turn])
    assert (by_name(merged), clashes) == (by_name(powered(fixed("mains", 0.1), "mains")), [])


def test_what_may_have_been_renamed_is_asked():
    sides = powered(fixed("power", 1e-3)), powered(fixed("mains", 2e-3)), powered(fixed("power", 1e-3), "power")
    merged, clashes = merge(*sides)
    assert (by_name(merged), [(one.key, one.maybe_renamed) for one in clashes]) == (
        by_name(sides[1]),
        [("nodes.power", True)],
    )
    assert by_name(merge(*sides, ["nodes.power"])[0])["h"]["inputs"] == ["b", "power"]
