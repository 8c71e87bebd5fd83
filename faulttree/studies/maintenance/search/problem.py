"""What is searched: a solved fault tree in which some events have a choice of probabilities, each at a cost."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from faulttree.engine.diagram import Chance
from faulttree.engine.limits import Budget
from faulttree.engine.solving import Solution
from faulttree.engine.what_if import diagram_values
from faulttree.studies.maintenance.front import Plan


@dataclass(frozen=True)
class Choice:
    event: int
    costs: tuple[float, ...]
    probabilities: tuple[float, ...]


@dataclass(frozen=True)
class Problem:
    solution: Solution
    """Of a coherent top."""
    events: Mapping[int, Chance]
    choices: Sequence[Choice]
    fixed_cost: float = 0.0

    def plans(self, picks: Any) -> list[Plan]:
        """From rows of options. The engine works out each probability, whatever the search took it to be."""
        rows = np.array(picks, dtype=np.intp).reshape(len(picks), len(self.choices))
        columns = {one.event: np.array(one.probabilities)[rows[:, index]] for index, one in enumerate(self.choices)}
        probabilities = diagram_values(self.solution, self.events, columns, len(rows), Budget(0, math.inf))
        return [
            Plan(self._cost(row), probability, tuple(row))
            for row, probability in zip(rows.tolist(), probabilities.tolist(), strict=True)
        ]

    def _cost(self, row: list[int]) -> float:
        return math.fsum([self.fixed_cost, *(one.costs[pick] for one, pick in zip(self.choices, row, strict=True))])
