"""Count, bound and rank minimal cut sets without enumerating them."""

import heapq
import math
from collections.abc import Callable, Iterator, Mapping
from functools import cached_property
from itertools import count, islice, takewhile
from typing import Any

import numpy as np
from numpy.typing import NDArray

from faulttree.engine.cut_set_families import Family, minimal_families
from faulttree.engine.diagram import ONE, ZERO
from faulttree.engine.limits import Budget, NodeLimitError, TooManyCutSetsError
from faulttree.engine.results import CutSet, CutSets
from faulttree.engine.solving import Solution
from topaas.i18n import gettext as _

_LIKELY = 0.1
# 0.9⁴⁰⁰ is below a float's last digit.
_MOST_LIKELY_SETS = 400
_COST_OF_IMPOSSIBLE = 1e6
_BITS_PER_NODE = 400

_Chain = tuple[Any, "_Chain"] | None
"""A linked list, so that branches of the search share what they have in common."""


def cut_sets(solution: Solution, probabilities: Mapping[int, float], listed: int, budget: Budget) -> CutSets:
    families = minimal_families(solution, budget)
    if families is None:
        return CutSets(1, {0: 1}, (CutSet((), 1.0),)[:listed], 1.0, 1.0)
    sets = _Sets(families, abs(solution.root), probabilities, budget)
    if not (total := sets.count()):
        return CutSets(0, {}, (), 0.0, 0.0)
    names = solution.logic.events
    best = [CutSet(tuple(sorted(names[event] for event in events)), p) for events, p in islice(sets.ranked(), listed)]
    best.sort(key=lambda cut_set: (-cut_set.probability, len(cut_set.events), cut_set.events))
    return CutSets(total, sets.by_order(total), tuple(best), *sets.upper_bounds())


def every_cut_set(
    solution: Solution, probabilities: Mapping[int, float], most: int, budget: Budget
) -> list[tuple[int, ...]]:
    families = minimal_families(solution, budget)
    if families is None:
        return [()]
    sets = _Sets(families, abs(solution.root), probabilities, budget)
    if (total := sets.count()) > most:
        raise TooManyCutSetsError(_("It has more than %(most)s minimal cut sets.") % {"most": most})
    return [tuple(events) for events, _probability in sets.ranked()] if total else []


