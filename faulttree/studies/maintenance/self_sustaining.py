"""Loops that go on running without their other suppliers. Only the user can tell whether they hold a real source."""

from collections.abc import Collection, Iterable, Iterator
from dataclasses import dataclass

from faulttree.studies.maintenance.loops import Needs, loops_in, needs_of
from faulttree.studies.maintenance.scope import Scope


@dataclass(frozen=True)
class Loop:
    links: tuple[str, ...]
    """The components that keep each other running."""
    sources: tuple[str, ...]
    """The other providers of their variables."""


def self_sustaining_loops(scope: Scope) -> Iterator[Loop]:
    """Those that look most like ties between supplies come first.

    Ties are often part of a larger loop, through the generators' cooling, so its short rounds are tried too.
    """
    needs = needs_of(scope)
    wholes = loops_in(needs)
    rounds = [one for whole in wholes for name in needs if name in whole for one in _rounds(needs, whole, name)]
    sources = {loop: _sources(scope, loop) for loop in dict.fromkeys([*rounds, *wholes])}
    found: set[Loop] = set()
    for loop in sorted(filter(sources.get, sources), key=lambda one: (-_share_fed(scope, one, sources[one]), len(one))):
        working, available = _after_failing(scope, sources[loop])
        providers = {one for name in loop & available for one in scope.supplies[name].providers}
        links, spared = _in_order(scope, providers & working), _in_order(scope, providers & sources[loop])
        if spared and (one := Loop(links, spared)) not in found:
            found.add(one)
            yield one


def _rounds(needs: Needs, within: Collection[str], start: str) -> Iterator[frozenset[str]]:
    """The shortest round through each variable that needs `start`."""
    before: dict[str, str] = {}
    for name in (waiting := [start]):
        for other in needs[name]:
            if other == start:
                path = [name]
                while path[-1] != start:
                    path.append(before[path[-1]])
                yield frozenset(path)
            elif other in within and other not in before:
                before[other] = name
                waiting.append(other)


def _sources(scope: Scope, loop: Collection[str]) -> set[str]:
    providers = (scope.components[one] for name in loop for one in scope.supplies[name].providers)
    return {one.name for one in providers if not any(required.name in loop for required in one.requires)}


def _share_fed(scope: Scope, loop: Collection[str], sources: set[str]) -> float:
    return sum(not sources.isdisjoint(scope.supplies[name].providers) for name in loop) / len(loop)


def _after_failing(scope: Scope, failed: Iterable[str]) -> tuple[set[str], set[str]]:
    """The components that still work, and the variables that are still available."""
    spare = {name: supply.capacity - supply.demand for name, supply in scope.supplies.items()}
    working, available, stopping = set(scope.components), set(spare), set(failed)
    while stopping:
        working -= stopping
        provided = [(one.name, name) for name in stopping for one in scope.components[name].provides]
        for variable, name in provided:
            if variable in available:
                spare[variable] -= scope.supplies[variable].providers[name]
        short = {variable for variable, _name in provided if variable in available and spare[variable] < 0}
        available -= short
        stopping = {name for name in working if any(one.name in short for one in scope.components[name].requires)}
    return working, available


def _in_order(scope: Scope, names: Collection[str]) -> tuple[str, ...]:
    return tuple(name for name in scope.components if name in names)
