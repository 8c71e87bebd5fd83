"""The basic events of software tasks, and their probabilities."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import reduce
from typing import Any, Literal

import numpy as np

from faulttree.studies.figures import TaskFigure
from faulttree.studies.tree.document import DiverseVersions

Cause = Literal["unexpected_input", "decision_logic"]
CAUSES: tuple[Cause, ...] = ("unexpected_input", "decision_logic")


def split_common(probabilities: Sequence[Any], beta: float) -> tuple[Any, list[Any]]:
    """What diverse versions have in common, and what is left for each. Takes floats or arrays.

    common = min(β·max P, min P), the most cautious of the usual forms that no version's own P contradicts.
    own = (P − common)/(1 − common), so that each version as a whole still fails with P.
    """
    common = np.minimum(beta * reduce(np.maximum, probabilities), reduce(np.minimum, probabilities))
    rest = np.where(common < 1, 1 - common, 1.0)
    return common, [(probability - common) / rest for probability in probabilities]


def figure_of(task: TaskFigure, cause: Cause) -> float:
    """A figure that is missing keeps a tree from being run. Where it is only drawn or checked, 1 stands in."""
    figure: float | None = getattr(task, cause)
    return 1.0 if figure is None else figure


@dataclass(frozen=True)
class SoftwareEvents:
    """The names of the events that the tree uses."""

    own: Mapping[tuple[int, Cause], str]
    common: Mapping[tuple[str, Cause], str]
    groups: Mapping[int, DiverseVersions]
    """By task."""

    def versions_of(self, task: int) -> tuple[int, ...]:
        return self.groups[task].tasks if task in self.groups else (task,)

    def probabilities(self, task: int, cause: Cause, figures: Mapping[int, Any]) -> dict[str, Any]:
        """Of the events that this task's figure bears on. `figures` has one for each of its versions."""
        if group := self.groups.get(task):
            beta = group.beta if cause == "decision_logic" else group.unexpected_input_beta
            common, own = split_common([figures[version] for version in group.tasks], beta)
            named = [(self.own.get((version, cause)), value) for version, value in zip(group.tasks, own, strict=True)]
            named.append((self.common.get((group.name, cause)), common))
        else:
            named = [(self.own.get((task, cause)), figures[task])]
        return {name: value for name, value in named if name is not None}

    def point_values(self, task: int, tasks: Mapping[int, TaskFigure]) -> dict[str, float]:
        found: dict[str, Any] = {}
        for cause in CAUSES:
            figures = {version: figure_of(tasks[version], cause) for version in self.versions_of(task)}
            found |= self.probabilities(task, cause, figures)
        return {name: float(value) for name, value in found.items()}
