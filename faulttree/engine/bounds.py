"""Rigorous bounds for a coherent top event whose exact diagram is out of reach."""

import math
import time
from collections.abc import Callable, Mapping
from contextlib import suppress
from dataclasses import dataclass
from functools import partial

from faulttree.engine.diagram import Chance, from_functions
from faulttree.engine.limits import Budget, NodeLimitError, TimeLimitError
from faulttree.engine.logic import AND, TRUE
from faulttree.engine.modules import Module
from faulttree.engine.pruning import PruningBuilder
from faulttree.engine.solving import Part, Solution, chance_of, evaluate, probability_of
from faulttree.engine.variable_orders import ORDER_COUNT, Orders
from topaas.i18n import gettext as _

_FIRST_WIDTH = 400
_GROWTH = 3
_ROUNDING = 1e-10
"""Both bounds are widened by this share, far more than floating-point rounding can add up to."""


def bounds(solution: Solution, events: Mapping[int, Chance], budget: Budget) -> tuple[float, float]:
    """Start from bounds that take no time, and tighten them for as long as the budget lasts."""
    lower, upper = (_Side(solution, events, direction) for direction in (-1, 1))
    with suppress(TimeLimitError):
        budget.run(_("narrowing the bounds"), partial(_tighten, [lower, upper], budget))
    return lower.best * (1 - _ROUNDING), min(upper.best * (1 + _ROUNDING), 1.0)


@dataclass(frozen=True)
class _Attempt:
    order: int
    width: int
    bound: float
    gain: float
    seconds: float


class _Side:
    def __init__(self, solution: Solution, events: Mapping[int, Chance], direction: int) -> None:
        self.solution, self.events, self.direction = solution, events, direction
        self.raised = {node: direction in signs for node, signs in solution.logic.signs(solution.root).items()}
        self.best = self._bound(self._gate_by_gate)
        self.final = False

    def attempt(self, order: int, width: int, budget: Budget) -> _Attempt | None:
        """None if it does not fit the node limit."""
        started, pruned = time.monotonic(), []

        def prune(module: Module, chances: dict[int, Chance]) -> None:
            logic = self.solution.logic
            variables = Orders(logic, module).candidates()[order]()
            builder = PruningBuilder(logic, module, variables, budget, width=width, chances=chances, raised=self.raised)
            evaluate(Part(variables, [module.root], from_functions(builder.build([module.root]))), chances)
            pruned.append(builder.pruned)

        try:
            bound = self._bound(prune)
        except NodeLimitError:
            return None
        gain = max(self.direction * (self.best - bound), 0)
        self.best = bound if gain else self.best
        self.final = not any(pruned)
        return _Attempt(order, width, bound, gain, time.monotonic() - started)

    def _bound(self, approximate: Callable[[Module, dict[int, Chance]], None]) -> float:
        chances = {TRUE: (1.0, 0.0), **self.events}
        for module in self.solution.modules:
            if part := self.solution.parts.get(module.root):
                evaluate(part, chances)
            else:
                approximate(module, chances)
        return probability_of(self.solution.root, chances)

    def _gate_by_gate(self, module: Module, chances: dict[int, Chance]) -> None:
        """By Harris's inequality, k inputs of a coherent gate are true together at least as often as if independent."""
        for gate in module.gates:
            node = self.solution.logic.gates[gate]
            inputs = [chance_of(literal, chances) for literal in node.arguments]
            k = len(inputs) if node.operator == AND else node.k
            if self.raised[gate]:
                chances[gate] = _likeliest_together([(false, true) for true, false in inputs], len(inputs) - k + 1)[
                    ::-1
                ]
            else:
                chances[gate] = _likeliest_together(inputs, k)


def _likeliest_together(inputs: list[Chance], count: int) -> Chance:
    together, apart = 1.0, 0.0
    for true, false in sorted(inputs, key=lambda chance: (-chance[0], chance[1]))[:count]:
        together, apart = together * true, apart + together * false
    return together, apart


def _tighten(sides: list[_Side], budget: Budget) -> None:
    """Try every order at a small width; then widen the side that gains most for its time."""
    width = max(min(_FIRST_WIDTH, budget.nodes // 50), 1)
    latest: dict[_Side, _Attempt] = {}
    for order in range(ORDER_COUNT):
        for side in sides:
            attempt = None if side.final else side.attempt(order, width, budget)
            if attempt and (side not in latest or side.direction * (latest[side].bound - attempt.bound) > 0):
                latest[side] = attempt
    # Neither side has shown yet what widening brings it.
    promise = dict.fromkeys(latest, math.inf)
    while promise := {side: rate for side, rate in promise.items() if not side.final}:
        side = max(promise, key=promise.__getitem__)
        last = latest[side]
        growth = min(_GROWTH, 0.6 * budget.seconds_left / max(last.seconds, 1e-3))
        attempt = side.attempt(last.order, math.ceil(last.width * growth), budget) if growth > 1.2 else None
        if attempt:
            latest[side], promise[side] = attempt, attempt.gain / max(attempt.seconds, 1e-3)
        else:
            del promise[side]
