"""Which of a component's figures are refused, and which get a warning."""

import math
from collections.abc import Iterator

from faulttree.engine.argument_ranges import shown
from faulttree.engine.components import (
    FIELDS,
    HOURS_PER_YEAR,
    LIFETIME_PARAMETERS,
    LIFETIMES,
    OPTIONAL,
    REQUIRED,
    failure_rate,
    given_fields,
    lifetime_name,
    lifetime_of,
)
from faulttree.engine.elements import Component
from faulttree.engine.lifetimes import Exponential, Normal
from topaas.i18n import gettext as _
from topaas.i18n import gettext_noop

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
    elif field in ("mtbf", "test_interval", *LIFETIME_PARAMETERS) and value <= 0:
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
        return _("This kind needs a %(field)s.") % {"field": _(_WORDS[field])}
    if component.mtbf is None and not (component.kind == "mission" and given_fields(component, LIFETIME_PARAMETERS)):
        return _("This kind needs a failure rate or an MTBF.")
    return ""


def _lifetime_conflicts(component: Component) -> Iterator[tuple[str, str]]:
    name = lifetime_name(component)
    if name == "exponential":
        return
    own = given_fields(component, LIFETIMES[name])
    if foreign := [
        field
        for field in given_fields(component, (*LIFETIMES["exponential"], *LIFETIME_PARAMETERS))
        if field not in own
    ]:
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
