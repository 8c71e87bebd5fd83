"""The definition of a supply network, state by state and plan by plan. It shares no code with the product."""

from fractions import Fraction
from itertools import product

import numpy as np


def amounts(part, key):
    return {one["name"]: Fraction(str(one["amount"])) for one in part.get(key, ())}


def relied_on(content, kpi):
    found = []
    while True:
        wanted = {name for part in (kpi, *found) for name in amounts(part, "requires")}
        providers = [one for one in content["components"] if wanted & amounts(one, "provides").keys()]
        if providers == found:
            return found
        found = providers


def demands(content, kpi):
    total = {}
    for part in (kpi, *relied_on(content, kpi)):
        for name, amount in amounts(part, "requires").items():
            total[name] = total.get(name, 0) + amount
    return total


def fails(kpi, needed, intact):
    """All that is intact starts out working, and stops when it lacks something."""
    working = [(amounts(one, "provides"), amounts(one, "requires").keys()) for one in intact]
    while True:
        available = {name for name in needed if sum(gives.get(name, 0) for gives, _ in working) >= needed[name]}
        still = [(gives, takes) for gives, takes in working if takes <= available]
        if len(still) == len(working):
            return not amounts(kpi, "requires").keys() <= available
        working = still


def yearly_cost(component, strategy, kpi):
    t, a, b = component["downtime"], kpi["unplanned_downtime_cost"], kpi["planned_downtime_cost"]
    unplanned = 365 / strategy["mtbf"] * (t * a + component["repair_cost"])
    return unplanned + strategy["tasks_per_year"] * (t * b + strategy["cost_per_task"])


def all_plans(content, kpi):
    """Each plan's cost and probability, in arrays with an axis for each component."""
    components, needed = relied_on(content, kpi), demands(content, kpi)
    states = product((True, False), repeat=len(components))
    failed = [fails(kpi, needed, [one for one, up in zip(components, state, strict=True) if up]) for state in states]
    probabilities, costs = np.array(failed, dtype=float).reshape((2,) * len(components)), np.zeros(())
    for component in components:
        chances = np.array([[1 - 1 / one["mtbf"], 1 / one["mtbf"]] for one in component["strategies"]])
        probabilities = np.tensordot(probabilities, chances, axes=(0, 1))
        costs = np.add.outer(costs, [yearly_cost(component, one, kpi) for one in component["strategies"]])
    return costs, probabilities
