"""Supply networks with invented figures, and their results."""

import math
import random

from faulttree.engine.limits import Budget, Limits
from faulttree.engine.run import Run
from faulttree.studies.figures import Figures
from faulttree.studies.kinds import check_study
from faulttree.studies.maintenance.planning import plan_kpi
from faulttree.studies.maintenance.reading import read
from tests.maintenance import by_hand
from tests.maintenance.station import amounts


def strategy(name, mtbf, tasks=0, cost=0):
    return {"name": name, "mtbf": mtbf, "tasks_per_year": tasks, "cost_per_task": cost}


def component(name, provides, requires=None, mtbf=100, **fields):
    strategies = fields.pop("strategies", [strategy("Run to failure", mtbf)])
    current = {"current_strategy": strategies[0]["name"]} if strategies else {}
    relations = {"provides": amounts(provides), "requires": amounts(requires or {})}
    return {"name": name, "downtime": 1, "repair_cost": 0, "strategies": strategies, **current, **relations, **fields}


def kpi(name, requires, unplanned=0, planned=0, **fields):
    costs = {"unplanned_downtime_cost": unplanned, "planned_downtime_cost": planned}
    return {"name": name, **costs, "requires": amounts(requires), **fields}


def network(kpis, components, **settings):
    names = dict.fromkeys(one["name"] for part in components for one in part["provides"])
    return {"kpis": kpis, "components": components, "variables": [{"name": name} for name in names], **settings}


def planned(content, figures=None, only=None, deadline=math.inf):
    """The first KPI's result."""
    document = read(content)
    run = Run(check_study(document, figures or Figures(floor=1e-5)).model, None, Limits(), None)
    run.find_exact_probabilities()
    return plan_kpi(document, document.scopes[0], run, Budget(run.budget.nodes, deadline), only)


def random_strategies(draw: random.Random):
    """Round figures give ties, and a few are extreme."""
    style = draw.choice(["round", "any", "any", "rising", "rising", "rising", "extreme"])
    strategies, mtbf, cost = [], draw.uniform(3, 300), 0
    for index in range(draw.choice([1, 2, 3, 3])):
        mtbf, cost = {
            "round": (draw.choice([10, 20, 40]), draw.choice([0, 1000, 2000])),
            "any": (draw.uniform(2, 500), draw.uniform(0, 5000)),
            "rising": (mtbf * draw.uniform(1.1, 4), cost + draw.uniform(100, 9000)),
            "extreme": (draw.choice([1, 1.5, 1e4, 1e7]), draw.choice([0, 0.01, 1e6])),
        }[style]
        strategies.append(strategy(f"S{index}", mtbf, 1, cost))
    return strategies


def random_network(draw: random.Random, size, *, loops):
    """With shared suppliers, unequal capacities, components that provide several variables, and perhaps loops."""
    variables = [f"V{index}" for index in range(draw.randint(1, max(size * 2 // 3, 1)))]
    components = []
    for index in range(size):
        level = index % len(variables)
        provides = {variables[level], *draw.sample(variables[: level + 1], draw.random() < 0.3)}
        deeper = variables if loops else variables[level + 1 :]
        requires = draw.sample(deeper, min(draw.choice([0, 1, 1, 2]), len(deeper)))
        components.append(
            component(
                f"C{index}",
                {name: draw.choice([1, 1, 2, 3, 5]) for name in sorted(provides)},
                {name: draw.randint(1, 3) for name in requires},
                strategies=random_strategies(draw),
                repair_cost=draw.choice([0, 0, 50]),
            )
        )
    wanted = {variables[0], *draw.sample(variables, draw.randint(0, min(2, len(variables))))}
    content = network([kpi("K", dict.fromkeys(sorted(wanted), 2), draw.choice([0, 20]), 10)], components)
    for name, demand in by_hand.demands(content, content["kpis"][0]).items():
        provided = [one for part in components for one in part["provides"] if one["name"] == name]
        capacity = sum(one["amount"] for one in provided)
        scale = math.ceil(demand / draw.choice([1, draw.randint(1, capacity), max(capacity // 2, 1)]))
        for one in provided:
            one["amount"] *= scale
    return content


def two_sided_network(draw: random.Random, systems):
    """Two or three boards that every system shares, each in its own way."""
    boards = ["Port", "Starboard", "Aft"][: draw.randint(2, 3)]
    components = [component(name, {name: 100}, strategies=random_strategies(draw)) for name in boards]
    for system in range(systems):
        for side, board in enumerate(draw.sample(boards, 2)):
            strategies = random_strategies(draw)
            components.append(component(f"U{system}{side}", {f"V{system}": 1}, {board: 1}, strategies=strategies))
    return network([kpi("K", {f"V{system}": 1 for system in range(systems)}, 5)], components)


def with_rising_strategies(content, draw: random.Random, least_mtbf):
    """No strategy beats another, and the plans lie orders of magnitude apart."""
    for part in content["components"]:
        mtbf, cost, part["strategies"] = draw.uniform(least_mtbf, 10 * least_mtbf), 0, []
        for index in range(3):
            part["strategies"].append(strategy(f"S{index}", mtbf, 1, cost))
            mtbf, cost = mtbf * draw.choice([1.1, 4, 1000]), cost + draw.uniform(500, 5000)
    return content