class _Sets:
    def __init__(
        self, families: dict[int, Family], root: int, probabilities: Mapping[int, float], budget: Budget
    ) -> None:
        self.families, self.root, self.probabilities, self.budget = families, root, probabilities, budget

    def count(self) -> int:
        if self.root not in self.families and self.root not in self.probabilities:  # a top that is never true
            return 0
        return int(self._sum(dict.fromkeys(self.probabilities, 1), object))

    def by_order(self, total: int) -> dict[int, int]:
        """Each event weighs 2^bits, so the sum holds the count of order k in its k-th group of bits."""
        bits = total.bit_length()
        sizes = dict.fromkeys(self.probabilities, 1.0)
        self._fold(sizes, (0.0, -math.inf), float, lambda size, high, low: np.maximum(size + high, low))
        nodes = sum(len(family.diagram) for family in self.families.values())
        if bits * sizes[self.root] * nodes > _BITS_PER_NODE * max(self.budget.nodes, 10**6):
            raise NodeLimitError
        packed = int(self._sum(dict.fromkeys(self.probabilities, 1 << bits), object))
        counts = ((order, packed >> order * bits & (1 << bits) - 1) for order in range(int(sizes[self.root]) + 1))
        return {order: number for order, number in counts if number}

    def upper_bounds(self) -> tuple[float, float]:
        """The rare-event sum Σp and the min-cut bound 1 − Π(1 − p), both at most 1.

        log Π(1 − p) = −Σₖ Σpᵏ/k, which converges fast once the few likely sets are taken apart.
        """
        likely = [
            p for _events, p in takewhile(lambda found: found[1] > _LIKELY, islice(self.ranked(), _MOST_LIKELY_SETS))
        ]
        powers = np.arange(1, 18)
        with np.errstate(over="ignore", invalid="ignore", under="ignore"):
            sums = self._sum({event: p**powers for event, p in self.probabilities.items()}, float, powers.shape)
        if len(likely) == _MOST_LIKELY_SETS or 1 in likely or not np.isfinite(sums).all():
            return 1.0, 1.0
        rest = np.maximum(sums - sum(p**powers for p in likely), 0)
        return min(float(sums[0]), 1.0), -math.expm1(sum(math.log1p(-p) for p in likely) - (rest / powers).sum()) + 0.0

    def ranked(self) -> Iterator[tuple[list[int], float]]:
        """Most probable first. Each set follows the cheapest path, and queues every turning that it passes."""
        costs, node_costs, positions = self._costs
        ticket = count()
        # Entries: the extra cost, a tie-break, the events so far, and the (module, node) places still to walk.
        queue: list[tuple[float, int, _Chain, _Chain]] = [(0.0, 0, *self._take(self.root, None, None))]
        while queue:
            self.budget.check()
            extra, _ticket, events, places = heapq.heappop(queue)
            while places:
                (module, node), places = places
                if node == ONE:
                    continue
                family, cost = self.families[module], node_costs[module]
                variable = family.order[positions[module][node]]
                high, low = family.diagram.high[node], family.diagram.low[node]
                taken = self._take(variable, events, ((module, high), places))
                passed: tuple[_Chain, _Chain] = (events, ((module, low), places))
                regret = float(cost[low] - (costs[variable] + cost[high]))
                (events, places), other = (taken, passed) if regret >= 0 else (passed, taken)
                if math.isfinite(regret):
                    heapq.heappush(queue, (extra + abs(regret), next(ticket), *other))
            found = sorted(_items(events))
            yield found, math.prod(sorted(self.probabilities[event] for event in found))

    def _take(self, variable: int, events: _Chain, places: _Chain) -> tuple[_Chain, _Chain]:
        if variable in self.families:
            return events, ((variable, self.families[variable].diagram.roots[0]), places)
        return (variable, events), places

    @cached_property
    def _costs(self) -> tuple[dict[int, float], dict[int, NDArray[Any]], dict[int, NDArray[np.int32]]]:
        """−log p of the likeliest set, for each variable and each node; and the nodes' positions."""
        costs = {event: -math.log(p) if p else _COST_OF_IMPOSSIBLE for event, p in self.probabilities.items()}
        nodes = self._fold(
            costs, (0.0, math.inf), float, lambda cost, high, low: np.minimum(cost + high, low), keep=True
        )
        return costs, nodes, {module: family.diagram.positions() for module, family in self.families.items()}

    def _sum(self, weights: dict[int, Any], dtype: type, shape: tuple[int, ...] = ()) -> Any:
        """Over all sets, the product of their events' weights."""
        self._fold(weights, (1, 0), dtype, lambda weight, high, low: high * weight + low, shape)
        return weights[self.root]

    def _fold(
        self,
        weights: dict[int, Any],
        terminals: tuple[Any, Any],
        dtype: type,
        combine: Callable[[Any, Any, Any], Any],
        shape: tuple[int, ...] = (),
        keep: bool = False,
    ) -> dict[int, NDArray[Any]]:
        """Give every module its weight, from the bottom up. With `keep`, return the values of all nodes."""
        kept = {}
        for module, family in self.families.items():
            diagram = family.diagram
            values: NDArray[Any] = np.empty((len(diagram), *shape), dtype)
            values[ONE], values[ZERO] = terminals
            for position, nodes in diagram.levels:
                self.budget.check()
                weight = weights[family.order[position]]
                values[nodes] = combine(weight, values[diagram.high[nodes]], values[diagram.low[nodes]])
            weights[module] = values[diagram.roots[0]].copy() if shape else values[diagram.roots[0]]
            if keep:
                kept[module] = values
        return kept


def _items(chain: _Chain) -> Iterator[int]:
    while chain:
        item, chain = chain
        yield item
