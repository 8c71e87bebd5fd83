"""An invented pumping station, small enough to work out every plan without the product."""

from itertools import product

from faulttree.services import studies

GENERATOR = "=Generator <b>"
# MTBF, tasks a year and cost per task
STRATEGIES = {
    GENERATOR: {"Wait": (200, 0, 0), "Service": (1000, 2, 500), "Monitor": (4000, 4, 3000)},
    "Large pump": {"Wait": (50, 0, 0), "Service": (400, 12, 400)},
    "Pump 1": {"Wait": (100, 0, 0), "Service": (250, 6, 700)},
    "Pump 2": {"Wait": (80, 0, 0), "Service": (300, 8, 650)},
}
TODAY = {GENERATOR: "Service", "Large pump": "Wait", "Pump 1": "Service", "Pump 2": "Wait"}
DOWNTIME, REPAIR, UNPLANNED, PLANNED = 0.5, 300, 2000, 600


def component(name, provides, requires):
    fields = ("mtbf", "tasks_per_year", "cost_per_task")
    return {
        "name": name,
        "downtime": DOWNTIME,
        "repair_cost": REPAIR,
        "provides": amounts(provides),
        "requires": amounts(requires),
        "current_strategy": TODAY[name],
        "strategies": [{"name": key, **dict(zip(fields, one, strict=True))} for key, one in STRATEGIES[name].items()],
    }


def amounts(pairs):
    return [{"name": name, "amount": amount} for name, amount in pairs.items()]


def station(**limits):
    """`limits` are those of “Drain”. “Light” wants the best generator, which “Drain” cannot afford today."""
    costs = {"unplanned_downtime_cost": UNPLANNED, "planned_downtime_cost": PLANNED}
    return {
        "kpis": [
            {"name": "Drain", **costs, "requires": amounts({"Water": 20}), **limits},
            {"name": "Light", **costs, "requires": amounts({"Power": 1}), "max_probability": 0.0005},
        ],
        "variables": [{"name": "Water", "unit": "l/s"}, {"name": "Power"}],
        "components": [
            component(GENERATOR, {"Power": 10}, {}),
            component("Large pump", {"Water": 20}, {"Power": 2}),
            component("Pump 1", {"Water": 10}, {"Power": 1.5}),
            component("Pump 2", {"Water": 10}, {"Power": 1.5}),
        ],
    }


def with_task(content, task, **fields):
    """Adds a task that the large pump cannot do without."""
    control = {"name": "Control", "downtime": 1, "repair_cost": 0, "provides": amounts({"Order": 1})}
    content["components"].append(control | {"task": task, "demands_per_day": 24, **fields})
    content["components"][1]["requires"] += amounts({"Order": 1})
    content["variables"].append({"name": "Order"})
    return content


def add_station(actor, project, content=None, name="Station"):
    return studies.create_study(
        actor=actor, project=project, kind="maintenance", name=name, content=content or station()
    )


def probability(plan):
    """That “Drain” fails: the generator, or the large pump and either small one."""
    generator, large, one, two = (1 / STRATEGIES[name][plan[name]][0] for name in STRATEGIES)
    return generator + (1 - generator) * large * (one + two - one * two)


def four_costs(plan):
    figures = [STRATEGIES[name][strategy] for name, strategy in plan.items()]
    failures = sum(365 / mtbf for mtbf, _, _ in figures)
    tasks = sum(count for _, count, _ in figures)
    spent = sum(count * each for _, count, each in figures)
    return [failures * DOWNTIME * UNPLANNED, failures * REPAIR, tasks * DOWNTIME * PLANNED, spent]


def cost(plan):
    return sum(four_costs(plan))


PLANS = [dict(zip(STRATEGIES, names, strict=True)) for names in product(*STRATEGIES.values())]
FRONT = sorted(
    (one for one in PLANS if not any(cost(o) <= cost(one) and probability(o) < probability(one) for o in PLANS)),
    key=cost,
)


def best_within(budget):
    return min((plan for plan in PLANS if cost(plan) <= budget), key=probability)
