"""Two edits of one version of a tree, joined by the names of their parts."""

from collections.abc import Collection, Mapping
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

    @property
    def key(self) -> str:
        return f"{self.part}.{self.name}"


def merge(
    base: Mapping[str, Any], mine: Mapping[str, Any], theirs: Mapping[str, Any], keep_theirs: Collection[str] = ()
) -> tuple[dict[str, Any], list[Clash]]:
    """Each is a document's `as_data()`. Mine wins a clash, unless its key is in `keep_theirs`."""
    clashes: list[Clash] = []

    def settle(part: str, name: str, old: _Part | None, own: _Part | None, other: _Part | None) -> Any:
        if old in (own, other) or own == other:
            return other if own == old else own
        if old and own and other and (gate := _joined_gate(old, own, other)):
            return gate
        clashes.append(clash := Clash(part, name, own, other, both_added=old is None))
        return other if clash.key in keep_theirs else own

    merged: dict[str, Any] = {}
    for key, value in mine.items():
        if isinstance(value, list):
            sides = [_by_name(side[key]) for side in (base, mine, theirs)]
            settled = (settle(key, name, *(side.get(name) for side in sides)) for name in sides[2] | sides[1])
            merged[key] = [part for part in settled if part]
        else:
            merged |= settle("", key, *({key: side[key]} for side in (base, mine, theirs)))
    _bring_back_used(merged, _by_name(theirs["nodes"]) | _by_name(mine["nodes"]))
    return merged, clashes


def _by_name(parts: list[_Part]) -> dict[str, _Part]:
    return {part["name"]: part for part in parts}


def _joined_gate(old: _Part, own: _Part, other: _Part) -> _Part | None:
    """Only if both changed no more than its inputs: an input meant for an OR must not slip into an AND."""
    rest = [{**side, "inputs": None} for side in (old, own, other)]
    if old.get("kind") not in GATE_KINDS or not rest[0] == rest[1] == rest[2]:
        return None
    before, mine, theirs = (side.get("inputs", []) for side in (old, own, other))
    removed = (set(before) - set(mine)) | (set(before) - set(theirs))
    added_by_both = set(mine) - set(before) and set(theirs) - set(before)
    # Two replacements of one input, such as two new names for it, would count it twice.
    if added_by_both and set(before) - set(mine) - set(theirs):
        return None
    return {**own, "inputs": [name for name in dict.fromkeys((*mine, *theirs)) if name not in removed]}


def _bring_back_used(merged: dict[str, Any], known: dict[str, _Part]) -> None:
    """What one side removed, the other may have put under another gate."""
    nodes = merged["nodes"]
    present = set(_by_name(nodes))
    for node in nodes:
        for name in node.get("inputs", ()):
            if name not in present and name in known:
                present.add(name)
                nodes.append(known[name])
