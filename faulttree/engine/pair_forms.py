"""The unavailability of a cut set whose components are tested and repaired one after the other.

The forms for two are those of M. van den Boomen's handbooks. The symbols are as in `unavailability`.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import permutations

from faulttree.engine.components import failure_rate
from faulttree.engine.elements import Component

REPAIRED_KINDS = ("hidden", "revealed", "on_demand")


@dataclass(frozen=True)
class Unit:
    kind: str
    mean: float
    """Its first-order unavailability, with any planned maintenance."""
    rate: float
    demand: float
    repair: float
    interval: float
    test: float

    @classmethod
    def of(cls, component: Component, mean: float) -> "Unit":
        times = (component.repair_time, component.test_interval, component.test_duration)
        figures = (failure_rate(component), component.probability, *times)
        return cls(component.kind, mean, *(figure or 0.0 for figure in figures))

    @property
    def is_plain(self) -> bool:
        """It has no downtime beyond what the forms for two know of."""
        testing = (self.test + self.demand * self.repair) / self.interval if self.interval else 0.0
        return self.mean <= (self.rate * (self.interval / 2 + self.repair) + self.demand + testing) * (1 + 1e-12)


def has_form(units: Sequence[Unit]) -> bool:
    intervals = {unit.interval for unit in units if unit.interval}
    return len(units) < 2 or (len(units) == 2 and len(intervals) < 2 and all(unit.is_plain for unit in units))


def all_down(units: Sequence[Unit]) -> float:
    """Nobody says which of a pair is tested first, so the worse order counts."""
    if len(units) < 2:
        return math.prod(unit.mean for unit in units)
    return min(max(_pair(*order) for order in permutations(units)) if has_form(units) else _bound(units), 1.0)


def _pair(one: Unit, two: Unit) -> float:
    """0 for an order that the table has the other way round."""
    interval = one.interval or two.interval
    match one.kind, two.kind:
        case "hidden", "hidden":
            return one.rate * two.rate * interval * (interval / 3 + one.repair) + two.rate * one.test
        case "revealed", "hidden":
            return one.rate * (two.test**2 / (2 * interval) + two.rate * one.repair * interval / 2)
        case "revealed", "revealed":
            return one.rate * two.rate * min(one.repair, two.repair) * (one.repair + two.repair)
        case "hidden", "on_demand":
            testing = (one.test * two.demand + one.rate * two.test**2 / 2) / interval
            return one.rate * two.demand * (interval / 2 + one.repair) + testing
        case "revealed", "on_demand":
            return one.rate * (two.test**2 / (2 * interval) + one.repair * two.demand)
        case "on_demand", "on_demand":
            both = one.demand * two.demand
            return both + (one.test * two.demand + two.test * one.demand + both * (one.repair + two.repair)) / interval
    return 0.0


def _bound(units: Sequence[Unit]) -> float:
    """For what the table lacks.

    Between tests, n hidden units are all down for at most ΠλT / (n + 1) of the time, whatever their intervals and
    phases (Hölder's inequality). During any test or repair each counts at its peak, λT. A revealed one may have to
    wait for the longest test, and r of them for one crew, which makes their joint downtime r! times as long.
    """
    longest_test = max(unit.test for unit in units)
    peak = steady = 1.0
    hidden = revealed = 0
    for unit in units:
        if unit.kind == "hidden":
            hidden += 1
            peak *= unit.mean + unit.rate * unit.interval / 2
            steady *= unit.rate * unit.interval
        elif unit.kind == "revealed":
            revealed += 1
            peak *= revealed * (unit.mean + unit.rate * longest_test / 2)
            steady *= revealed * unit.rate * unit.repair
        else:
            peak *= unit.mean
            steady *= unit.demand
    return peak - steady * hidden / (hidden + 1) if math.isfinite(peak) else 1.0
