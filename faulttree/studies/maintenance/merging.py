"""Two edits of one supply network. A renamed component that was taken for two would be redundancy that is not there."""

from collections import defaultdict
from collections.abc import Callable, Collection, Iterator, Mapping
from dataclasses import replace
from typing import Any

from faulttree.studies.merging import Clash, merge

_Content = Mapping[str, Any]
_Part = dict[str, Any]
Merge = Callable[[_Content, _Content, _Content, Collection[str]], tuple[dict[str, Any], list[Clash]]]

_LISTS = ("variables", "components", "kpis")
"""Variables first: the others are recognised by them."""
_RELATIONS = ("provides", "requires")
_PROPOSAL = "new_name"


def merge_networks(
    base: _Content, mine: _Content, theirs: _Content, keep_theirs: Collection[str] = ()
) -> tuple[dict[str, Any], list[Clash]]:
    """As `merge`, once all three sides call each part by the same name."""
    for key in _LISTS:
        own, other = _renames(key, base, mine, theirs), _renames(key, base, theirs, mine)
        disputed = {old for old in own.keys() & other.keys() if own[old] != other[old]}
        agreed = {old: new for old, new in (own | other).items() if old not in disputed}
        base = _renamed(base, key, agreed)
        mine = _proposing(_renamed(mine, key, agreed), key, {own[old]: old for old in disputed})
        theirs = _proposing(_renamed(theirs, key, agreed), key, {other[old]: old for old in disputed})
    merged, clashes = merge(base, mine, theirs, keep_theirs)
    for key in _LISTS:
        chosen = {part["name"]: part[_PROPOSAL] for part in merged[key] if _PROPOSAL in part}
        merged[key] = [{field: part[field] for field in part if field != _PROPOSAL} for part in merged[key]]
        merged = _renamed(merged, key, chosen)
    return merged, [replace(clash, maybe_renamed=_may_be_renamed(clash, base, mine, theirs)) for clash in clashes]


def _proposing(content: _Content, key: str, old_names: Mapping[str, str]) -> _Content:
    """A part that each side calls differently gets its old name back and its new one as a field, and so clashes."""
    parts = [{_PROPOSAL: part["name"]} | part if part["name"] in old_names else part for part in content[key]]
    return _renamed({**content, key: parts}, key, old_names)


def _may_be_renamed(clash: Clash, base: _Content, mine: _Content, theirs: _Content) -> bool:
    remover = mine if clash.mine is None else theirs if clash.theirs is None else base
    return clash.part == "components" and bool(_names(remover, clash.part) - _names(base, clash.part))


def _names(content: _Content, key: str) -> set[str]:
    return {part["name"] for part in content[key]}


def _renames(key: str, base: _Content, side: _Content, other: _Content) -> dict[str, str]:
    """What `side` removed, with what it added in its place: first what is all the same, then what does the same job."""
    found: dict[str, str] = {}
    old, new = _names(base, key), _names(side, key)
    for likeness in (_all_but_the_name, _job):
        gone = _grouped(key, base, old - new - found.keys(), likeness)
        come = _grouped(key, side, new - old - set(found.values()), likeness)
        for alike, before in gone.items():
            # Twins keep their order. If one of them is gone for good, nothing tells which.
            if len(before) <= len(come[alike]):
                found |= zip(before, come[alike], strict=False)
    others = _names(other, key)
    return {before: after for before, after in found.items() if not (before in others and after in others)}


def _grouped(
    key: str, content: _Content, names: Collection[str], likeness: Callable[[str, _Part, _Content], str]
) -> dict[str, list[str]]:
    groups = defaultdict(list)
    for part in content[key]:
        if part["name"] in names:
            groups[likeness(key, part, content)].append(part["name"])
    return groups


def _all_but_the_name(key: str, part: _Part, content: _Content) -> str:
    uses = sorted(_uses(part["name"], content)) if key == "variables" else []
    return repr((sorted({**part, "name": ""}.items()), uses))


def _job(key: str, part: _Part, content: _Content) -> str:
    if key == "variables":
        return repr(sorted(one["name"] for one in content["components"] if part["name"] in _listed(one, "provides")))
    return repr(sorted(_listed(part, "provides" if key == "components" else "requires")))


def _listed(part: _Part, relation: str) -> dict[str, float]:
    return {one["name"]: one["amount"] for one in part.get(relation, ())}


def _uses(variable: str, content: _Content) -> Iterator[tuple[str, float]]:
    for part in (*content["kpis"], *content["components"]):
        for relation in _RELATIONS:
            yield from ((relation, one["amount"]) for one in part.get(relation, ()) if one["name"] == variable)


def _renamed(content: _Content, key: str, names: Mapping[str, str]) -> dict[str, Any]:
    def each(parts: list[_Part]) -> list[_Part]:
        return [part | {"name": names.get(part["name"], part["name"])} for part in parts]

    def with_relations(part: _Part) -> _Part:
        return part | {relation: each(part[relation]) for relation in _RELATIONS if relation in part}

    changed: dict[str, Any] = {key: each(content[key])}
    if key == "variables":
        changed |= {users: list(map(with_relations, content[users])) for users in ("kpis", "components")}
    if key == "kpis":
        changed["top"] = names.get(content["top"], content["top"])
    return {**content, **changed}
