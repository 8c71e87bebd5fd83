"""From a component's figures to its unavailability.

λ is the failure rate, θ the repair time, T the test interval, τ the test duration and Q the probability per demand.
"""

import math
from collections.abc import Iterator

from faulttree.engine.argument_ranges import shown
from faulttree.engine.elements import Component
from faulttree.engine.expressions import Expression, MissionTime, Operation
from faulttree.engine.lifetimes import Exponential, Gamma, Lifetime, Normal, Weibull
from faulttree.engine.problems import ModelError, Remark
from topaas.i18n import gettext as _
from topaas.i18n import gettext_noop

HOURS_PER_YEAR = 8760.0
BASIC_FIELDS = ("probability", "failure_rate", "mtbf", "repair_time", "test_interval", "test_duration")
LIFETIMES = {
    "exponential": ("failure_rate", "mtbf"),
    "weibull": ("weibull_shape", "weibull_scale", "weibull_b"),
    "gamma": ("gamma_shape", "gamma_scale"),
    "normal": ("normal_mean", "normal_deviation"),
}
"""The figures of each distribution. Which of them a `mission` component has tells its distribution."""
_PARAMETERS = (*LIFETIMES["weibull"], *LIFETIMES["gamma"], *LIFETIMES["normal"])
FIELDS = (*BASIC_FIELDS, *_PARAMETERS, "initial_age", "planned_downtime")
_WORDS = {
    "probability": gettext_noop("probability"),
    "failure_rate": gettext_noop("failure rate"),
    "mtbf": "MTBF",
    "repair_time": gettext_noop("repair time"),
    "test_interval": gettext_noop("test interval"),
    "test_duration": gettext_noop("test duration"),
    "weibull_shape": gettext_noop("Weibull shape"),
    "weibull_scale": gettext_noop("Weibull scale"),
    "weibull_b": gettext_noop("Weibull b"),
    "gamma_shape": gettext_noop("gamma shape"),
    "gamma_scale": gettext_noop("gamma scale"),
    "normal_mean": gettext_noop("normal mean"),
    "normal_deviation": gettext_noop("normal deviation"),
    "initial_age": gettext_noop("initial age"),
    "planned_downtime": gettext_noop("planned downtime"),
}
# `mtbf` can stand in for `failure_rate`. Every failure is repaired, so a blank repair time cannot mean "none".
REQUIRED: dict[str, tuple[str, ...]] = {
    "fixed": ("probability",),
    "revealed": ("failure_rate", "repair_time"),
    "hidden": ("failure_rate", "repair_time", "test_interval"),
    "on_demand": ("probability", "repair_time", "test_interval"),
    "mission": ("failure_rate",),
}
OPTIONAL: dict[str, tuple[str, ...]] = {
    "fixed": ("planned_downtime",),
    "revealed": ("mtbf", "planned_downtime"),
    "hidden": ("mtbf", "test_duration", "planned_downtime"),
    "on_demand": ("test_duration", "planned_downtime"),
    "mission": ("mtbf", *_PARAMETERS, "initial_age", "planned_downtime"),
}
RATE_TOLERANCE = 0.005
"""How far λ·MTBF may be from 1: enough for a figure rounded to three digits."""
LARGEST_EXPOSURE = 0.1
"""The λ·time up to which an approximate form holds."""
SMALLEST_SHAPE, LARGEST_SHAPE = 0.01, 1e5
NOTICEABLE_MASS = 1e-3
"""The share of a normal lifetime below 0 from which there is a warning."""


def component_faults(component: Component) -> list[tuple[str, str]]:
    """Each fault as (field, message). Figures are compared with each other once each is sound by itself."""
    if component.kind not in REQUIRED:
        return [("kind", _("“%(kind)s” is not a kind of component.") % {"kind": component.kind})]
    faults = [(field, message) for field in FIELDS if (message := _field_fault(component, field))]
    return faults or [*_conflicts(component), *_lifetime_conflicts(component)]


def failure_rate(component: Component) -> float | None:
    """λ, or 1/MTBF; the higher if both are given. None for a lifetime that is not exponential."""
    if component.mtbf is None:
        return component.failure_rate
    return max(1 / component.mtbf, component.failure_rate or 0.0)


def lifetime_name(component: Component) -> str:
    """The key in LIFETIMES. It is the exponential one unless a figure of another is given."""
    others = (name for name, fields in LIFETIMES.items() if name != "exponential" and _given(component, fields))
    return next(others, "exponential")


def lifetime_of(component: Component) -> Lifetime | None:
    """For a component without faults. None if it has only a probability."""
    if component.weibull_shape and component.weibull_b:
        return Weibull.from_coefficient(component.weibull_shape, component.weibull_b)
    if component.weibull_shape and component.weibull_scale:
        return Weibull(float(component.weibull_shape), float(component.weibull_scale))
    if component.gamma_shape and component.gamma_scale:
        return Gamma(float(component.gamma_shape), float(component.gamma_scale))
    if component.normal_mean and component.normal_deviation:
        return Normal(float(component.normal_mean), float(component.normal_deviation))
    rate = failure_rate(component)
    return None if rate is None else Exponential(rate)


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


