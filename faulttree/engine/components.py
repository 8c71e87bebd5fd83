"""From a component's figures to its unavailability.

λ is the failure rate, θ the repair time, T the test interval, τ the test duration and Q the probability per demand.
"""

import math
from collections.abc import Iterator

from faulttree.engine.argument_ranges import shown
from faulttree.engine.elements import Component
from faulttree.engine.expressions import Expression, MissionTime, Operation
from faulttree.engine.problems import ModelError, Remark
from topaas.i18n import gettext as _

FIELDS = ("probability", "failure_rate", "mtbf", "repair_time", "test_interval", "test_duration")
# `mtbf` can stand in for `failure_rate`. Every failure is repaired, so a blank repair time cannot mean "none".
REQUIRED: dict[str, tuple[str, ...]] = {
    "fixed": ("probability",),
    "revealed": ("failure_rate", "repair_time"),
    "hidden": ("failure_rate", "repair_time", "test_interval"),
    "on_demand": ("probability", "repair_time", "test_interval"),
    "mission": ("failure_rate",),
}
OPTIONAL: dict[str, tuple[str, ...]] = {
    "fixed": (),
    "revealed": ("mtbf",),
    "hidden": ("mtbf", "test_duration"),
    "on_demand": ("test_duration",),
    "mission": ("mtbf",),
}
RATE_TOLERANCE = 0.005
"""How far λ·MTBF may be from 1: enough for a figure rounded to three digits."""
LARGEST_EXPOSURE = 0.1
"""The λ·time up to which an approximate form holds."""


def component_faults(component: Component) -> list[tuple[str, str]]:
    """Each fault as (field, message). Figures are compared with each other once each is sound by itself."""
    if component.kind not in REQUIRED:
        return [("kind", _("“%(kind)s” is not a kind of component.") % {"kind": component.kind})]
    faults = [(field, message) for field in FIELDS if (message := _field_fault(component, field))]
    return faults or list(_conflicts(component))


def failure_rate(component: Component) -> float | None:
    """λ, or 1/MTBF; the higher if both are given."""
    if component.mtbf is None:
        return component.failure_rate
    return max(1 / component.mtbf, component.failure_rate or 0.0)


def as_expression(component: Component, *, first_order: bool = False) -> Expression:
    """The unavailability in MEF operators. Raises ModelError if the component has faults.

    fixed      Q
    revealed   λθ / (1 + λθ)                               first order: λθ
    hidden     (λ(T/2 + θ) + τ/T) / (1 + λ(T/2 + θ))       first order: λ(T/2 + θ) + τ/T
    on_demand  Q + τ/T + Qθ/T
    mission    1 − exp(−λt)                                first order: λt

    They are written in λ rather than MTBF so that λ = 0 needs no exception.
    """
    if faults := component_faults(component):
        raise ModelError([Remark("bad_component", message) for _field, message in faults])
    demand, rate, mtbf, repair, interval, duration = (float(getattr(component, field) or 0) for field in FIELDS)
    if component.kind == "fixed":
        return demand
    testing = _of("div", duration, interval)
    if component.kind == "on_demand":
        return _of("add", demand, testing, _of("div", _of("mul", demand, repair), interval))
    hourly = rate if component.failure_rate == failure_rate(component) else _of("div", 1.0, mtbf)
    if component.kind == "mission":
        return _of("mul" if first_order else "exponential", hourly, MissionTime())
    hidden = component.kind == "hidden"
    failed = _of("mul", hourly, _of("add", _of("div", interval, 2.0), repair) if hidden else repair)
    down = _of("add", failed, testing) if hidden else failed
    return down if first_order else _of("div", down, _of("add", 1.0, failed))


def component_warnings(
    component: Component, mission_time: float, *, first_order: bool = False
) -> Iterator[tuple[str, str]]:
    """Each as (code, message), for a component without faults."""
    if "test_duration" in OPTIONAL[component.kind] and component.test_duration is None:
        message = _("No test_duration is given, so a test counts as no downtime. Enter it, or 0 if that is right.")
        yield "no_test_duration", message
    if component.kind == "revealed" and component.repair_time == 0:
        yield "never_down", _("With a repair_time of 0 this component is never unavailable.")
    rate = failure_rate(component) or 0.0
    if component.kind == "hidden" and not first_order:
        exposure = rate * (component.test_interval or 0.0)
        message = _("λT is %(value)s, above %(limit)s, where the formula for hidden failures comes out too low.")
    elif first_order:
        mission = mission_time if component.kind == "mission" else 0.0
        exposure = rate * max(component.test_interval or 0.0, component.repair_time or 0.0, mission)
        message = _("The failure rate × time is %(value)s, above %(limit)s, where the first-order form is too high.")
    else:
        return
    if exposure > LARGEST_EXPOSURE:
        yield "formula_out_of_range", message % {"value": f"{exposure:.3g}", "limit": LARGEST_EXPOSURE}


def _of(operator: str, *arguments: Expression) -> Operation:
    return Operation(operator, arguments)


def _field_fault(component: Component, field: str) -> str:
    value = getattr(component, field)
    if value is None:
        return _missing(component, field) if field in REQUIRED[component.kind] else ""
    if field not in REQUIRED[component.kind] + OPTIONAL[component.kind]:
        message = _("A component of the kind “%(kind)s” takes no %(field)s. Remove it, or choose another kind.")
    elif not math.isfinite(value):
        message = _("The %(field)s must be a finite number, not %(value)s.")
    elif field == "probability" and not 0 <= value <= 1:
        message = _("The probability must be from 0 to 1, not %(value)s.")
    elif field in ("mtbf", "test_interval") and value <= 0:
        message = _("The %(field)s must be above 0, not %(value)s.")
    elif value < 0:
        message = _("The %(field)s must be at least 0, not %(value)s.")
    else:
        return ""
    return message % {"kind": component.kind, "field": field, "value": shown(value)}


def _missing(component: Component, field: str) -> str:
    if field != "failure_rate":
        message = _("A component of the kind “%(kind)s” needs a %(field)s.")
    elif component.mtbf is None:
        message = _("A component of the kind “%(kind)s” needs a failure_rate or an mtbf.")
    else:
        return ""
    return message % {"kind": component.kind, "field": field}


def _conflicts(component: Component) -> Iterator[tuple[str, str]]:
    rate, mtbf, interval = component.failure_rate, component.mtbf, component.test_interval
    if rate is not None and mtbf is not None and abs(rate * mtbf - 1) > RATE_TOLERANCE:
        message = _("An mtbf of %(mtbf)s is a failure_rate of %(implied)s, not %(rate)s. Give only one of the two.")
        yield "mtbf", message % {"mtbf": shown(mtbf), "implied": f"{1 / mtbf:.4g}", "rate": shown(rate)}
    if interval is None:
        return
    demand, duration, repair = component.probability or 0, component.test_duration or 0, component.repair_time or 0
    if duration > interval:
        message = _("The test_duration, %(duration)s, is longer than the test_interval, %(interval)s.")
        yield "test_duration", message % {"duration": shown(duration), "interval": shown(interval)}
    elif (total := demand + duration / interval + demand * repair / interval) > 1:
        message = _("These figures give an unavailability of %(value)s, which is above 1.")
        yield "probability", message % {"value": shown(total)}
