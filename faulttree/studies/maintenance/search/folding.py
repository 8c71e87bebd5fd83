"""Fold the tree's independent modules into curves, from the bottom up, as far as that can be done exactly.

The top rises with each module's probability, so a plan that is beaten within a module is beaten everywhere.
"""

import math
from collections.abc import Sequence
from contextlib import suppress

import numpy as np

from faulttree.engine.building import Builder, new_manager
from faulttree.engine.diagram import Diagram, from_functions
from faulttree.engine.limits import Budget, NodeLimitError
from faulttree.engine.logic import AND, FALSE, TRUE
from faulttree.engine.modules import Module
from faulttree.engine.simplify import separate, simplify, substitute
from faulttree.engine.solving import HEATS, Scratch, Solution
from faulttree.engine.variable_orders import Orders
from faulttree.studies.maintenance.search.chain import END, START, Block, Step, count_options, steps_of
from faulttree.studies.maintenance.search.curves import (
    Curve,
    in_parallel,
    in_series,
    joined,
    of_options,
    thinned,
    unbeaten,
)
from faulttree.studies.maintenance.search.problem import Problem

MOST_COMBINATIONS = 20_000_000
"""Of a module's parts, that are all tried."""
MOST_POINTS, MOST_PAIRS = 30_000, 20_000_000
"""Past these a series is thinned: the points of its curve, and the pairs of points when two are joined."""
_AT_ONCE = 2_000_000
_SMALL_CURVE = 40


def fold(problem: Problem, budget: Budget) -> Curve | list[Step]:
    """The top's curve, or else the chain over the curves that are left."""
    return _Folding(problem, budget).top()


