"""Two edits of one version of a tree, joined by the names of their parts."""

from collections import defaultdict
from collections.abc import Collection, Iterator, Mapping
from dataclasses import dataclass
from typing import Any

from faulttree.studies.tree.document import GATE_KINDS

_Part = dict[str, Any]


@dataclass(frozen=True)
class Clash:
    """Both changed it, differently. A side that removed it is None; a setting is given as {name: value}."""

    part: str
    name: str
    mine: _Part | None
    theirs: _Part | None
    both_added: bool
    """Then they may be two different things that happen to have one name."""
    maybe_renamed: bool = False
    """One side removed it and added something, and the other gave it a new use. It may be that new thing."""

    @property
    def key(self) -> str:
        return f"{self.part}.{self.name}"


def merge(
    base: Mapping[str, Any], mine: Mapping[str, Any], theirs: Mapping[str, Any], keep_theirs: Collection[str] = ()
) -> tuple[dict[str, Any], list[Clash]]:
    """Each is a document's `as_data()`. Mine wins a clash, unless its key is in `keep_theirs`."""
    own_names, other_names = _renames(base, mine, theirs), _renames(base, theirs, mine)
    base, mine, theirs = (
        _renamed(base, own_names | other_names),
        _renamed(mine, other_names),
        _renamed(theirs, own_names),
    )
    clashes: list[Clash] = []

    def settle(part: str, name: str, old: _Part | None, own: _Part | None, other: _Part | None) -> Any:
        if old in (own, other) or own == other:
            return other if own == old else own
        if old and own and other and (gate := _joined_gate(old, own, other)):
            return gate
        clashes.append(clash := Clash(part, name, own, other, both_added=old is None))
        return other if clash.key in keep_theirs else own

    merged: dict[str, Any] = {}
    for key, value in {**theirs, **mine}.items():
        if isinstance(value, list):
            sides = [_by_name(side[key]) for side in (base, mine, theirs)]
            # The order of an event tree's questions has a meaning, so it comes from the side that changed it.
            order = sides[1] | sides[2] if list(sides[0]) == list(sides[2]) else sides[2] | sides[1]
            settled = (settle(key, name, *(side.get(name) for side in sides)) for name in order)
            merged[key] = [part for part in settled if part]
        else:
            merged |= settle("", key, *({key: side.get(key)} for side in (base, mine, theirs)))
    old, own, other = (_by_name(side.get("nodes", [])) for side in (base, mine, theirs))
    asked = {clash.key for clash in clashes}
    clashes += (clash for clash in _bring_back_used(merged, old, own, other, keep_theirs) if clash.key not in asked)
    return merged, clashes


def _by_name(parts: list[_Part]) -> dict[str, _Part]:
    return {part["name"]: part for part in parts}


def _joined_gate(old: _Part, own: _Part, other: _Part) -> _Part | None:
    """Only if both changed no more than its inputs: an input meant for an OR must not slip into an AND."""
    rest = [{**side, "inputs": None} for side in (old, own, other)]
    if old.get("kind") not in (*GATE_KINDS, "series", "parallel") or not rest[0] == rest[1] == rest[2]:
        return None
    before, mine, theirs = (side.get("inputs", []) for side in (old, own, other))
    removed = (set(before) - set(mine)) | (set(before) - set(theirs))
    added_by_both = set(mine) - set(before) and set(theirs) - set(before)
    # Two replacements of one input, such as two new names for it, would count it twice.
    if added_by_both and set(before) - set(mine) - set(theirs):
        return None
    return {**own, "inputs": [name for name in dict.fromkeys((*mine, *theirs)) if name not in removed]}


def _renames(base: Mapping[str, Any], side: Mapping[str, Any], other: Mapping[str, Any]) -> dict[str, str]:
    """Nodes that `side` has under a new name and otherwise unchanged. Taken for two, one event would count apart."""
    old, new, others = (_by_name(content.get("nodes", [])) for content in (base, side, other))
    gone: dict[str, list[str]] = defaultdict(list)
    come: dict[str, list[str]] = defaultdict(list)
    for name in old.keys() ^ new.keys():
        (gone if name in old else come)[repr({**(old | new)[name], "name": ""})].append(name)
    pairs = (names + come[key] for key, names in gone.items() if len(names) == len(come[key]) == 1)
    return {before: after for before, after in pairs if before in others and after not in others}


def _renamed(content: Mapping[str, Any], names: Mapping[str, str]) -> Mapping[str, Any]:
    def within(part: Mapping[str, Any], *keys: str) -> _Part:
        lists = {key: [names.get(one, one) for one in part[key]] for key in ("inputs", "members") if key in part}
        return {**part, **lists, **{key: names.get(part[key], part[key]) for key in keys if key in part}}

    if not names:
        return content
    groups = {"ccf_groups": [within(group) for group in content["ccf_groups"]]} if "ccf_groups" in content else {}
    return within(content, "top") | groups | {"nodes": [within(node, "name") for node in content["nodes"]]}


def _bring_back_used(
    merged: dict[str, Any], base: _Part, mine: _Part, theirs: _Part, keep_theirs: Collection[str]
) -> Iterator[Clash]:
    """What one side removed, the other may have put under another gate."""
    nodes, known = merged.get("nodes", []), theirs | mine
    present, dropped = set(_by_name(nodes)), set()
    for index, node in enumerate(nodes):
        for name in node.get("inputs", ()):
            if name in present or name in dropped or name not in known:
                continue
            clash = Clash("nodes", name, mine.get(name), theirs.get(name), both_added=False, maybe_renamed=True)
            ask = bool((theirs if name in mine else mine).keys() - base.keys())
            yield from [clash] if ask else ()
            if ask and (clash.theirs if clash.key in keep_theirs else clash.mine) is None:
                dropped.add(name)
            else:
                present.add(name)
                nodes.append(known[name])
        if dropped.intersection(node.get("inputs", ())):
            nodes[index] = {**node, "inputs": [name for name in node["inputs"] if name not in dropped]}
