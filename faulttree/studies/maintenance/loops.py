"""The order in which variables are worked out, where some rely on each other."""

from collections.abc import Collection, Iterator, Mapping
from dataclasses import dataclass
from graphlib import CycleError, TopologicalSorter

from faulttree.engine.ordering import reachable
from faulttree.studies.maintenance.scope import Scope

Needs = Mapping[str, Collection[str]]
"""For each variable, those that its providers require."""


@dataclass(frozen=True)
class Stage:
    """One variable, or all those of one loop."""

    variables: list[str]
    """Each after all that it needs, save those that are assumed."""
    assumed: list[str]
    """Taking these as given breaks every loop."""


def needs_of(scope: Scope) -> Needs:
    return {
        name: dict.fromkeys(one.name for user in supply.providers for one in scope.components[user].requires)
        for name, supply in scope.supplies.items()
    }


def loops_in(needs: Needs) -> list[frozenset[str]]:
    """The variables of each."""
    groups = _strongly_connected(needs)
    return [frozenset(group) for group in groups if any(not group.isdisjoint(needs[name]) for name in group)]


def stages(scope: Scope) -> Iterator[Stage]:
    """Each after those that it needs."""
    needs = needs_of(scope)
    for group in _strongly_connected(needs):
        inner = {name: [other for other in needs[name] if other in group] for name in needs if name in group}
        assumed: list[str] = []
        while True:
            cut = {name: [other for other in others if other not in assumed] for name, others in inner.items()}
            try:
                yield Stage(list(TopologicalSorter(cut).static_order()), assumed)
                break
            except CycleError as error:
                assumed.append(max(error.args[1], key=lambda name: _connections(cut, name)))


def _connections(needs: Needs, name: str) -> int:
    return len(needs[name]) * sum(name in others for others in needs.values())


def _strongly_connected(needs: Needs) -> list[set[str]]:
    reach = {name: set(reachable([name], needs.__getitem__)) for name in needs}
    groups: list[set[str]] = []
    placed: set[str] = set()
    # What a variable needs reaches fewer than it does, unless they are in one loop.
    for name in sorted(needs, key=lambda name: len(reach[name])):
        if name not in placed:
            groups.append({other for other in reach[name] if name in reach[other]})
            placed |= groups[-1]
    return groups
