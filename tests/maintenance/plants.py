"""Invented networks for the diagram and the editor: a ship with a loop, and a plant of any size."""

from tests.maintenance.station import amounts


def unit(name, provides, requires=None, mtbf=400):
    return {
        "name": name,
        "downtime": 1,
        "repair_cost": 100,
        "provides": amounts(provides),
        "requires": amounts(requires or {}),
        "current_strategy": "Wait",
        "strategies": [
            {"name": "Wait", "mtbf": mtbf, "tasks_per_year": 0, "cost_per_task": 0},
            {"name": "Service", "mtbf": 2 * mtbf, "tasks_per_year": 2, "cost_per_task": 900},
        ],
    }


def network(kpis, components, **units):
    costs = {"unplanned_downtime_cost": 1000, "planned_downtime_cost": 100}
    names = dict.fromkeys(one["name"] for component in components for one in component["provides"])
    return {
        "kpis": [{"name": name, **costs, "requires": amounts(requires)} for name, requires in kpis.items()],
        "variables": [{"name": name, "unit": units.get(name, "")} for name in names],
        "components": components,
    }


def ship():
    """The generators need cooling, and the cooling pump needs power."""
    components = [
        *(unit(f"Drive {number}", {"Thrust": 6000}, {"Power": 200, "Fuel": 10}) for number in (1, 2)),
        *(unit(f"Generator {number}", {"Power": 600}, {"Cooling": 5, "Fuel": 2}, mtbf=10) for number in (1, 2)),
        unit("Cooling pump", {"Cooling": 12}, {"Power": 10}, mtbf=50),
        unit("Fuel pump", {"Fuel": 30}, mtbf=200),
        unit("Fire pump", {"Water": 30}, {"Fuel": 1}),
    ]
    return network({"Sail": {"Thrust": 6000}, "Fight fire": {"Water": 20}}, components, Power="kW")


def plant(systems):
    """Five components a system, which all need power, and three for the power."""
    components = [unit(f"Generator {number}", {"Power": 10 * systems}, {"Cooling": 1}) for number in (1, 2)]
    components.append(unit("Cooling pump", {"Cooling": 2}, {"Power": 1}))
    for system in range(systems):
        output, feed = f"Output {system}", f"Feed {system}"
        components += (unit(f"Machine {system}{side}", {output: 1}, {"Power": 1, feed: 1}) for side in "ab")
        components += (unit(f"Pump {system}{side}", {feed: 1}, {"Power": 1}) for side in "abc")
    return network({"Produce": {f"Output {system}": 1 for system in range(systems)}}, components, Power="kW")