class _Folding:
    def __init__(self, problem: Problem, budget: Budget) -> None:
        self.logic, self.budget = problem.solution.logic, budget
        self.curves = {event: Curve(np.zeros(1), np.array([p])) for event, (p, _q) in problem.events.items()}
        for index, choice in enumerate(problem.choices):
            self.curves[choice.event] = of_options(index, choice.costs, choice.probabilities)
        certain = {
            event: TRUE if curve.probabilities[0] else FALSE
            for event, curve in self.curves.items()
            if len(curve) == 1 and curve.probabilities[0] in (0, 1)
        }
        root = simplify(self.logic, substitute(self.logic, problem.solution.root, certain))
        self.root = separate(self.logic, root)
        self.solution = Solution(self.logic, self.root, Scratch())
        self.series: dict[int, list[int]] = {}
        """The members of each series that is not joined yet. One within another is part of that."""
        self.absorbed: dict[int, int] = {}
        """Members that another's curve speaks for, with the constant that says that they work."""

    def top(self) -> Curve | list[Step]:
        if self.root in (TRUE, FALSE):
            return Curve(np.zeros(1), np.array([float(self.root == TRUE)]))
        self.solution.solve(self.budget)
        for module in self.solution.modules:
            self._fold(module)
        top = abs(self.root)
        if top in self.series and not self._join_exactly(top, self.series[top]):
            self._join_small_ones(self.series[top])
        if top not in self.curves:
            self.root = substitute(self.logic, self.root, self.absorbed, stop=self.curves)
        return self.curves.get(abs(self.root)) or self._chain()

    def _negated(self, node: int) -> bool:
        return not self.logic.is_coherent(node)

    def _fold(self, module: Module) -> None:
        plain = len(module.gates) == 1 and self.logic.gates[module.root].operator == AND
        if plain and self._negated(module.root):
            self.series[module.root] = [one for node in module.variables for one in self.series.pop(node, [node])]
            return
        for node in module.variables:
            if node in self.series:
                self._join_series(node, self.series.pop(node))
        if all(node in self.curves for node in module.variables):
            curve = self._parallel(module.variables) if plain else self._tabulated(module)
            self.curves |= {module.root: curve} if curve else {}

    def _smallest_first(self, nodes: Sequence[int]) -> list[int]:
        return sorted((node for node in nodes if node in self.curves), key=lambda node: len(self.curves[node]))

    def _join_series(self, node: int, members: list[int]) -> None:
        """Thins the curve where it must: what it is part of needs it as one."""
        if not (known := self._smallest_first(members)):
            return
        curve = self.curves[known[0]]
        for other in (self.curves[member] for member in known[1:]):
            self.budget.check()
            other = thinned(other, max(MOST_PAIRS // len(curve), math.isqrt(MOST_PAIRS)))
            curve = thinned(joined(thinned(curve, MOST_PAIRS // len(other)), other, in_series), MOST_POINTS)
        if len(known) == len(members):
            self.curves[node] = curve
        else:
            self._absorb(known, curve)

    def _absorb(self, members: Sequence[int], curve: Curve) -> None:
        self.curves[members[0]] = curve
        self.absorbed |= {member: TRUE if self._negated(member) else FALSE for member in members[1:]}

    def _join_exactly(self, top: int, members: list[int]) -> bool:
        if len(known := self._smallest_first(members)) < len(members):
            return False
        curve, *others = (self.curves[member] for member in known)
        for other in others:
            self.budget.check()
            if len(curve) > MOST_POINTS or len(curve) * len(other) > MOST_COMBINATIONS or other.excess > 1:
                return False
            curve = joined(curve, other, in_series)
        if curve.excess == 1:
            self.curves[top] = curve
        return curve.excess == 1

    def _join_small_ones(self, members: list[int]) -> None:
        """For a shorter chain."""
        first, *others = self._smallest_first(members) or [0]
        for member in others:
            if len(self.curves[first]) + len(self.curves[member]) > _SMALL_CURVE:
                first = member
            else:
                self._absorb([first, member], joined(self.curves[first], self.curves[member], in_series))

    def _parallel(self, nodes: Sequence[int]) -> Curve | None:
        curve, *others = (self.curves[node] for node in self._smallest_first(nodes))
        for other in others:
            self.budget.check()
            if len(curve) * len(other) > MOST_COMBINATIONS:
                return None
            curve = joined(curve, other, in_parallel)
        return curve

    def _steps(self, diagram: Diagram, negated: bool, order: Sequence[int]) -> list[Step]:
        return steps_of(diagram, negated, [(self.curves[node], self._negated(node)) for node in order])

    def _tabulated(self, module: Module) -> Curve | None:
        part = self.solution.parts[module.root]
        steps = self._steps(part.diagram, self._negated(module.root), part.order)
        return _every_combination(steps, self.budget) if count_options(steps) <= MOST_COMBINATIONS else None

    def _chain(self) -> list[Step]:
        """In the order that gives the narrowest cuts."""
        logic, root = self.logic, self.root
        gates = logic.below(root, stop=self.curves)
        used = dict.fromkeys(abs(literal) for gate in gates for literal in logic.gates[gate].arguments)
        module = Module(abs(root), gates, [node for node in used if node in self.curves])
        orders = [candidate() for candidate in Orders(logic, module).candidates()]
        for nodes in (*HEATS, self.budget.nodes):
            chains = []
            for order in orders:
                builder = Builder(logic, module, order, new_manager(nodes, len(order)), self.budget)
                with suppress(NodeLimitError):
                    diagram = from_functions(builder.build([module.root], keep_all=True))
                    chains.append(self._steps(diagram, root < 0, order))
            if chains:
                return min(chains, key=lambda steps: sum(step.width for step in steps))
        raise NodeLimitError


def _every_combination(steps: Sequence[Step], budget: Budget) -> Curve | None:
    """Half the chain is run forward and half backward, so that a combination takes only one inner product."""
    if len(steps) == 1:
        return steps[0].curve
    middle = min(range(1, len(steps)), key=lambda cut: count_options(steps[:cut]) + count_options(steps[cut:]))
    if max(map(count_options, (steps[:middle], steps[middle:]))) * max(step.width for step in steps) > _AT_ONCE * 5:
        return None
    first, second = Block.of(steps[:middle]), Block.of(steps[middle:])
    reach, failure = first.forward(START[None])[:, 0], second.backward(END)
    found, rows = [], max(_AT_ONCE // len(second), 1)
    for start in range(0, len(first), rows):
        budget.check()
        costs = (first.costs[start : start + rows, None] + second.costs).ravel()
        probabilities = (reach[start : start + rows] @ failure.T).ravel()
        kept = unbeaten(costs, probabilities)
        found.append((costs[kept], probabilities[kept], kept + start * len(second)))
    costs, probabilities, combinations = map(np.concatenate, zip(*found, strict=True))
    kept = unbeaten(costs, probabilities)
    of_first, of_second = np.divmod(combinations[kept], len(second))
    points = [*first.points[:, of_first], *second.points[:, of_second]]
    parts = [(step.curve, chosen) for step, chosen in zip(steps, points, strict=True)]
    excess = math.prod(step.curve.excess for step in steps)
    return Curve(costs[kept], np.minimum(probabilities[kept], 1), parts, excess)
