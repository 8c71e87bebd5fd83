"""From a network's fault tree to each KPI's front, answers and ranking."""

from collections.abc import Mapping, Sequence
from functools import partial
from typing import Any

from faulttree.engine import extras
from faulttree.engine.importance import importances
from faulttree.engine.limits import Budget, LimitError, Limits, Progress
from faulttree.engine.run import Run
from faulttree.engine.solving import Solution
from faulttree.studies.figures import Figures
from faulttree.studies.kinds import check_study
from faulttree.studies.maintenance.costs import failure_costs, strategy_costs
from faulttree.studies.maintenance.document import Network
from faulttree.studies.maintenance.front import Question
from faulttree.studies.maintenance.results import KpiResult, Upgrade, questions_of, results_data
from faulttree.studies.maintenance.scope import Scope
from faulttree.studies.maintenance.search.finding import find_front
from faulttree.studies.maintenance.search.problem import Choice, Problem
from topaas.errors import TopaasError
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
            search = partial(plan_kpi, network, scope, run, whole.share(1 / (len(network.scopes) - done)))
            results.append(extras.within_limits(run, top, "plans", _("the choice of strategies"), search))
    job = partial(_loose_shortages, network, run)
    shortages = extras.within_limits(run, ", ".join(run.model.tops), "shortages", _("shortages within loops"), job)
    return results_data([result for result in results if result]) | {"shortages": shortages or {}}


def _loose_shortages(network: Network, run: Run) -> dict[str, float]:
    """The probabilities that the tree's own gates do not give, by node."""
    literals = dict(run.literals)
    for gate in network.wiring.loose:
        needed = gate.k or (1 if gate.kind == "or" else len(gate.inputs))
        literals[gate.name] = run.logic.at_least(needed, [literals[name] for name in gate.inputs])
    loose = (node for node in network.wiring.shortages.values() if node not in run.literals)
    return {node: run.probability_of(literals[node]) for node in loose}


def plan_alone(
    network: Network, question: tuple[Question, float], limits: Limits, progress: Progress | None = None
) -> KpiResult:
    """One question, for a network with one KPI and no software. Raises TopaasError if not even today's plan fits."""
    (scope,) = network.scopes
    run = Run(check_study(network, Figures(floor=1)).model, None, limits, progress)
    try:
        run.solve(network.wiring.tops[scope.kpi.name], run.budget)
        job = partial(plan_kpi, network, scope, run, run.budget, question)
        return run.budget.run(_("the choice of strategies"), job)
    except LimitError as error:
        message = _("“%(name)s” has no result.") % {"name": scope.kpi.name}
        raise TopaasError(f"{message} {run.which_limit(error)}") from None


def plan_kpi(
    network: Network, scope: Scope, run: Run, budget: Budget, only: tuple[Question, float] | None = None
) -> KpiResult:
    """For a top that the run has solved. `only` asks one question, instead of the KPI's own and the whole front."""
    solution = next(solution for top, solution in run.exact_tops() if top.name == network.wiring.tops[scope.kpi.name])
    form, kpi = network.cost_form, scope.kpi
    tasks = {name: node for name, node in network.wiring.software.items() if name in scope.components}
    software = {name: run.probability_of(run.literals[node]) for name, node in tasks.items()}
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
