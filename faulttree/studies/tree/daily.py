"""From figures per demand to the probability of failing on one day, for a model that counts in days."""

import math
from collections import defaultdict
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from typing import Any

from faulttree.engine.components import failure_rate, lifetime_of
from faulttree.engine.elements import Component
from faulttree.engine.quantities import unavailability
from faulttree.studies.figures import Figures
from faulttree.studies.independence import at_least_once
from faulttree.studies.settings import DiverseVersions

HOURS_PER_DAY = 24.0


@dataclass(frozen=True)
class Demands:
    """How many there are in a day, by id."""

    tasks: Mapping[int, float]
    components: Mapping[int, float]

    @classmethod
    def of(
        cls, uses: Iterable[tuple[int, int | None, float]], figures: Figures, diverse: Iterable[DiverseVersions]
    ) -> "Demands":
        """From each task, host and demands. Copies of a task see the same demands; a library sees all its users'."""
        own: dict[int, float] = {}
        relied_on: dict[int, set[int]] = {}
        for task, host, demands in uses:
            own[task] = demands
            relied_on.setdefault(task, set()).update(figures.components_of(task, host))
        tasks: dict[int, float] = defaultdict(float)
        components: dict[int, float] = defaultdict(float)
        for task, demands in own.items():
            for pk in (task, *figures.libraries_of(task)):
                tasks[pk] += demands
            for pk in relied_on[task]:
                components[pk] += demands
        for group in diverse:
            most = max(tasks[task] for task in group.tasks)
            tasks |= {task: most for task in group.tasks if not tasks[task]}
        return cls(dict(tasks), dict(components))

    def of_task(self, task: int, probability: Any) -> Any:
        return at_least_once(probability, self.tasks[task])

    def of_component(self, pk: int, failure: Component) -> float:
        """It fails one of the day's demands, or it is down when the day starts or fails during it."""
        down = unavailability(failure, HOURS_PER_DAY)
        if failure.kind in ("fixed", "on_demand"):
            return float(at_least_once(down, max(self.components[pk], 1)))
        if failure.kind == "mission":
            return max(down, unavailability(_renewed(failure), HOURS_PER_DAY))
        return down - (1 - down) * math.expm1(-(failure_rate(failure) or 0.0) * HOURS_PER_DAY)


def _renewed(failure: Component) -> Component:
    """A plan is for any day, not a new item's first. Replaced when it fails, an item fails once in each mean life."""
    if failure_rate(failure) is not None or (lifetime := lifetime_of(failure)) is None:
        return failure
    return Component("mission", mtbf=lifetime.mttf, planned_downtime=failure.planned_downtime)
