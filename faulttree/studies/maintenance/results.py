"""What a run found for each KPI, and all that follows from it without another search."""

from collections.abc import Mapping, Sequence
from dataclasses import asdict, dataclass
from functools import cached_property
from typing import Any

from faulttree.studies.maintenance.costs import CostForm, Costs, added, failure_costs, strategy_costs
from faulttree.studies.maintenance.document import Network
from faulttree.studies.maintenance.front import Answer, Front, Plan, Question
from faulttree.studies.maintenance.parts import Component, Kpi, Strategy
from faulttree.studies.maintenance.scope import Scope


@dataclass(frozen=True)
class Upgrade:
    """Today's plan with one component on another strategy."""

    component: str
    strategy: str
    probability_saved: float
    extra_cost: float

    @property
    def per_euro(self) -> float | None:
        """None if it costs nothing more."""
        return self.probability_saved / self.extra_cost if self.extra_cost > 0 else None


@dataclass(frozen=True)
class Line:
    """One component in a plan."""

    component: Component
    strategy: Strategy | None
    """None for one that is only a software task."""
    costs: Costs
    """Those of its task's failures too."""

    @property
    def changed(self) -> bool:
        return self.strategy is not None and self.strategy.name != self.component.current_strategy


def questions_of(kpi: Kpi, current: Plan) -> list[tuple[Question, float]]:
    """Today's cost and today's probability stand in for the limits that the KPI does not set."""
    return [
        ("budget", current.cost if kpi.budget is None else kpi.budget),
        ("max_probability", current.probability if kpi.max_probability is None else kpi.max_probability),
    ]


@dataclass(frozen=True)
class KpiResult:
    scope: Scope
    cost_form: CostForm
    current: Plan
    front: Front
    ranking: tuple[Upgrade, ...]
    """Each component's best upgrade, the best first. One that nothing improves has none."""
    software: Mapping[str, float]
    """By component, the probability that its task fails on one day."""

    @property
    def kpi(self) -> Kpi:
        return self.scope.kpi

    @cached_property
    def answers(self) -> list[Answer]:
        return [self.front.answer(*question) for question in questions_of(self.kpi, self.current)]

    @property
    def wanted(self) -> Answer:
        """The answer to the budget question, unless the KPI sets only a probability."""
        return self.answers[self.kpi.budget is None and self.kpi.max_probability is not None]

    def lines(self, plan: Plan) -> list[Line]:
        chosen = {
            one.name: one.strategies[index] for one, index in zip(self.scope.maintained, plan.choices, strict=True)
        }
        lines = []
        for name, component in self.scope.components.items():
            costs = [failure_costs(component, self.software.get(name, 0.0), self.kpi, self.cost_form)]
            if name in chosen:
                costs.append(strategy_costs(component, chosen[name], self.kpi, self.cost_form))
            lines.append(Line(component, chosen.get(name), added(costs)))
        return lines

    def costs(self, plan: Plan) -> Costs:
        return added(line.costs for line in self.lines(plan))

    def plan_data(self, plan: Plan) -> dict[str, Any]:
        return {
            "probability": plan.probability,
            "cost": plan.cost,
            "costs": self.costs(plan)._asdict(),
            "plan": [
                {"component": line.component.name, "strategy": line.strategy.name, "changed": line.changed}
                for line in self.lines(plan)
                if line.strategy
            ],
        }

    def answer_data(self, answer: Answer) -> dict[str, Any]:
        proof = {key: getattr(answer, key) for key in ("question", "limit", "reachable", "optimal", "gap", "bound")}
        return proof | self.plan_data(answer.plan)

    def as_data(self) -> dict[str, Any]:
        return {
            "name": self.kpi.name,
            "current": self.current.as_data() | {"costs": self.costs(self.current)._asdict()},
            "answers": list(map(self.answer_data, self.answers)),
            "ranking": list(map(asdict, self.ranking)),
            "software": dict(self.software),
            "components": [component.name for component in self.scope.maintained],
            **self.front.as_data(),
        }


def conflicts(results: Sequence[KpiResult]) -> dict[str, dict[str, str]]:
    """For each component on which the KPIs disagree, the strategy that each of them wants."""
    wishes: dict[str, dict[str, str]] = {}
    for result in results:
        for line in result.lines(result.wanted.plan):
            if line.strategy:
                wishes.setdefault(line.component.name, {})[result.kpi.name] = line.strategy.name
    return {name: wanted for name, wanted in wishes.items() if len(set(wanted.values())) > 1}


def results_data(results: Sequence[KpiResult]) -> dict[str, Any]:
    return {"kpis": [result.as_data() for result in results], "conflicts": conflicts(results)}


def read_results(network: Network, data: Mapping[str, Any]) -> list[KpiResult]:
    """From what `results_data` gave. A KPI that did not fit the run's limits is not among them."""
    scopes = {scope.kpi.name: scope for scope in network.scopes}
    return [
        KpiResult(
            scopes[one["name"]],
            network.cost_form,
            Plan.from_data(one["current"]),
            Front.from_data(one),
            tuple(Upgrade(**upgrade) for upgrade in one["ranking"]),
            one["software"],
        )
        for one in data["kpis"]
    ]
