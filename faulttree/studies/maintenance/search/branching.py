"""Branch and bound over a chain: split the options of what is shared, until the bound meets the best plan."""

import heapq
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass, field, replace

import numpy as np

from faulttree.engine.limits import Budget, TimeLimitError
from faulttree.studies.maintenance.search.chain import FAILED, START, Block
from faulttree.studies.maintenance.search.curves import Floats, Indices, Mask
from faulttree.studies.maintenance.search.listing import list_plans
from faulttree.studies.maintenance.search.relaxation import Reference, Relaxation
from faulttree.studies.maintenance.search.separable import Goal, Optimum, hazard_of

EXACT = 1e-10
_PASSES = 4
_LIST_SIZES = (4_000, 400_000)


@dataclass(order=True)
class _Branch:
    bound: float
    blocks: Sequence[Block] = field(compare=False)
    reference: Reference = field(compare=False)


def evaluate(blocks: Sequence[Block], options: Indices) -> tuple[Floats, Indices]:
    """For rows of options: each plan's cost and hazard, and its point on the curve of each step."""
    reach, costs, points = np.tile(START, (len(options), 1)), np.zeros(len(options)), []
    for block, chosen in zip(blocks, options.T, strict=True):
        reach, costs = block.advance(reach, chosen), costs + block.costs[chosen]
        points.append(block.points[:, chosen])
    return np.column_stack([costs, hazard_of(reach[:, FAILED])]), np.vstack(points).T


class Search:
    """`best` is the figure of a plan that is known to be within the limit."""

    def __init__(self, goal: Goal, best: float, tolerance: float, budget: Budget) -> None:
        self.goal, self.best, self.tolerance, self.budget = goal, best, tolerance, budget
        self.found: list[tuple[Floats, Indices]] = []
        """As `evaluate` gives them: all plans that it came across."""

    @property
    def _aim(self) -> float:
        return self.best * (1 - self.tolerance)

    def run(self, blocks: Sequence[Block], reference: Reference) -> float:
        """Gives the bound: no plan within the limit is below it."""
        waiting = [_Branch(0.0, blocks, reference)]
        with suppress(TimeLimitError):
            while waiting and waiting[0].bound < self._aim:
                parts = self._explore(waiting[0])
                heapq.heappop(waiting)
                for part in parts:
                    heapq.heappush(waiting, part)
        return min([self._aim, *(branch.bound for branch in waiting)])

    def _explore(self, branch: _Branch) -> list[_Branch]:
        """Tightens the branch where it stands, and gives what is left of it to search."""
        for _pass in range(_PASSES):
            self.budget.check()
            relaxation = Relaxation(branch.blocks, branch.reference)
            optimum, before = relaxation.bound.optimum(self.goal), branch.bound
            branch.bound = max(branch.bound, optimum.bound)
            if branch.bound >= self._aim:
                return []
            likely = self._try_estimate(relaxation)
            branch.reference = Reference(relaxation.reach, likely.weights if likely.bound < np.inf else optimum.weights)
            if branch.bound >= self._aim:
                return []
            room = optimum.weights[self.goal.lowered] * (self._aim - optimum.bound)
            kept = [excesses <= room for excesses in relaxation.bound.excesses(optimum.weights)]
            branch.blocks = [block.only(options) for block, options in zip(branch.blocks, kept, strict=True)]
            if _pass and branch.bound - before < 0.2 * (self._aim - before):
                break
        return self._finish(branch, relaxation, optimum, kept)

    def _try_estimate(self, relaxation: Relaxation) -> Optimum:
        """The estimate can be a little too hopeful, so a plan just past the limit gets a second try."""
        likely = relaxation.estimate.optimum(self.goal)
        if relaxation.estimate.totals(likely.within)[self.goal.lowered] < self._aim:
            miss = self._try(relaxation.blocks, likely.within)[self.goal.limited] - self.goal.limit
            if miss > 0:
                stricter = replace(self.goal, limit=self.goal.limit - 2 * miss)
                self._try(relaxation.blocks, relaxation.estimate.optimum(stricter).within)
        return likely

    def _try(self, blocks: Sequence[Block], options: Indices) -> Floats:
        self.found.append(found := evaluate(blocks, options[None]))
        figures: Floats = found[0][0]
        if figures[self.goal.limited] <= self.goal.limit:
            self.best = min(self.best, float(figures[self.goal.lowered]))
        return figures

    def _finish(self, branch: _Branch, relaxation: Relaxation, optimum: Optimum, kept: Sequence[Mask]) -> list[_Branch]:
        """Where the sum over the blocks is close to the truth, listing the plans does more than splitting."""
        loss = optimum.weights @ (relaxation.estimate.totals(optimum.beyond) - relaxation.bound.totals(optimum.beyond))
        close = loss < 0.25 * (self._aim - optimum.bound)
        small = sum(np.log2(len(block)) for block in branch.blocks) < 40
        for most_numbers in _LIST_SIZES if close or small else ():
            listing = list_plans(relaxation, self.goal, optimum.weights, self._aim, most_numbers, self.budget)
            branch.bound = max(branch.bound, listing.bound)
            if listing.options is not None:
                self._try(relaxation.blocks, listing.options)
            if branch.bound >= self._aim:
                return []
        index, keys = relaxation.widest(optimum.beyond) or (0, np.zeros(len(kept[0])))
        keys = keys[kept[index]]
        if close or not np.ptp(keys):
            index = max(range(len(kept)), key=lambda one: (np.ptp(branch.blocks[one].costs), len(branch.blocks[one])))
            keys = np.argsort(np.argsort(branch.blocks[index].costs)).astype(float)
        if not np.ptp(keys):
            self._try(branch.blocks, np.zeros(len(kept), dtype=np.intp))
            return []
        lower = keys < max((keys.min() + keys.max()) / 2, np.nextafter(keys.min(), np.inf))
        before, split, after = branch.blocks[:index], branch.blocks[index], branch.blocks[index + 1 :]
        return [replace(branch, blocks=[*before, split.only(side), *after]) for side in (lower, ~lower)]
