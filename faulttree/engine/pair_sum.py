"""A top as the sum over all its minimal cut sets, each with the forms of `pair_forms`."""

import math
from collections import Counter, defaultdict
from collections.abc import Iterable, Mapping
from dataclasses import replace
from functools import cache

import numpy as np
from numpy.typing import NDArray

from faulttree.engine.cut_sets import every_cut_set
from faulttree.engine.importance import measures_of
from faulttree.engine.limits import Budget
from faulttree.engine.pair_forms import Unit, all_down, has_form
from faulttree.engine.quantities import chance_of_any
from faulttree.engine.results import CutSet, CutSets, Importance
from faulttree.engine.solving import Solution

MOST_CUT_SETS = 100_000


class PairSum:
    def __init__(
        self, solution: Solution, probabilities: Mapping[int, float], units: Mapping[int, Unit], budget: Budget
    ) -> None:
        """`units` are the events that are repaired; the others multiply. Raises TooManyCutSetsError."""
        self._names, self._probabilities, self._units = solution.logic.events, probabilities, units
        self._all_down = cache(all_down)
        self._terms = {
            events: self._value(events) for events in every_cut_set(solution, probabilities, MOST_CUT_SETS, budget)
        }
        self.probability = min(math.fsum(self._terms.values()), 1.0)

    @property
    def without_form(self) -> int:
        """How many cut sets have the bound instead."""
        return sum(not has_form(self._units_in(events)) for events, value in self._terms.items() if value)

    def cut_sets(self, listed: int) -> CutSets:
        sets = [CutSet(tuple(sorted(self._names[one] for one in events)), p) for events, p in self._terms.items()]
        sets.sort(key=lambda one: (-one.probability, len(one.events), one.events))
        bound = chance_of_any(self._terms.values())
        orders = dict(sorted(Counter(map(len, self._terms)).items()))
        return CutSets(len(sets), orders, tuple(sets[:listed]), self.probability, bound)

    def importances(self, wanted: Mapping[str, int], budget: Budget) -> dict[str, Importance]:
        """A failed event drops out of its cut sets; a working one takes them away."""
        own: dict[int, list[float]] = defaultdict(list)
        rest: dict[int, float] = defaultdict(float)
        for events, value in self._terms.items():
            budget.check()
            for event in events:
                own[event].append(-value)
                rest[event] += self._value([other for other in events if other != event])
        # In two parts, so that taking away the terms that dominate leaves the others their digits.
        total = math.fsum(self._terms.values())
        remainder = math.fsum([*self._terms.values(), -total])
        found = {}
        for name, event in wanted.items():
            working = min(max(math.fsum([total, remainder, *own[event]]), 0.0), 1.0)
            working = 0.0 if len(own[event]) == len(self._terms) else working
            failed, share = min(working + rest[event], 1.0), -math.fsum(own[event]) / total if total else 0.0
            plain = measures_of(self.probability, self._probabilities[event], failed, working, min(rest[event], 1.0))
            found[name] = replace(plain, fussell_vesely=share + 0.0)
        return found

    def values(self, columns: Mapping[int, NDArray[np.float64]], count: int, budget: Budget) -> NDArray[np.float64]:
        """With `count` probabilities for each event in `columns`.

        A form needs a unit's own figures. Given only another probability, its cut set is the product, times what
        the form added to that.
        """
        tops = np.zeros(count)
        weights: dict[tuple[int, ...], float] = defaultdict(float)
        for events, value in self._terms.items():
            budget.check()
            varied = tuple(event for event in events if event in columns)
            if self._units.keys().isdisjoint(varied):
                weights[varied] += self._value([one for one in events if one not in columns]) if varied else value
                continue
            units = self._units_in(events)
            form, product = self._all_down(units), math.prod(unit.mean for unit in units)
            now = {event: columns.get(event, self._probabilities[event]) for event in events}
            same = np.all([columns[one] == self._probabilities[one] for one in varied if one in self._units], axis=0)
            other = max(form / product if product else 1.0, 1.0) * math.prod(now[e] for e in events if e in self._units)
            tops += np.where(same, form, other) * math.prod(now[one] for one in events if one not in self._units)
        for varied, weight in weights.items():
            budget.check()
            tops += weight * math.prod(columns[event] for event in varied)
        return np.minimum(tops, 1.0)

    def _units_in(self, events: Iterable[int]) -> tuple[Unit, ...]:
        return tuple(self._units[event] for event in events if event in self._units)

    def _value(self, events: list[int] | tuple[int, ...]) -> float:
        others = (self._probabilities[event] for event in events if event not in self._units)
        return self._all_down(self._units_in(events)) * math.prod(others, start=1.0)
