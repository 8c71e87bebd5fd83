"""The test interval T that minimises unavailability, and the longest that meets a target. Symbols as in the engine."""

import math
from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import Literal

from faulttree.engine.component_checks import LARGEST_EXPOSURE
from faulttree.engine.components import HOURS_PER_YEAR, failure_rate
from faulttree.engine.elements import Component
from faulttree.engine.quantities import unavailability
from topaas.errors import InvalidInputError, WrongStateError
from topaas.i18n import gettext as _

TESTED_KINDS = ("hidden", "on_demand")
Trend = Literal["optimum", "shorter_is_better", "longer_is_better", "no_effect"]
Verdict = Literal["longest", "no_longest", "unattainable"]


@dataclass(frozen=True)
class Choice:
    interval: float
    unavailability: float
    formula: float
    """What a model would use. `unavailability` is higher where this is too low."""
    out_of_range: bool
    """λT is above the limit of the formula for hidden failures."""


@dataclass(frozen=True, kw_only=True)
class Advice:
    current: Choice
    trend: Trend
    optimum: Choice | None
    best: float
    """The lowest unavailability; without an optimum, the limit that it approaches."""
    target: float | None = None
    verdict: Verdict | None = None
    shortest: Choice | None = None
    """Of the intervals that meet the target. None if any shorter one does too."""
    longest: Choice | None = None


def choice_at(component: Component, interval: float) -> Choice:
    """The higher of the model's formula and the exact mean, as the formula is too low at large λT.

    Exact: a unit stands by for T − τ, is tested for τ and, if found failed, repaired for θ; then it is as new.
    """
    rate, duration, repair = _figures(component)
    if component.kind == "on_demand":
        demand = component.probability or 0.0
        if demand + duration / interval + demand * repair / interval > 1:  # the engine refuses this
            return Choice(interval, 1.0, 1.0, False)
    formula = unavailability(replace(component, test_interval=interval))
    exposure = rate * (interval - duration)
    failed = -math.expm1(-exposure)
    unnoticed = exposure / 2 * (1 - exposure / 3) if exposure < 1e-5 else 1 - failed / exposure
    exact = (unnoticed * (interval - duration) + duration + failed * repair) / (interval + failed * repair)
    highest = max(formula, min(exact + _planned(component), 1.0))
    return Choice(interval, highest, formula, rate * interval > LARGEST_EXPOSURE)


def advise(component: Component, target: float | None = None) -> Advice:
    """The hidden formula is lowest at T = τ + √(τ² + 2τ(1/λ + θ)), and there it is not below the exact mean."""
    if component.kind not in TESTED_KINDS or not component.test_interval:
        raise WrongStateError(_("Only a component that is tested has a test interval."))
    if target is not None and not 0 < target < 1:
        raise InvalidInputError({"target": _("The target must be above 0 and below 1.")})
    rate, duration, repair = _figures(component)
    demand, optimum = component.probability or 0.0, None
    trend: Trend
    if rate and duration:
        interval = duration + math.sqrt(duration) * math.sqrt(duration + 2 * (1 / rate + repair))
        optimum = choice_at(component, _workable(interval))
        trend, best = "optimum", optimum.unavailability
    elif rate:
        trend, best = "shorter_is_better", rate * repair / (1 + rate * repair) + _planned(component)
    else:
        trend, best = "longer_is_better" if duration or demand * repair else "no_effect", demand + _planned(component)
    advice = Advice(
        current=choice_at(component, component.test_interval), trend=trend, optimum=optimum, best=min(best, 1.0)
    )
    return advice if target is None else _with_target(component, advice, target)


def curve(component: Component, advice: Advice, steps: int) -> list[Choice]:
    """Evenly spaced on a logarithmic axis, around all the intervals that the advice names."""
    named = [one.interval for one in (advice.current, advice.optimum, advice.shortest, advice.longest) if one]
    first, last = _workable(max(min(named) / 4, component.test_duration or 0.0)), _workable(max(named) * 4)
    return [choice_at(component, first * (last / first) ** (step / steps)) for step in range(steps + 1)]


def _with_target(component: Component, advice: Advice, target: float) -> Advice:
    def meets(interval: float) -> bool:
        return interval > (component.test_duration or 0) and choice_at(component, interval).unavailability <= target

    advice = replace(advice, target=target)
    if target < advice.best or (target == advice.best and advice.trend in ("shorter_is_better", "longer_is_better")):
        return replace(advice, verdict="unattainable")
    inside = (advice.optimum or advice.current).interval
    while not meets(inside):
        inside = _workable(inside * (0.5 if advice.trend == "shorter_is_better" else 2))
    shortest = (
        choice_at(component, _edge(meets, inside, 0.5)) if advice.trend in ("optimum", "longer_is_better") else None
    )
    longest = (
        choice_at(component, _edge(meets, inside, 2)) if advice.trend in ("optimum", "shorter_is_better") else None
    )
    return replace(advice, verdict="longest" if longest else "no_longest", shortest=shortest, longest=longest)


def _edge(meets: Callable[[float], bool], inside: float, factor: float) -> float:
    """Bisects, and stays on the side that meets the target. The intervals that do so form one range."""
    while meets(outside := _workable(inside * factor)):
        inside = outside
    while (middle := (inside + outside) / 2) not in (inside, outside):
        inside, outside = (middle, outside) if meets(middle) else (inside, middle)
    return inside


def _workable(interval: float) -> float:
    if not 1e-100 < interval < 1e100:
        raise WrongStateError(_("These figures are too large or too small to work with."))
    return interval


def _figures(component: Component) -> tuple[float, float, float]:
    return failure_rate(component) or 0.0, component.test_duration or 0.0, component.repair_time or 0.0


def _planned(component: Component) -> float:
    return (component.planned_downtime or 0.0) / HOURS_PER_YEAR
