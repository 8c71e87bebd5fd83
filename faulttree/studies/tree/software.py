"""The basic events of software tasks, and their probabilities."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import reduce
from typing import Any, Literal

import numpy as np

from faulttree.studies.figures import TaskFigure
from faulttree.studies.independence import subsets_of
from faulttree.studies.settings import DiverseVersions
from faulttree.studies.tree.daily import Demands

Cause = Literal["unexpected_input", "decision_logic"]
CAUSES: tuple[Cause, ...] = ("unexpected_input", "decision_logic")
Tasks = tuple[int, ...]


def split_common(probabilities: Mapping[int, Any], beta: float) -> dict[Tasks, Any]:
    """The probability of each subset's event. Takes floats or arrays.

    Any versions fail together from a common cause with min(β·highest P of all, lowest P of theirs). That is the most
    cautious of the usual forms that no version's own P contradicts, and a good version hides nothing of what worse ones
    share. An event holds what its subset has beyond any larger one, so each version as a whole still fails with P.
    """
    most = beta * reduce(np.maximum, probabilities.values())
    found = {}
    for subset in subsets_of(tuple(probabilities)):
        lowest = reduce(np.minimum, (probabilities[task] for task in subset))
        together = np.minimum(most, lowest) if len(subset) > 1 else lowest
        others = (probability for task, probability in probabilities.items() if task not in subset)
        wider = np.minimum(np.minimum(most, lowest), reduce(np.maximum, others, 0.0))
        found[subset] = (together - wider) / np.where(wider < 1, 1 - wider, 1.0)
    return found


def figure_of(task: TaskFigure, cause: Cause) -> float:
    """A figure that is missing keeps a tree from being run. Where it is only drawn or checked, 1 stands in."""
    figure: float | None = getattr(task, cause)
    return 1.0 if figure is None else figure


@dataclass(frozen=True)
class SoftwareEvents:
    names: Mapping[tuple[Tasks, Cause], str]
    """Of the events that the tree uses, by the tasks that they fail."""
    groups: Mapping[int, DiverseVersions]
    """By task."""
    daily: Demands | None = None

    def versions_of(self, task: int) -> Tasks:
        return self.groups[task].tasks if task in self.groups else (task,)

    def probabilities(self, task: int, cause: Cause, figures: Mapping[int, Any]) -> dict[str, Any]:
        """Of the events that this task's figure bears on. `figures` has one for each of its versions."""
        if self.daily:
            figures = {version: self.daily.of_task(version, figures[version]) for version in self.versions_of(task)}
        found: dict[Tasks, Any] = {(task,): figures[task]}
        if group := self.groups.get(task):
            beta = group.beta if cause == "decision_logic" else group.unexpected_input_beta
            found = split_common({version: figures[version] for version in group.tasks}, beta)
        return {self.names[tasks, cause]: value for tasks, value in found.items() if (tasks, cause) in self.names}

    def point_values(self, task: int, tasks: Mapping[int, TaskFigure]) -> dict[str, float]:
        found: dict[str, Any] = {}
        for cause in CAUSES:
            figures = {version: figure_of(tasks[version], cause) for version in self.versions_of(task)}
            found |= self.probabilities(task, cause, figures)
        return {name: float(value) for name, value in found.items()}
