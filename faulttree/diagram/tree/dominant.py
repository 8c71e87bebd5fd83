"""The mission's most probable cut set, and the gates through which it fails the top."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any, cast

from faulttree.engine.common_cause import common_cause_events
from faulttree.engine.elements import Formula
from faulttree.studies.tree.compiling import CompiledTree


@dataclass(frozen=True)
class Dominant:
    events: Sequence[str] = ()
    probability: float = 0
    marked: frozenset[str] = frozenset()
    """Its events as they are drawn, and the gates on their way to the top."""


def dominant_cut_set(tree: CompiledTree, result: Mapping[str, Any] | None) -> Dominant:
    tops = {top["name"]: top for top in result["tops"]} if result else {}
    cut_sets = tops.get(tree.top, {}).get("cut_sets")
    if not cut_sets or not cut_sets[0]["probability"] or not cut_sets[0]["events"]:
        return Dominant()
    model, events = tree.model, cut_sets[0]["events"]
    members = {name: names for group in common_cause_events(model).values() for name, names in group.items()}
    drawn = {name for event in events for name in members.get(event, (event,))}
    failed = drawn | {house.name for house in model.house_events if house.state}
    carrying = set(drawn)
    for gate in model.gates_bottom_up:
        inputs = model.inputs[gate.name]
        if _fails(cast(Formula, gate.formula), sum(name in failed for name in inputs)):
            failed.add(gate.name)
            if not carrying.isdisjoint(inputs):
                carrying.add(gate.name)
    on_the_way = carrying & {tree.top}
    for gate in reversed(model.gates_bottom_up):
        if gate.name in on_the_way:
            on_the_way.update(carrying.intersection(model.inputs[gate.name]))
    return Dominant(events, cut_sets[0]["probability"], frozenset(drawn | on_the_way))


def _fails(formula: Formula, count: int) -> bool:
    everything = count == len(formula.arguments)
    return {
        "and": everything,
        "or": count > 0,
        "atleast": count >= (formula.k or 0),
        "not": count == 0,
        "xor": count % 2 == 1,
        "nand": not everything,
        "nor": count == 0,
    }[formula.operator]