def component_warnings(
    component: Component, mission_time: float, *, first_order: bool = False
) -> Iterator[tuple[str, str]]:
    """Each as (code, message), for a component without faults."""
    if "test_duration" in OPTIONAL[component.kind] and component.test_duration is None:
        message = _("No test duration is given, so a test counts as no downtime. Enter it, or 0 if that is right.")
        yield "no_test_duration", message
    if component.kind == "revealed" and component.repair_time == 0:
        yield "never_down", _("With a repair time of 0 this component is never unavailable.")
    lifetime = lifetime_of(component)
    if isinstance(lifetime, Normal) and (mass := lifetime.unreliability(0)) > NOTICEABLE_MASS:
        message = _(
            "This normal lifetime has a share of %(value)s below 0, which for a new item counts as failed "
            "from the start. A Weibull or gamma lifetime may fit better."
        )
        yield "mass_below_zero", message % {"value": f"{mass:.2g}"}
    if isinstance(lifetime, Exponential) and component.initial_age:
        yield "age_without_effect", _("With a constant failure rate an item does not wear, so its age changes nothing.")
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


def _given(component: Component, fields: tuple[str, ...]) -> list[str]:
    return [field for field in fields if getattr(component, field) is not None]


def _field_fault(component: Component, field: str) -> str:
    value = getattr(component, field)
    if value is None:
        return _missing(component, field) if field in REQUIRED[component.kind] else ""
    if field not in REQUIRED[component.kind] + OPTIONAL[component.kind]:
        message = _("A component of this kind takes no %(field)s. Remove it, or choose another kind.")
    elif not math.isfinite(value):
        message = _("The %(field)s must be a finite number, not %(value)s.")
    elif field == "probability" and not 0 <= value <= 1:
        message = _("The probability must be from 0 to 1, not %(value)s.")
    elif field in ("mtbf", "test_interval", *_PARAMETERS) and value <= 0:
        message = _("The %(field)s must be above 0, not %(value)s.")
    elif value < 0:
        message = _("The %(field)s must be at least 0, not %(value)s.")
    elif field in ("weibull_shape", "gamma_shape") and not SMALLEST_SHAPE <= value <= LARGEST_SHAPE:
        message = _("This number is too large or too small to work with.")
    elif field == "planned_downtime" and value > HOURS_PER_YEAR:
        message = _("The planned downtime, %(value)s hours per year, is more than a year has.")
    else:
        return ""
    return message % {"field": _(_WORDS[field]), "value": shown(value)}


def _missing(component: Component, field: str) -> str:
    if field != "failure_rate":
        return _("A component of this kind needs a %(field)s.") % {"field": _(_WORDS[field])}
    if component.mtbf is None and not (component.kind == "mission" and _given(component, _PARAMETERS)):
        return _("A component of this kind needs a failure rate or an MTBF.")
    return ""


def _lifetime_conflicts(component: Component) -> Iterator[tuple[str, str]]:
    name = lifetime_name(component)
    if name == "exponential":
        return
    own = _given(component, LIFETIMES[name])
    if foreign := [field for field in _given(component, (*LIFETIMES["exponential"], *_PARAMETERS)) if field not in own]:
        message = _("The %(field)s and the %(other)s belong to different lifetime distributions. Give those of one.")
        yield foreign[0], message % {"field": _(_WORDS[foreign[0]]), "other": _(_WORDS[own[0]])}
    elif "weibull_scale" in own and "weibull_b" in own:
        yield "weibull_b", _("Give either the Weibull scale or b, not both.")
    elif (lifetime := lifetime_of(component)) is None:
        lacking = next(field for field in LIFETIMES[name] if field not in own)
        yield lacking, _("This lifetime distribution also needs a %(field)s.") % {"field": _(_WORDS[lacking])}
    elif not 0 < lifetime.mttf < math.inf:
        yield own[-1], _("These figures are too large or too small to work with.")


def _conflicts(component: Component) -> Iterator[tuple[str, str]]:
    rate, mtbf, interval = component.failure_rate, component.mtbf, component.test_interval
    if rate is not None and mtbf is not None and abs(rate * mtbf - 1) > RATE_TOLERANCE:
        message = _(
            "An MTBF of %(mtbf)s hours is a failure rate of %(implied)s per hour, not %(rate)s. "
            "Give only one of the two."
        )
        yield "mtbf", message % {"mtbf": shown(mtbf), "implied": f"{1 / mtbf:.4g}", "rate": shown(rate)}
    if interval is None:
        return
    demand, duration, repair = component.probability or 0, component.test_duration or 0, component.repair_time or 0
    if duration > interval:
        message = _("The test duration, %(duration)s hours, is longer than the test interval, %(interval)s hours.")
        yield "test_duration", message % {"duration": shown(duration), "interval": shown(interval)}
    elif (total := demand + duration / interval + demand * repair / interval) > 1:
        message = _("These figures give an unavailability of %(value)s, which is above 1.")
        yield "probability", message % {"value": shown(total)}
