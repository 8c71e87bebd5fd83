"""From a network's fault tree to each KPI's front, answers and ranking."""

from collections.abc import Mapping, Sequence
from functools import partial
from typing import Any

from faulttree.engine import extras
from faulttree.engine.importance import importances
from faulttree.engine.limits import Budget
from faulttree.engine.run import Run
from faulttree.engine.solving import Solution
from faulttree.studies.maintenance.costs import failure_costs, strategy_costs
from faulttree.studies.maintenance.document import Network
from faulttree.studies.maintenance.front import Question
from faulttree.studies.maintenance.results import KpiResult, Upgrade, questions_of, results_data
from faulttree.studies.maintenance.scope import Scope
from faulttree.studies.maintenance.search import Choice, Problem, find_front
from topaas.i18n import gettext as _

_SHARE_OF_A_RUN = 0.6
_SEARCH_SHARE = 0.85
"""The search looks at the clock only between steps, so it aims to end before it is cut off."""


def plan_network(network: Network, run: Run) -> dict[str, Any]:
    """The KPIs share the time, and what one does not need goes to the next."""
    whole, results = run.budget.share(_SHARE_OF_A_RUN), []
    for done, scope in enumerate(network.scopes):
        top = network.wiring.tops[scope.kpi.name]
        if top in run.tops:
            job = partial(plan_kpi, network, scope, run, whole.share(1 / (len(network.scopes) - done)))
            results.append(extras.within_limits(run, top, "plans", _("the choice of strategies"), job))
    return results_data([result for result in results if result])


def plan_kpi(
    network: Network, scope: Scope, run: Run, budget: Budget, only: tuple[Question, float] | None = None
) -> KpiResult:
    """For a top that the run has solved. `only` asks one question, instead of the KPI's own and the whole front."""
    solution = next(solution for top, solution in run.exact_tops() if top.name == network.wiring.tops[scope.kpi.name])
    form, kpi = network.cost_form, scope.kpi
    software = {
        name: _probability_of(run, node) for name, node in network.wiring.software.items() if name in scope.components
    }
    choices = [
        Choice(
            run.literals[network.wiring.hardware[component.name]],
            tuple(strategy_costs(component, strategy, kpi, form).total for strategy in component.strategies),
            tuple(strategy.probability for strategy in component.strategies),
        )
        for component in scope.maintained
    ]
    fixed_cost = sum(failure_costs(scope.components[name], p, kpi, form).total for name, p in software.items())
    problem = Problem(solution, run.events, choices, fixed_cost)
    (current,) = problem.plans([[component.current for component in scope.maintained]])
    ranking = _ranking(scope, choices, _birnbaums(run, solution, choices))
    questions = [only] if only else questions_of(kpi, current)
    front = find_front(problem, questions, budget.share(_SEARCH_SHARE), known=[current], whole=not only)
    return KpiResult(scope, form, current, front, ranking, software)


def _probability_of(run: Run, node: str) -> float:
    solution = Solution(run.logic, run.literals[node], run.scratch)
    solution.solve(run.budget)
    return run.probability(solution, run.budget)


def _birnbaums(run: Run, solution: Solution, choices: Sequence[Choice]) -> Mapping[int, float]:
    found = importances(solution, run.events, {str(one.event): one.event for one in choices}, run.budget)
    return {one.event: found[str(one.event)].birnbaum for one in choices}


def _ranking(scope: Scope, choices: Sequence[Choice], birnbaums: Mapping[int, float]) -> tuple[Upgrade, ...]:
    """The top is linear in each probability, so Birnbaum's measure gives the exact effect of a single change."""
    best = []
    for component, choice in zip(scope.maintained, choices, strict=True):
        cost, probability = choice.costs[component.current], choice.probabilities[component.current]
        options = zip(component.strategies, choice.costs, choice.probabilities, strict=True)
        upgrades = [
            Upgrade(component.name, strategy.name, birnbaums[choice.event] * (probability - other), dearer - cost)
            for strategy, dearer, other in options
        ]
        best += sorted((upgrade for upgrade in upgrades if upgrade.probability_saved > 0), key=_worth)[:1]
    return tuple(sorted(best, key=_worth))


def _worth(upgrade: Upgrade) -> tuple[bool, float]:
    """Those that cost nothing more come first."""
    return upgrade.per_euro is not None, -(upgrade.per_euro or upgrade.probability_saved)
