"""When providers of unequal capacity fall short of a demand, in AND, OR and at-least gates."""

import math
from collections.abc import Callable, Iterable, Sequence
from fractions import Fraction

Signal = str | bool
"""A node's name, or a constant."""
Join = Callable[[int, Sequence[Signal]], Signal]
"""Gives what is true when at least so many of the signals are."""
_Case = tuple[float, float, Signal]
"""The signal serves every margin from the first figure up to, but not including, the second."""

MOST_CAPACITIES = 100


def shortage(providers: Iterable[tuple[Signal, Fraction]], margin: Fraction, join: Join) -> Signal:
    """True when the capacity of the failed providers is more than the margin."""
    providers = list(providers)
    scale = math.lcm(margin.denominator, *(capacity.denominator for _failed, capacity in providers))
    groups: dict[int, list[Signal]] = {}
    for failed, capacity in sorted(providers, key=lambda provider: -provider[1]):
        groups.setdefault(int(capacity * scale), []).append(failed)
    cases = _Shortage(list(groups.items()), join)
    short = cases.case(0, int(margin * scale))[2]
    if len(cases.mattering) == len(groups):
        return short
    # Losing them all is a shortage already. Saying so keeps a provider that never matters in the tree.
    return join(1, [short, join(len(providers), [failed for failed, _capacity in providers])])


class _Shortage:
    """Goes through the capacities, largest first. Margins that the rest cannot tell apart share their gates."""

    def __init__(self, groups: list[tuple[int, list[Signal]]], join: Join) -> None:
        self.groups, self.join = groups, join
        self.left = [sum(size * len(alike) for size, alike in groups[start:]) for start in range(len(groups) + 1)]
        self.known: list[list[_Case]] = [[] for _group in groups]
        self.mattering: set[int] = set()

    def case(self, start: int, margin: int) -> _Case:
        if margin < 0:
            return -math.inf, 0, True
        if margin >= self.left[start]:
            return self.left[start], math.inf, False
        found = next((case for case in self.known[start] if case[0] <= margin < case[1]), None)
        if found is None:
            self.known[start].append(found := self._new_case(start, margin))
        return found

    def _new_case(self, start: int, margin: int) -> _Case:
        size, alike = self.groups[start]
        lowest, highest = -math.inf, math.inf
        fewest_with: dict[Signal, int] = {}
        for failed in range(len(alike) + 1):
            low, high, rest = self.case(start + 1, margin - failed * size)
            lowest, highest = max(lowest, low + failed * size), min(highest, high + failed * size)
            fewest_with.setdefault(rest, failed)
        if len(fewest_with) > 1:
            self.mattering.add(start)
        fewest_with.pop(False, None)
        ways = [self.join(2, [self.join(failed, alike), rest]) for rest, failed in fewest_with.items()]
        return lowest, highest, self.join(1, ways)
