"""A decision diagram as a chain of steps, each from one cut through the diagram to the next.

A cut lists the nodes that a path can be at. Going forward gives the chance of being at each of them, and going backward
the chance that each ends in failure. At any cut, the product of the two is the probability of the top.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import numpy as np

from faulttree.engine.diagram import ONE, ZERO, Diagram
from faulttree.engine.limits import NodeLimitError
from faulttree.studies.maintenance.search.curves import Curve, Floats, Indices, Mask

FAILED = 0
"""The first node of every cut. The second is that of success."""
START, END = np.array([0.0, 0.0, 1.0]), np.array([1.0, 0.0])
_MOST_NODES = 10_000_000
_DENSE_UP_TO = 300_000


@dataclass(frozen=True)
class Step:
    curve: Curve
    if_failed: Indices
    if_working: Indices
    """For each node of the cut before it, a node of the cut after it."""

    @property
    def width(self) -> int:
        return len(self.if_failed)

    @cached_property
    def _arrivals(self) -> tuple[Indices, Indices]:
        targets = np.concatenate([self.if_failed, self.if_working])
        order = np.argsort(targets, kind="stable")
        return order, np.unique(targets[order], return_index=True)[1]

    def forward(self, reach: Floats, p: Floats) -> Floats:
        order, starts = self._arrivals
        flows = np.concatenate([p * reach, (1 - p) * reach], axis=-1)
        return np.add.reduceat(flows[..., order], starts, axis=-1)

    def backward(self, failure: Floats, p: Floats) -> Floats:
        return p * failure[..., self.if_failed] + (1 - p) * failure[..., self.if_working]


def steps_of(diagram: Diagram, negated: bool, variables: Sequence[tuple[Curve, bool]]) -> list[Step]:
    """`negated`, also beside each variable's curve, says that the node is true when nothing has failed."""
    positions, steps, size = diagram.positions(), [], 0
    cut = np.array([ONE, ZERO, diagram.roots[0] ^ negated])
    for position, (curve, swapped) in enumerate(variables):
        if (here := positions[cut] == position).any():
            children = [np.where(here, side[cut], cut) for side in (diagram.high, diagram.low)]
            cut = np.union1d(*children)
            high, low = (np.searchsorted(cut, nodes) for nodes in children)
            steps.append(Step(curve, low, high) if swapped else Step(curve, high, low))
            if (size := size + len(cut)) > _MOST_NODES:
                raise NodeLimitError
    return steps


@dataclass(frozen=True)
class Block:
    """Steps that are chosen together. An option takes one point from the curve of each."""

    steps: Sequence[Step]
    points: Indices
    """A row for each step, and a column for each option."""
    costs: Floats
    matrices: Floats | None = None
    """For each option, the chance to get from each node before the block to each node after it, if that is small."""

    @classmethod
    def of(cls, steps: Sequence[Step]) -> "Block":
        """With every combination."""
        options, points = np.arange(count_options(steps)), []
        for step in steps:
            options, chosen = np.divmod(options, len(step.curve))
            points.append(chosen)
        costs: Any = sum(step.curve.costs[chosen] for step, chosen in zip(steps, points, strict=True))
        return cls(steps, np.array(points), costs)

    def __len__(self) -> int:
        return len(self.costs)

    def sped_up(self) -> "Block":
        width = self.steps[0].width
        if len(self) * width * max(step.width for step in self.steps) > _DENSE_UP_TO:
            return self
        return replace(self, matrices=self.forward(np.eye(width)))

    def only(self, options: Mask) -> "Block":
        if options.all():
            return self
        matrices = None if self.matrices is None else self.matrices[options]
        return Block(self.steps, self.points[:, options], self.costs[options], matrices)

    def forward(self, reach: Floats) -> Floats:
        """From rows over the cut before it, to such rows over the cut after it for each option."""
        if self.matrices is not None:
            return reach @ self.matrices
        for step, chosen in zip(self.steps, self.points, strict=True):
            reach = step.forward(reach, step.curve.probabilities[chosen, None, None])
        return reach

    def backward(self, failure: Floats) -> Floats:
        """From one row over the cut after it, to a row for each option."""
        if self.matrices is not None:
            return self.matrices @ failure
        for step, chosen in zip(self.steps[::-1], self.points[::-1], strict=True):
            failure = step.backward(failure, step.curve.probabilities[chosen, None])
        return failure

    def advance(self, reach: Floats, options: Indices) -> Floats:
        """Each row goes forward with its own option."""
        for step, chosen in zip(self.steps, self.points, strict=True):
            reach = step.forward(reach, step.curve.probabilities[chosen[options], None])
        return reach


def count_options(steps: Sequence[Step]) -> int:
    return math.prod(len(step.curve) for step in steps)


def blocks_of(steps: Sequence[Step], most_numbers: int) -> list[Block]:
    """Steps that widen the cut and narrow it again bear on each other, as a pair of pumps does, and go together."""
    widths = [*(step.width for step in steps), len(END)]
    blocks, start = [], 0
    while start < len(steps):
        end = start + 1
        for further in range(start + 2, len(widths)):
            inside = widths[start + 1 : further]
            if min(inside) <= widths[start] or count_options(steps[start:further]) * max(inside) > most_numbers:
                break
            if min(inside) > widths[further]:
                end = further
        blocks.append(Block.of(steps[start:end]).sped_up())
        start = end
    return blocks
