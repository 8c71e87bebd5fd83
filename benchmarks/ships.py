"""Ship-like supply networks with invented figures, in the thesis's JSON."""

import random
from collections.abc import Sequence
from typing import Any

Feeds = Sequence[Sequence[str]]
"""For each way to supply a unit, the variables that it then requires."""

KPI = "Sail"
_STRATEGIES = ("Run to failure", "Planned", "Condition-based", "Predictive")
_AMPLE = 10_000
_UNPLANNED, _PLANNED = 10_000, 2_000


class Yard:
    def __init__(self, seed: int, strategies: int) -> None:
        self.random, self.strategies = random.Random(seed), _STRATEGIES[:strategies]
        self.components: list[dict[str, Any]] = []
        self.relations: dict[str, list[dict[str, Any]]] = {"provides": [], "requires": []}

    def add(self, kind: str, provides: dict[str, float], requires: Sequence[str] = ()) -> None:
        """Each strategy fails less and costs more than the one before, so that none can be left out beforehand."""
        draw, number = self.random.uniform, len(self.components) + 1
        mtbf, downtime, repair = draw(300, 3000), draw(0.1, 1), draw(1000, 10_000)
        failures, cost, options = 365 * (downtime * _UNPLANNED + repair), 0.0, []
        for level, name in enumerate(self.strategies):
            tasks = level and max(cost + draw(500, 8000) - failures / mtbf - level * downtime * _PLANNED, 100)
            cost = failures / mtbf + level * downtime * _PLANNED + tasks
            options.append(
                {"name": name, "MTBF": mtbf, "number_of_tasks": level, "expected_repair_costs": tasks / (level or 1)}
            )
            mtbf *= draw(1.2, 2)
        component = {"ctype": kind, "id": number, "downtime": downtime, "unexpected_repair_costs": repair}
        self.components.append(component | {"current_strategy": self.strategies[1], "maintenance_strategy": options})
        self._relate("provides", kind, number, provides)
        self._relate("requires", kind, number, dict.fromkeys(requires, 1))

    def _relate(self, key: str, kind: str, number: int, amounts: dict[str, float]) -> None:
        owner = {"component_type": kind, "component_id": number, "variable_id": 1}
        self.relations[key] += (owner | {"variable_type": name, "amount": amounts[name]} for name in amounts)

    def system(self, name: str, feeds: Feeds, room: int, singles: bool) -> None:
        """A pair, two out of three, three of unequal size, or a single unit. With two feeds, either one will do."""
        one, other = self.random.sample(feeds, 2) if len(feeds) > 1 else (feeds[0], feeds[0])
        alone = one if len(feeds) == 1 else ()
        pair, single = [(1, one), (1, other)], [(1, alone)]
        shapes: list[Sequence[tuple[float, Sequence[str]]]] = [
            *(pair, pair, [(0.5, one), (0.5, other), (0.5, alone)], [(0.4, one), (0.6, one), (1, other)]),
            *(single, single) * singles,
        ]
        for size, feed in self.random.choice([shape for shape in shapes if len(shape) <= room] or [single]):
            self.add(f"{name} unit", {name: size}, feed)

    def systems(self, stem: str, count: int, feeds: Feeds, singles: bool = True) -> list[str]:
        """With so many components together."""
        names: list[str] = []
        end = len(self.components) + count
        while len(self.components) < end:
            names.append(f"{stem} {len(names) + 1}")
            self.system(names[-1], feeds, end - len(self.components), singles)
        return names

    def ship(self, required: Sequence[str]) -> dict[str, Any]:
        self._relate("requires", KPI, 1, dict.fromkeys(required, 1))
        variables = dict.fromkeys(relation["variable_type"] for relation in self.relations["provides"])
        kpi = {"type": KPI, "id": 1, "costs_unplanned_downtime": _UNPLANNED, "costs_planned_downtime": _PLANNED}
        lists = {"components": self.components, "variables": [{"type": name, "id": 1} for name in variables]}
        return {"ship": lists | {"KPIs": [kpi]} | {f"relation_{key}": rows for key, rows in self.relations.items()}}


def one_switchboard(size: int, strategies: int, seed: int) -> dict[str, Any]:
    """Generators that feed everything and are cooled by pumps that they feed, twin drive lines, and further systems."""
    yard = Yard(seed, strategies)
    for _generator in range(3):
        yard.add("Generator", {"Power": _AMPLE}, ["Cooling"])
    for _pump in range(2):
        yard.add("Cooling pump", {"Cooling": _AMPLE}, ["Power"])
    for side in ("Port", "Starboard"):
        yard.add("Drive", {"Thrust": 1}, ["Cooling", *yard.systems(side, size // 5, [["Power"]])])
    return yard.ship(["Thrust", *yard.systems("System", size - len(yard.components), [["Power"]])])


def two_switchboards(size: int, strategies: int, seed: int, singles: bool = True) -> dict[str, Any]:
    """Each side has a generator and shares a third. Redundant units hang on different sides, so nothing is a module."""
    yard, sides = Yard(seed, strategies), ("Port", "Starboard")
    yard.add("Generator", {f"{side} feed": 1 for side in sides}, ["Fuel"])
    yard.add("Fuel pump", {"Fuel": _AMPLE})
    yard.add("Fuel pump", {"Fuel": _AMPLE})
    for side in sides:
        yard.add("Generator", {f"{side} feed": 1}, ["Fuel"])
        yard.add("Switchboard", {f"{side} power": _AMPLE}, [f"{side} feed"])
        yard.add("Drive", {"Thrust": 1}, ["Fuel", *yard.systems(side, size // 8, [[f"{side} power"]])])
    feeds = [[f"{side} power"] for side in sides]
    return yard.ship(["Thrust", *yard.systems("System", size - len(yard.components), feeds, singles)])


def all_redundant(size: int, strategies: int, seed: int) -> dict[str, Any]:
    """No single unit fails the ship, so that what is shared weighs most."""
    return two_switchboards(size, strategies, seed, singles=False)


def four_zones(size: int, strategies: int, seed: int) -> dict[str, Any]:
    """Four switchboards on a ring of four generators. A system's units hang on any two of them."""
    yard, zones = Yard(seed, strategies), "ABCD"
    for zone, neighbour in zip(zones, "BCDA", strict=True):
        yard.add("Generator", {f"Feed {zone}": 1, f"Feed {neighbour}": 1})
        yard.add("Switchboard", {f"Power {zone}": _AMPLE}, [f"Feed {zone}"])
    feeds = [[f"Power {zone}"] for zone in zones]
    for side, (drive_feed, steering_feed) in {"Port": feeds[:2], "Starboard": feeds[2:]}.items():
        yard.add("Drive", {"Thrust": 1}, [*drive_feed, *yard.systems(side, size // 16, [drive_feed])])
        yard.add("Steering gear", {"Steering": 1}, steering_feed)
    further = yard.systems("System", size - len(yard.components), feeds, singles=False)
    return yard.ship(["Thrust", "Steering", *further])
