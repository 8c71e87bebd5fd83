"""What a strategy costs in a year."""

import math
from collections.abc import Iterable
from typing import Literal, NamedTuple, get_args

from faulttree.studies.maintenance.parts import Component, Kpi, Strategy
from topaas.i18n import gettext as _

CostForm = Literal["yearly", "thesis"]
COST_FORMS: tuple[CostForm, ...] = get_args(CostForm)
DAYS_PER_YEAR = 365


class Costs(NamedTuple):
    unplanned_downtime: float = 0.0
    repairs: float = 0.0
    planned_downtime: float = 0.0
    tasks: float = 0.0

    @property
    def total(self) -> float:
        return math.fsum(self)


def added(costs: Iterable[Costs]) -> Costs:
    return Costs(*map(math.fsum, zip(Costs(), *costs, strict=True)))


def failure_costs(component: Component, probability: float, kpi: Kpi, form: CostForm) -> Costs:
    """365·p·(t·a + c), for a daily probability p. The thesis leaves out the 365, and so counts one day's failures."""
    failures = probability * (DAYS_PER_YEAR if form == "yearly" else 1)
    return Costs(failures * component.downtime * kpi.unplanned_downtime_cost, failures * component.repair_cost)


def strategy_costs(component: Component, strategy: Strategy, kpi: Kpi, form: CostForm) -> Costs:
    """Those of its failures, and n·(t·b + d) for its tasks."""
    return failure_costs(component, strategy.probability, kpi, form)._replace(
        planned_downtime=strategy.tasks_per_year * component.downtime * kpi.planned_downtime_cost,
        tasks=strategy.tasks_per_year * strategy.cost_per_task,
    )


def cost_labels() -> list[str]:
    """In the order of `Costs`."""
    return [_("Unplanned downtime"), _("Unexpected repairs"), _("Downtime for tasks"), _("Maintenance tasks")]


def cost_form_label(form: str) -> str:
    return _("Yearly cost") if form == "yearly" else _("The thesis's form, which counts one day's failures")
