"""The minimal cut sets of each module, as a zero-suppressed diagram.

A cut set is a set of events whose failure makes the top true while all other events work. For a coherent tree that
is the usual meaning; with NOT or XOR it amounts to dropping the negated events and minimising.
"""

from collections.abc import Callable, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass
from typing import TypeVar

from oxidd.bcdd import BCDDFunction
from oxidd.util import DDMemoryError
from oxidd.zbdd import ZBDDFunction, ZBDDManager

from faulttree.engine.building import cache_size, new_manager
from faulttree.engine.diagram import ONE, ZERO, Chance, Diagram, from_family, from_functions
from faulttree.engine.limits import Budget, NodeLimitError
from faulttree.engine.solving import Solution, chance_of

F = TypeVar("F", BCDDFunction, ZBDDFunction)
_CHECK_EVERY = 4096
_NODES_PER_NODE = 30


@dataclass(frozen=True)
class Family:
    """In its sets, a module's root stands for any one of that module's own cut sets."""

    order: list[int]
    diagram: Diagram


def minimal_families(solution: Solution, budget: Budget) -> dict[int, Family] | None:
    """By module root, inner modules first. None if the top is true with everything working."""
    at_rest = solution.chances(dict.fromkeys(solution.events, (0.0, 1.0)))
    if chance_of(solution.root, at_rest)[0]:
        return None
    # A manager reserves its whole capacity, so a small tree starts with a small one.
    likely = _NODES_PER_NODE * sum(len(part.diagram) for part in solution.parts.values())
    if likely < budget.nodes:
        with suppress(NodeLimitError):
            return _families(solution, at_rest, likely, budget)
    return _families(solution, at_rest, budget.nodes, budget)


def _families(solution: Solution, at_rest: Mapping[int, Chance], nodes: int, budget: Budget) -> dict[int, Family]:
    width = max((len(part.order) for part in solution.parts.values()), default=0)
    coherent = solution.logic.is_coherent(solution.root)
    families = {}
    try:
        # One that fills up while it adds its variables ends the process.
        sets = ZBDDManager(nodes + 4 * width + 16, cache_size(nodes), 1)
        sets.add_vars(width)
        closures = None if coherent else new_manager(nodes + 1, width)
        for module in solution.modules:
            part = solution.parts[module.root]
            # A variable or module fails when it leaves the value that it has with everything working.
            flipped = [bool(at_rest[variable][0]) for variable in part.order]
            diagram, root = part.diagram, part.diagram.roots[0] ^ int(at_rest[module.root][0])
            if closures is not None:
                terminals = closures.true(), closures.false()
                # True wherever some subset of the failures makes the module fail.
                closure = _fold(
                    diagram, root, flipped, terminals, lambda at, high, low: closures.var(at) & high | low, budget
                )
                diagram, flipped = from_functions([closure]), [False] * len(flipped)
                root = diagram.roots[0]
            # In a monotone function, a set that fails it without the variable is not minimal with it.
            family = _fold(
                diagram,
                root,
                flipped,
                (sets.base(), sets.empty()),
                lambda at, high, low: sets.singleton(at).make_node(high - low, low),
                budget,
            )
            families[module.root] = Family(part.order, from_family(family))
    except DDMemoryError:
        raise NodeLimitError from None
    return families


def _fold(
    diagram: Diagram,
    root: int,
    flipped: Sequence[bool],
    terminals: tuple[F, F],
    combine: Callable[[int, F, F], F],
    budget: Budget,
) -> F:
    """From the bottom up, combine each node's position with the results for its variable failed and working."""
    results = {ONE: terminals[0], ZERO: terminals[1]}
    reachable = diagram.reachable(root)
    for position, level in diagram.levels:
        nodes = reachable[level].nonzero()[0] + level.start
        failed, working = (diagram.low, diagram.high) if flipped[position] else (diagram.high, diagram.low)
        for start in range(0, len(nodes), _CHECK_EVERY):
            budget.check()
            some = nodes[start : start + _CHECK_EVERY]
            for node, high, low in zip(some.tolist(), failed[some].tolist(), working[some].tolist(), strict=True):
                results[node] = combine(position, results[high], results[low])
    return results[root]
