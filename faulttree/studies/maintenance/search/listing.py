"""Go through the blocks with every partial plan that could still beat the best: dynamic programming with bounds."""

from dataclasses import dataclass

import numpy as np

from faulttree.engine.limits import Budget
from faulttree.studies.maintenance.search.chain import END, FAILED, START
from faulttree.studies.maintenance.search.curves import NOISE, Floats, Indices
from faulttree.studies.maintenance.search.relaxation import Relaxation
from faulttree.studies.maintenance.search.separable import Goal, hazard_of

_TILTS = np.array([1, 1.05, 1 / 1.05, 1.25, 0.8, 2, 0.5, 8, 0.125, 0])
"""Other weights bound a partial plan that has strayed from the limit more tightly."""
_NARROWING = 0.8


@dataclass(frozen=True)
class Listing:
    bound: float
    """No plan within the limit is below this, save the one found."""
    options: Indices | None


def list_plans(
    relaxation: Relaxation, goal: Goal, weights: Floats, best: float, most_numbers: int, budget: Budget
) -> Listing:
    """Where too many plans could beat `best`, it aims lower, and so proves less."""
    bounds, blocks = relaxation.bound, relaxation.blocks
    lines = np.tile(weights, (len(_TILTS), 1))
    lines[:, goal.limited] *= _TILTS
    lines = np.vstack([lines, np.eye(2)[goal.limited]])
    to_come = np.cumsum(np.hstack([bounds.least(lines), np.zeros((len(lines), 1))])[:, ::-1], axis=1)[:, ::-1]
    lowest, highest = _failure_ranges(relaxation)
    reach, figures = START[None], bounds.base[None]
    trail: list[tuple[Indices, Indices]] = []
    for index, (block, excesses) in enumerate(zip(blocks, bounds.excesses(weights), strict=True)):
        budget.check()
        order, sums = np.argsort(excesses), figures @ weights + to_come[0, index]
        most = max(most_numbers // max(step.width for step in block.steps), 1)
        while (counts := np.searchsorted(excesses[order], weights @ goal.corner(best) - sums, "right")).sum() > most:
            floor = goal.bound(weights, sums.min())
            if best - floor <= NOISE * abs(best):
                return Listing(min(floor, best), None)
            best = floor + (best - floor) * _NARROWING
        parents = np.repeat(np.arange(len(counts)), counts)
        options = order[np.arange(len(parents)) - np.repeat(np.cumsum(counts) - counts, counts)]
        reach = block.advance(reach[parents], options)
        costs = figures[parents, 0] + block.costs[options]
        figures = np.column_stack([costs, hazard_of(reach @ relaxation.failure[index + 1])])
        kept = np.flatnonzero((figures @ lines.T + to_come[:, index + 1] <= lines @ goal.corner(best)).all(axis=1))
        if not len(kept):
            return Listing(best, None)
        kept = kept[_unbeaten(figures[kept], reach[kept], lowest[index + 1], highest[index + 1])]
        reach, figures = reach[kept], figures[kept]
        trail.append((parents[kept], options[kept]))
    return Listing(best, _traced(trail, int(figures[:, goal.lowered].argmin())))


def _failure_ranges(relaxation: Relaxation) -> tuple[list[Floats], list[Floats]]:
    """For each node of each cut, the least and the most that it can fail."""
    lowest, highest = [END], [END]
    for block in reversed(relaxation.blocks):
        lowest.append(block.backward(lowest[-1]).min(axis=0))
        highest.append(block.backward(highest[-1]).max(axis=0))
    return lowest[::-1], highest[::-1]


def _unbeaten(figures: Floats, reach: Floats, lowest: Floats, highest: Floats) -> Indices:
    """Drops a partial plan if the most promising cheaper one fails no more often, however the two go on."""
    order = np.lexsort((figures[:, 1], figures[:, 0]))
    hazards, reach = figures[order, 1], reach[order]
    leads = hazards < np.append(np.inf, np.minimum.accumulate(hazards)[:-1]) * (1 - NOISE)
    leaders = np.maximum.accumulate(np.where(leads, np.arange(len(order)), 0))
    # Each row of `reach` sums to 1, so failure can be counted from that of the likeliest node.
    pivot = FAILED + 1 + reach[0, FAILED + 1 :].argmax()
    more = reach[leaders] - reach
    more[:, pivot] = 0
    worst = np.maximum(more, 0) @ (highest - lowest[pivot]) + np.minimum(more, 0) @ (lowest - highest[pivot])
    return np.compress(leads | (worst > 2 * NOISE * (reach @ lowest)), order)


def _traced(trail: list[tuple[Indices, Indices]], last: int) -> Indices:
    chosen = []
    for parents, options in reversed(trail):
        chosen.append(options[last])
        last = parents[last]
    return np.array(chosen[::-1])
