"""Which figures each kind of component takes, and the lifetime that they describe."""

from faulttree.engine.elements import Component
from faulttree.engine.lifetimes import Exponential, Gamma, Lifetime, Normal, Weibull

HOURS_PER_YEAR = 8760.0
BASIC_FIELDS = ("probability", "failure_rate", "mtbf", "repair_time", "test_interval", "test_duration")
LIFETIMES = {
    "exponential": ("failure_rate", "mtbf"),
    "weibull": ("weibull_shape", "weibull_scale", "weibull_b"),
    "gamma": ("gamma_shape", "gamma_scale"),
    "normal": ("normal_mean", "normal_deviation"),
}
"""The figures of each distribution. Which of them a `mission` component has tells its distribution."""
LIFETIME_PARAMETERS = (*LIFETIMES["weibull"], *LIFETIMES["gamma"], *LIFETIMES["normal"])
FIELDS = (*BASIC_FIELDS, *LIFETIME_PARAMETERS, "initial_age", "planned_downtime")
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
    "mission": ("mtbf", *LIFETIME_PARAMETERS, "initial_age", "planned_downtime"),
}


def failure_rate(component: Component) -> float | None:
    """λ, or 1/MTBF; the higher if both are given. None for a lifetime that is not exponential."""
    if component.mtbf is None:
        return component.failure_rate
    return max(1 / component.mtbf, component.failure_rate or 0.0)


def lifetime_name(component: Component) -> str:
    """The key in LIFETIMES. It is the exponential one unless a figure of another is given."""
    others = (name for name, fields in LIFETIMES.items() if name != "exponential" and given_fields(component, fields))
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


def given_fields(component: Component, fields: tuple[str, ...]) -> list[str]:
    return [field for field in fields if getattr(component, field) is not None]
