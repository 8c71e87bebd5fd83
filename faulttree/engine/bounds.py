"""Rigorous bounds for a coherent top event whose exact diagram is out of reach."""

import math
import time
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass
from functools import partial

from faulttree.engine.diagram import Chance, from_functions
from faulttree.engine.limits import Budget, NodeLimitError, TimeLimitError
from faulttree.engine.pruning import PruningBuilder
from faulttree.engine.solving import Part, Solution, evaluate, probability_of
from faulttree.engine.variable_orders import ORDER_COUNT, Orders
from topaas.i18n import gettext as _

_FIRST_WIDTH = 400
_GROWTH = 3


def narrowed(
    solution: Solution, events: Mapping[int, Chance], start: tuple[float, float], budget: Budget
) -> tuple[float, float]:
    """Tighten a lower and an upper bound for as long as the budget lasts."""
    lower, upper = _Side(solution, events, -1, start[0]), _Side(solution, events, 1, start[1])
    with suppress(TimeLimitError):
        budget.run(_("narrowing the bounds"), partial(_tighten, [lower, upper], budget))
    return lower.best, upper.best


@dataclass(frozen=True)
class _Attempt:
    order: int
    width: int
    bound: float
    gain: float
    seconds: float


class _Side:
    def __init__(self, solution: Solution, events: Mapping[int, Chance], direction: int, best: float) -> None:
        self.solution, self.events, self.direction, self.best = solution, events, direction, best
        self.raised = {node: direction in signs for node, signs in solution.logic.signs(solution.root).items()}
        self.final = False
        self._orders: dict[tuple[int, int], list[int]] = {}

    def attempt(self, order: int, width: int, budget: Budget) -> _Attempt | None:
        """None if it does not fit the node limit."""
        started, pruned = time.monotonic(), False
        logic, chances = self.solution.logic, self.solution.own_chances(self.events)
        for module in self.solution.modules:
            if not (part := self.solution.parts.get(module.root)):
                if (module.root, order) not in self._orders:
                    self._orders[module.root, order] = Orders(logic, module).candidates()[order]()
                variables = self._orders[module.root, order]
                builder = PruningBuilder(
                    logic, module, variables, budget, width=width, chances=chances, raised=self.raised
                )
                try:
                    part = Part(variables, [module.root], from_functions(builder.build([module.root])))
                except NodeLimitError:
                    return None
                pruned |= builder.pruned
            evaluate(part, chances)
        bound = probability_of(self.solution.root, chances)
        gain = max(self.direction * (self.best - bound), 0)
        self.best = bound if gain else self.best
        self.final = not pruned
        return _Attempt(order, width, bound, gain, time.monotonic() - started)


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
