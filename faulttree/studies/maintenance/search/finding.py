"""The front of one KPI, by whichever method its size allows."""

import math
from collections.abc import Sequence

import numpy as np

from faulttree.engine.limits import Budget, LimitError
from faulttree.studies.maintenance.front import MOST_PLANS, ROUNDING, Front, Plan, Question
from faulttree.studies.maintenance.search.curves import Curve, Indices, fill_in, of_options, spread_evenly, unbeaten
from faulttree.studies.maintenance.search.folding import fold
from faulttree.studies.maintenance.search.problem import Problem
from faulttree.studies.maintenance.search.survey import Survey

_Questions = Sequence[tuple[Question, float]]


def find_front(problem: Problem, questions: _Questions, budget: Budget, *, known: Sequence[Plan], whole: bool) -> Front:
    """It holds the best answer found to each question, and if `whole` is set, plans all along."""
    cheapest, safest = problem.plans([_ends(problem, end) for end in (0, -1)])
    try:
        folded = fold(problem, budget)
    except LimitError:
        return _bounded([cheapest, safest, *known], [])
    if isinstance(folded, Curve):
        kept = _selection(folded, questions, cheapest.cost)
        plans = _plans(problem, folded, kept)
        if len(kept) == len(folded) and folded.excess == 1:
            return Front(_unbeaten(plans))
        # Between two plans that are kept, none is cheaper than the first one dropped or safer than the last.
        edges = np.union1d(kept, np.minimum(kept + 1, len(folded) - 1))
        costs = (cheapest.cost + folded.costs[edges[1:]]) * (1 - ROUNDING / 10)
        return _bounded(plans, list(zip(costs, folded.probabilities[edges[1:] - 1] / folded.excess, strict=True)))
    survey = Survey(folded, cheapest.cost)
    for done, (question, limit) in enumerate(questions):
        survey.answer(question, limit, budget.share(1 / (len(questions) - done + whole)))
    if whole:
        survey.trace(budget)
    curve = survey.curve()
    kept = _selection(curve, questions, cheapest.cost)
    costs = survey.just_below(curve.costs[kept[1:]])
    proofs = [*survey.proofs, *zip(cheapest.cost + costs, survey.floor(costs), strict=True)]
    return _bounded([*_plans(problem, curve, kept), *known], proofs)


def _ends(problem: Problem, end: int) -> list[int]:
    """Each component's cheapest option, or its safest."""
    return [int(of_options(0, one.costs, one.probabilities).parts[0][1][end]) for one in problem.choices]


def _plans(problem: Problem, curve: Curve, points: Indices) -> list[Plan]:
    """A component that is in no curve does not matter, and takes its cheapest option."""
    picks = np.tile(np.array(_ends(problem, 0), dtype=np.intp), (len(points), 1))
    fill_in(picks, [(curve, points)])
    return problem.plans(picks)


def _selection(curve: Curve, questions: _Questions, least_cost: float) -> Indices:
    """An even spread, and the points on either side of each limit."""
    kept = spread_evenly(curve.probabilities, MOST_PLANS - 2 * len(questions))
    for question, limit in questions:
        if question == "budget":
            place = np.searchsorted(least_cost + curve.costs, limit * (1 + ROUNDING))
        else:
            place = np.searchsorted(-curve.probabilities, -max(limit, curve.probabilities[-1]) * (1 + ROUNDING))
        kept = np.union1d(kept, np.clip([place - 1, place], 0, len(curve) - 1))
    return kept


def _unbeaten(plans: Sequence[Plan]) -> tuple[Plan, ...]:
    costs, probabilities = np.array([(plan.cost, plan.probability) for plan in plans]).T
    return tuple(plans[index] for index in unbeaten(costs, probabilities))


def _bounded(found: Sequence[Plan], proofs: Sequence[tuple[float, float]]) -> Front:
    """From proofs that no plan within a cost is below a probability, to the corners of the staircase they leave."""
    plans = _unbeaten(found)
    corners, floor = [], plans[-1].probability
    for cost, probability in sorted([*proofs, (plans[0].cost * (1 + ROUNDING), plans[0].probability)], reverse=True):
        if probability > floor:
            corners.append((math.nextafter(cost, math.inf), float(floor)))
            floor = probability
    return Front(plans, ((plans[0].cost, float(floor)), *reversed(corners)))
