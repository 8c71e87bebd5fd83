"""A lower bound on the hazard that is a sum over the blocks, although they share suppliers.

Give every node of every cut a number ρ > 0, with 1 for success. Let π be the chance of reaching each node of a cut
times its ρ, scaled to sum to 1, and let d = 1 − (Mρ′)/ρ for an option's step M to the next cut. Then for every plan

    1 − P = ρ at the start × Π (1 − π·d)

since the factors telescope. Only π ties a block to those before it. It is kept in a box that holds it for all their
options, and each option is given the π in the box that suits it best. With a good plan's chances of success for ρ,
d is 0 along that plan: the bound is exact there, and elsewhere errs only by the product of two deviations.
"""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from faulttree.studies.maintenance.search.chain import END, FAILED, START, Block
from faulttree.studies.maintenance.search.curves import Floats, Indices
from faulttree.studies.maintenance.search.separable import COST, HAZARD, Separable, hazard_of

_HIGHEST_FAILURE = 1 - 1e-6
_TINY = 1e-300
_ROUNDING = 1e-12
"""Each term is lowered by this share of its parts, which can cancel to far less than the reference's hazard."""


@dataclass(frozen=True)
class Reference:
    """What the bound is built around. Any will do, and a better one makes it tighter."""

    reach: Sequence[Floats]
    """Before each block, given that nothing has failed the top yet."""
    weights: Floats

    @classmethod
    def first(cls, blocks: Sequence[Block]) -> "Reference":
        reach = [START]
        for block in blocks[:-1]:
            reach.append(_surviving(block.forward(reach[-1][None])[:, 0].mean(axis=0)))
        return cls(reach, np.array([0.0, 1.0]))


class Relaxation:
    def __init__(self, blocks: Sequence[Block], reference: Reference) -> None:
        self.blocks = blocks
        self.failure: list[Floats] = [END] * (len(blocks) + 1)
        """1 − ρ, at each cut."""
        self._drifts: list[Floats] = []
        self._chosen: list[int] = []
        self._go_backward(reference)
        self.reach: list[Floats] = []
        self._arrivals: list[Floats] = []
        self._pivots: list[int] = []
        costs, base = [block.costs for block in blocks], float(hazard_of(self.failure[0][-1]))
        lowest, likely = self._go_forward()
        self.bound, self.estimate = Separable(costs, lowest, base * (1 - _ROUNDING)), Separable(costs, likely, base)

    def _go_backward(self, reference: Reference) -> None:
        """Each block takes the option that is best between the old plan before it and the new one after it."""
        for index in reversed(range(len(self.blocks))):
            block = self.blocks[index]
            failures = block.backward(self.failure[index + 1])
            hazards = hazard_of(failures @ reference.reach[index])
            chosen = int(np.argmin(reference.weights[COST] * block.costs + reference.weights[HAZARD] * hazards))
            failure = np.minimum(failures[chosen], _HIGHEST_FAILURE)
            self._drifts.append((failures - failure) / (1 - failure))
            self._chosen.append(chosen)
            failure[FAILED] = 1
            self.failure[index] = failure
        self._drifts.reverse()
        self._chosen.reverse()

    def _go_forward(self) -> tuple[list[Floats], list[Floats]]:
        lowest, likely = [], []
        box = np.array([START, START, START])  # the lower end of π, the reference's π, and the upper end
        for index, (block, drifts) in enumerate(zip(self.blocks, self._drifts, strict=True)):
            # π sums to 1, so its largest entry needs no box.
            pivot = int(box[1].argmax())
            apart = drifts - drifts[:, pivot, None]
            middle = drifts[:, pivot] + apart @ (box[2] + box[0]) / 2
            spread = np.abs(apart) @ (box[2] - box[0]) / 2 + _ROUNDING * np.abs(drifts) @ box[2]
            extremes = np.array([middle - spread, drifts @ box[1], middle + spread])
            hazards = hazard_of(extremes[:2])
            lowest.append(hazards[0])
            likely.append(hazards[1])
            reach = box / np.maximum(1 - self.failure[index], 1 - _HIGHEST_FAILURE)
            arrivals = block.forward(reach) * (1 - self.failure[index + 1])
            arrivals /= np.maximum(1 - extremes.T, _TINY)[:, :, None]
            box = np.array([arrivals[:, 0].min(axis=0), arrivals[self._chosen[index], 1], arrivals[:, 2].max(axis=0)])
            box = _on_the_simplex(box)
            self.reach.append(_surviving(reach[1]))
            self._arrivals.append(arrivals[:, 1])
            self._pivots.append(pivot)
        return lowest, likely

    def widest(self, options: Indices) -> tuple[int, Floats] | None:
        """The block that loosens the bound most at these options, with the figure to split its options by."""
        stake, most, found = np.zeros(len(END)), 0.0, None
        for index in reversed(range(len(self.blocks))):
            arrivals, drift = self._arrivals[index], self._drifts[index][options[index]]
            if len(arrivals) > 1:
                losses = np.ptp(arrivals, axis=0) * np.abs(stake - stake[arrivals[self._chosen[index]].argmax()])
                if losses.max() > most:
                    most, found = losses.max(), (index, arrivals[:, losses.argmax()])
            passed = self.blocks[index].backward(stake * (1 - self.failure[index + 1]))[self._chosen[index]]
            stake = np.abs(drift - drift[self._pivots[index]]) + passed / np.maximum(1 - self.failure[index], _TINY)
        return found


def _on_the_simplex(box: Floats) -> Floats:
    box = np.minimum(box, 1)
    pivot = box[1].argmax()
    others = box.sum(axis=1) - box[:, pivot]
    box[0, pivot], box[2, pivot] = max(box[0, pivot], 1 - others[2]), min(box[2, pivot], 1 - others[0])
    return box


def _surviving(reach: Floats) -> Floats:
    live: Floats = np.append(0.0, reach[FAILED + 1 :])
    return live / max(float(live.sum()), _TINY)
