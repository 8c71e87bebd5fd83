"""All that is known of a chain's front: the plans that were found, and where there are none."""

import math
from collections.abc import Sequence

import numpy as np

from faulttree.engine.limits import Budget
from faulttree.studies.maintenance.front import MOST_PLANS, ROUNDING, Question
from faulttree.studies.maintenance.search.branching import EXACT, Search, evaluate
from faulttree.studies.maintenance.search.chain import Step, blocks_of
from faulttree.studies.maintenance.search.curves import Curve, Floats, Indices, spread_evenly, unbeaten
from faulttree.studies.maintenance.search.relaxation import Reference, Relaxation
from faulttree.studies.maintenance.search.separable import COST, HAZARD, Goal, hazard_of, probability_of

FINE_ENOUGH = 0.005
"""The gap at which it leaves off along the front."""
MOST_IN_A_BLOCK = 40_000
_NEARBY = 0.1
"""Within this share of hazard, a second look around shows little that is new."""
_LEEWAY = 1 + 0.75 * ROUNDING


class Survey:
    """Costs count from `least_cost`, that of the cheapest plan."""

    def __init__(self, steps: Sequence[Step], least_cost: float) -> None:
        self.steps, self.least_cost = steps, least_cost
        self.excess = math.prod(step.curve.excess for step in steps)
        self.blocks = blocks_of(steps, MOST_IN_A_BLOCK)
        self.reference = Reference.first(self.blocks)
        self.figures, self.points = evaluate(self.blocks, np.array([[end] * len(self.blocks) for end in (0, -1)]))
        self.proofs: list[tuple[float, float]] = []
        """No plan within the cost has a lower probability."""
        self.lines = np.array([[self.figures[-1, HAZARD], 0.0]])
        """No plan's hazard is below the first figure minus the second times its cost."""

    def curve(self) -> Curve:
        parts = [(step.curve, points) for step, points in zip(self.steps, self.points.T, strict=True)]
        return Curve(self.figures[:, COST], probability_of(self.figures[:, HAZARD]), parts)

    def floor(self, costs: Floats) -> Floats:
        """No plan within each cost has a lower probability."""
        hazards = (self.lines[:, 0] - costs[:, None] * self.lines[:, 1]).max(axis=1)
        limits, bounds = np.array(sorted([*self.proofs, (math.inf, 0.0)])).T
        proved = np.maximum.accumulate(bounds[::-1])[::-1][np.searchsorted(limits, costs + self.least_cost)]
        floor: Floats = np.maximum(probability_of(hazards) / self.excess, proved)
        return floor

    def just_below(self, costs: Floats) -> Floats:
        return costs - (costs + self.least_cost) * ROUNDING / 10

    def answer(self, question: Question, limit: float, budget: Budget) -> None:
        tolerance = max(EXACT, (self.excess - 1) / 4)
        if question == "budget":
            limit = max(limit, self.least_cost) * _LEEWAY
            bound = self._search(Goal(COST, limit - self.least_cost), tolerance, budget)
            self.proofs.append((limit, float(probability_of(bound)) / self.excess))
            return
        limit = max(limit, float(probability_of(self.figures[-1, HAZARD]))) * _LEEWAY
        if self.excess > 1:
            # What thinning dropped can be a little better, so the proof takes a wider limit than the plan.
            self._search(Goal(HAZARD, float(hazard_of(limit))), tolerance, budget.share(0.5))
        bound = self._search(Goal(HAZARD, float(hazard_of(limit * self.excess))), tolerance, budget)
        if bound > 0:
            self.proofs.append(((bound + self.least_cost) * (1 - ROUNDING), limit))

    def trace(self, budget: Budget) -> None:
        """Along the whole front, each time where the gap is widest: just below a plan's cost, or halfway to it."""
        tried: list[float] = []
        seen: list[float] = []
        while budget.seconds_left > 0 and len(self.figures) > 1:
            spread = spread_evenly(probability_of(self.figures[:, HAZARD]), MOST_PLANS)[1:]
            before, after = self.figures[spread - 1], self.figures[spread]
            costs = np.column_stack([(before + after)[:, COST] / 2, self.just_below(after[:, COST])]).ravel()
            hazards = np.repeat(before[:, HAZARD], 2)
            gaps = np.where(np.isin(costs, tried), 0, 1 - self.floor(costs) * self.excess / probability_of(hazards))
            if gaps.max() <= FINE_ENOUGH:
                return
            place = _middle_of_widest(gaps)
            goal = Goal(COST, float(costs[place]))
            tried.append(goal.limit)
            if not np.isclose(seen, hazards[place], rtol=_NEARBY, atol=0).any():
                seen.append(hazards[place])
                self._look_around(goal)
            bound = self._search(goal, FINE_ENOUGH / 2, budget.share(0.1))
            self.proofs.append((goal.limit + self.least_cost, float(probability_of(bound)) / self.excess))

    def _search(self, goal: Goal, tolerance: float, budget: Budget) -> float:
        within = self.figures[self.figures[:, goal.limited] <= goal.limit, goal.lowered]
        search = Search(goal, float(within.min(initial=self.figures[:, goal.lowered].max())), tolerance, budget)
        bound = search.run(self.blocks, self.reference)
        self._add(search.found)
        return bound

    def _look_around(self, goal: Goal) -> None:
        """One relaxation also gives plans and bounds for other budgets."""
        for _pass in range(3):
            relaxation = Relaxation(self.blocks, self.reference)
            self.reference = Reference(relaxation.reach, relaxation.estimate.optimum(goal).weights)
        slope = self.reference.weights[COST]
        near = [relaxation.estimate.best(np.array([slope * tilt, 1])) for tilt in np.geomspace(0.4, 2.5, 100)]
        self._add([evaluate(self.blocks, np.unique(near, axis=0))])
        weights = np.column_stack([slope * np.geomspace(0.2, 5, 61), np.ones(61)])
        least = relaxation.bound.base[HAZARD] + relaxation.bound.least(weights).sum(axis=1)
        self.lines = np.vstack([self.lines, np.column_stack([least * (1 - EXACT), weights[:, COST]])])

    def _add(self, found: Sequence[tuple[Floats, Indices]]) -> None:
        figures, points = map(np.vstack, zip((self.figures, self.points), *found, strict=True))
        kept = unbeaten(figures[:, COST], figures[:, HAZARD])
        self.figures, self.points = figures[kept], points[kept]


def _middle_of_widest(gaps: Floats) -> int:
    """A proof also holds for lower budgets and a plan for higher ones, so the middle of a bad stretch tells most."""
    bad = np.concatenate([[False], gaps > gaps.max() / 2, [False]])
    starts, ends = np.flatnonzero(np.diff(bad)).reshape(-1, 2).T
    longest = np.argmax(ends - starts)
    return int((starts[longest] + ends[longest] - 1) // 2)
