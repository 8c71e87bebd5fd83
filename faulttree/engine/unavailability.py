"""From a component's figures to its unavailability.

λ is the failure rate, θ the repair time, T the test interval, τ the test duration and Q the probability per demand.
"""

from faulttree.engine.component_checks import component_faults
from faulttree.engine.components import (
    BASIC_FIELDS,
    HOURS_PER_YEAR,
    failure_rate,
    lifetime_of,
)
from faulttree.engine.elements import Component
from faulttree.engine.expressions import Expression, MissionTime, Operation
from faulttree.engine.lifetimes import Gamma, Normal, Weibull
from faulttree.engine.problems import ModelError, Remark


def as_expression(component: Component, *, first_order: bool = False) -> Expression:
    """The unavailability in MEF operators. Raises ModelError if the component has faults.

    fixed      Q
    revealed   λθ / (1 + λθ)                               first order: λθ
    hidden     (λ(T/2 + θ) + τ/T) / (1 + λ(T/2 + θ))       first order: λ(T/2 + θ) + τ/T
    on_demand  Q + τ/T + Qθ/T
    mission    1 − exp(−λt)                                first order: λt

    They are written in λ rather than MTBF so that λ = 0 needs no exception. Another lifetime gives
    1 − R(age + t)/R(age), and has no first-order form; a normal or gamma one takes an operator that MEF lacks.
    Planned downtime adds its share of the year, up to a total of 1.
    """
    if faults := component_faults(component):
        raise ModelError([Remark("bad_component", message) for _field, message in faults])
    inherent = _inherent(component, first_order)
    if not component.planned_downtime:
        return inherent
    return _of("min", _of("add", inherent, _of("div", float(component.planned_downtime), HOURS_PER_YEAR)), 1.0)


def _inherent(component: Component, first_order: bool) -> Expression:
    age = float(component.initial_age or 0)
    match lifetime_of(component):
        case Weibull(shape, scale) if age:
            later, now = (_of("pow", _of("div", time, scale), shape) for time in (_of("add", age, MissionTime()), age))
            return _of("exponential", _of("sub", later, now), 1.0)
        case Weibull(shape, scale):
            return _of("Weibull", scale, shape, 0.0, MissionTime())
        case Gamma(first, second) | Normal(first, second) as lifetime:
            return _of(f"{lifetime.name}-lifetime", first, second, age, MissionTime())
    demand, rate, mtbf, repair, interval, duration = (float(getattr(component, field) or 0) for field in BASIC_FIELDS)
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


def _of(operator: str, *arguments: Expression) -> Operation:
    return Operation(operator, arguments)
