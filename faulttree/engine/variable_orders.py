"""Ways to order a module's variables. The size of a diagram hangs on it, and no one way wins everywhere."""

from collections import Counter
from collections.abc import Callable
from functools import cached_property, partial
from typing import Any

import numpy as np

from faulttree.engine.logic import Logic
from faulttree.engine.modules import Module

_PULLING_ROUNDS = 30
# Sets of variables take gates × variables bits.
_MOST_SUPPORT_BITS = 2**31


class Orders:
    def __init__(self, logic: Logic, module: Module) -> None:
        self._module = module
        self._inputs = {gate: [abs(literal) for literal in logic.gates[gate].arguments] for gate in module.gates}

    def candidates(self) -> list[Callable[[], list[int]]]:
        return [partial(way, self) for way in _WAYS]

    def heaviest_first(self) -> list[int]:
        return self._depth_first(lambda node: -self._weights[node])

    def most_used_first(self) -> list[int]:
        uses = Counter(node for inputs in self._inputs.values() for node in inputs)
        return self._depth_first(lambda node: (-uses[node], -self._weights[node]))

    def fewest_new_first(self) -> list[int]:
        """Depth-first, each time into the input that brings in the fewest variables not yet placed."""
        variables = self._module.variables
        if len(self._inputs) * len(variables) > _MOST_SUPPORT_BITS:
            return self._depth_first(self._weights.__getitem__)
        support = {variable: 1 << index for index, variable in enumerate(variables)}
        for gate, inputs in self._inputs.items():
            support[gate] = 0
            for node in inputs:
                support[gate] |= support[node]
        order, unplaced, stack = [], support[self._module.root], [[self._module.root]]

        def novelty(node: int) -> tuple[int, int]:
            return (support[node] & unplaced).bit_count(), -support[node].bit_count()

        while stack:
            waiting = stack.pop()
            # Weighing a very wide gate's inputs anew at every step would take quadratic time.
            if len(waiting) < 200:
                waiting.sort(key=novelty, reverse=True)
            node = waiting.pop()
            if waiting:
                stack.append(waiting)
            if support[node] & unplaced:
                if node in self._inputs:
                    stack.append(sorted(self._inputs[node], key=novelty)[::-1])
                else:
                    order.append(node)
                    unplaced ^= support[node]
        return order

    def pulled_together(self) -> list[int]:
        """FORCE (Aloul, Markov and Sakallah, 2003): move each node to the mean centre of the gates that it touches."""
        start = self.heaviest_first()
        index = {node: place for place, node in enumerate([*start, *self._inputs])}
        places = [float(place) for place in range(len(start))]
        for inputs in self._inputs.values():
            places.append(sum(places[index[node]] for node in inputs) / len(inputs))
        pairs = [
            (edge, index[node]) for edge, (gate, inputs) in enumerate(self._inputs.items()) for node in (gate, *inputs)
        ]
        edges, nodes = np.array(pairs).T
        position = np.array(places)
        for _round in range(_PULLING_ROUNDS):
            centres = np.bincount(edges, position[nodes]) / np.bincount(edges)
            pulled = np.bincount(nodes, centres[edges]) / np.bincount(nodes)
            position[np.argsort(pulled, kind="stable")] = np.arange(len(position))
        return [start[place] for place in np.argsort(position[: len(start)])]

    @cached_property
    def _weights(self) -> dict[int, float]:
        """How many leaves each node would have if nothing were shared."""
        weights = dict.fromkeys(self._module.variables, 1.0)
        for gate, inputs in self._inputs.items():
            weights[gate] = sum(weights[node] for node in inputs)
        return weights

    def _depth_first(self, key: Callable[[int], Any]) -> list[int]:
        seen: dict[int, None] = {}
        stack = [self._module.root]
        while stack:
            if (node := stack.pop()) not in seen:
                seen[node] = None
                stack += sorted(self._inputs.get(node, ()), key=key)[::-1]
        return [node for node in seen if node not in self._inputs]


_WAYS = (Orders.heaviest_first, Orders.fewest_new_first, Orders.pulled_together, Orders.most_used_first)
ORDER_COUNT = len(_WAYS)
