"""What a supply network is made of. Times are in days, and costs in euros."""

from dataclasses import asdict, dataclass
from typing import Any

from faulttree.studies.fields import filled

LISTS = ("kpis", "components", "variables")


@dataclass(frozen=True)
class Amount:
    name: str
    """Of a variable."""
    amount: float


@dataclass(frozen=True)
class Strategy:
    name: str
    mtbf: float
    tasks_per_year: float
    cost_per_task: float

    @property
    def probability(self) -> float:
        """That the component fails on one day."""
        return 1 / self.mtbf


@dataclass(frozen=True, kw_only=True)
class Component:
    """Hardware with strategies to choose from, a software task, or both. Either one can fail it."""

    name: str
    make: str = ""
    type: str = ""
    downtime: float
    repair_cost: float
    provides: tuple[Amount, ...] = ()
    requires: tuple[Amount, ...] = ()
    current_strategy: str = ""
    strategies: tuple[Strategy, ...] = ()
    task: int | None = None
    demands_per_day: float | None = None
    host: int | None = None

    @property
    def current(self) -> int:
        """The current strategy's place in the list."""
        return [strategy.name for strategy in self.strategies].index(self.current_strategy)


@dataclass(frozen=True)
class Variable:
    name: str
    unit: str = ""


@dataclass(frozen=True, kw_only=True)
class Kpi:
    name: str
    unplanned_downtime_cost: float
    planned_downtime_cost: float
    requires: tuple[Amount, ...]
    budget: float | None = None
    max_probability: float | None = None


def data_of(part: Component | Variable | Kpi) -> dict[str, Any]:
    return filled({key: list(value) if isinstance(value, tuple) else value for key, value in asdict(part).items()})
