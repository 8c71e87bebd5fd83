"""Find the best plans, and prove how good they are."""

from itertools import product

from faulttree.studies.maintenance.front import Front
from faulttree.studies.maintenance.search.problem import Choice, Problem

__all__ = ["Choice", "Problem", "find_front"]


def find_front(problem, questions, budget, *, known, whole):
    plans = problem.plans(list(product(*(range(len(one.costs)) for one in problem.choices))))
    front = []
    for plan in sorted(plans, key=lambda plan: (plan.cost, plan.probability)):
        if not front or plan.probability < front[-1].probability * (1 - 1e-12):
            front.append(plan)
    return Front(tuple(front))
