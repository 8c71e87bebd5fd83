"""Cold standby: identical units of which one runs, a switch that never fails, and one repair crew."""

from dataclasses import replace

from faulttree.engine.components import failure_rate
from faulttree.engine.elements import Component

MOST_UNITS = 100


def as_one_component(unit: Component, units: int) -> Component:
    """A revealed component with the unavailability, failure frequency and mean downtime of them all.

    With ρ = λθ, k units are down with a probability proportional to ρᵏ. An outage ends with the first repair, so it
    lasts θ. While the group works, it fails at λ times the chance that it is on its last unit.
    """
    rate = failure_rate(unit) or 0.0
    load, on_last_unit = rate * (unit.repair_time or 0.0), 1.0
    for _spare in range(units - 1):
        on_last_unit = load * on_last_unit / (1 + load * on_last_unit)
    return replace(unit, failure_rate=rate * on_last_unit, mtbf=None)
