"""Bounds for every coherent gate that take one pass and no diagram. They hold, but are wide."""

from collections.abc import Mapping

from faulttree.engine.diagram import Chance
from faulttree.engine.logic import AND, TRUE, Logic
from faulttree.engine.solving import chance_of, probability_of


class RoughBounds:
    """By Harris's inequality, inputs that all rise with the same events are true together at least as often as if
    they were independent; and likewise false together.
    """

    def __init__(self, logic: Logic, events: Mapping[int, Chance]) -> None:
        self._lowest, self._highest = ({TRUE: (1.0, 0.0), **events} for _side in range(2))
        for number, node in logic.gates.items():
            if logic.is_coherent(number) or logic.is_coherent(-number):
                k = len(node.arguments) if node.operator == AND else node.k
                self._lowest[number] = self._together(node.arguments, k)
                negations = tuple(-literal for literal in node.arguments)
                self._highest[number] = self._together(negations, len(negations) - k + 1)[::-1]

    def of(self, literal: int) -> tuple[float, float]:
        low, high = sorted(probability_of(literal, side) for side in (self._lowest, self._highest))
        return low, high

    def _together(self, literals: tuple[int, ...], count: int) -> Chance:
        """The least chance that the likeliest `count` of them are all true."""
        least = [chance_of(literal, self._lowest if literal > 0 else self._highest) for literal in literals]
        together, apart = 1.0, 0.0
        for true, false in sorted(least, key=lambda chance: (-chance[0], chance[1]))[:count]:
            together, apart = together * true, apart + together * false
        return together, apart
