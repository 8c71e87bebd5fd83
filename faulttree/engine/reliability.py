"""R(t) and the MTTF of a coherent top whose events are not repaired.

Only then is a top that works at t one that has worked all along, so only then is 1 − P(top) a reliability.
"""

from collections.abc import Callable
from dataclasses import replace
from functools import cache, partial

import numpy as np
from numpy.typing import NDArray

from faulttree.engine.argument_ranges import FigureError, Value
from faulttree.engine.components import lifetime_of
from faulttree.engine.elements import BasicEvent, Component
from faulttree.engine.expression_values import Evaluator, Rows, Steps
from faulttree.engine.expressions import Expression
from faulttree.engine.lifetimes import Exponential
from faulttree.engine.operators import DEFINITIONS, point_value
from faulttree.engine.pair_forms import REPAIRED_KINDS
from faulttree.engine.quantities import DEFAULT_MISSION_TIME
from faulttree.engine.results import Obstacle, Reliability, Top
from faulttree.engine.run import Run
from faulttree.engine.solving import Solution
from faulttree.engine.what_if import diagram_values

Numbers = NDArray[np.float64]

STEPS = 50
_ALL_TIME = np.concatenate([[0.0], np.logspace(-9, 30, 157)])
_POINTS = 2001
_STEEP = 0.05
_NEGLIGIBLE = 1e-12


def with_reliability(run: Run, top: Top, solution: Solution) -> Top:
    """Always from the lifetimes themselves: a first-order form passes 1 in the long run."""
    if not run.logic.is_coherent(solution.root):
        return replace(top, no_reliability=Obstacle("not_coherent"))
    defined = {event.name: event for event in run.model.basic_events}
    names = [run.logic.events[number] for number in sorted(solution.events)]
    if repaired := [name for name in names if name in run.components and _is_repaired(run.components[name])]:
        return replace(top, no_reliability=Obstacle("repaired", tuple(repaired)))
    # A common-cause event has a share of its group's probability, and so never becomes certain.
    groups = {cause: one for one in run.model.ccf_groups for m in one.members for cause in run.quantities.causes[m]}
    ever = _OverTime(run, _ALL_TIME)
    ageing: list[BasicEvent] = []
    constant, unfit = [], []
    for name in names:
        if name in groups:
            values = [ever.value(groups[name], one) for one in (groups[name].probability, *groups[name].factors)]
            value = 0.0 if all(isinstance(one, float) for one in values) else None
        else:
            value = ever.of(defined[name])
        if isinstance(value, np.ndarray) and _is_lifetime(value):
            ageing.append(defined[name])
        elif value is None or (isinstance(value, np.ndarray) and value.any()):
            unfit.append(name)
        elif 0 < run.quantities.probabilities[name] < 1:
            constant.append(name)
    if unfit or not ageing:
        return replace(top, no_reliability=Obstacle("no_lifetime", tuple(unfit or constant)))

    def failed_by(times: Numbers) -> Numbers:
        clock = _OverTime(run, times)
        columns = {run.literals[event.name]: np.clip(clock.of(event), 0, 1) for event in ageing}
        return diagram_values(solution, run.events, columns, len(times), run.budget)

    times = np.linspace(0, run.quantities.mission_time or DEFAULT_MISSION_TIME, STEPS + 1)
    curve = Reliability(tuple(times.tolist()), tuple(failed_by(times).tolist()), _mttf(failed_by), tuple(constant))
    return replace(top, reliability=curve)


def _is_repaired(component: Component) -> bool:
    return component.kind in REPAIRED_KINDS or bool(component.planned_downtime)


def _failed_by(times: Numbers, component: Component) -> Value:
    lifetime, age = lifetime_of(component), component.initial_age or 0.0
    if lifetime is None:
        return component.probability
    if isinstance(lifetime, Exponential):
        return -np.expm1(-lifetime.rate * times)
    return np.array([lifetime.failure_within(time, age) for time in times.tolist()])


def _is_lifetime(values: Numbers) -> bool:
    """It never falls, and ends in certain failure. An unavailability that is written out levels off below 1."""
    return bool((np.diff(values) >= -_NEGLIGIBLE).all() and abs(values[-1] - 1) <= _NEGLIGIBLE)


def _mttf(failed_by: Callable[[Numbers], Numbers]) -> float | None:
    """∫R dt, by trapezoids in log t over the span in which R falls. None if the top may never fail."""
    surviving = 1 - failed_by(_ALL_TIME)
    if surviving[-1] > _NEGLIGIBLE:
        return None
    if surviving[1] <= _NEGLIGIBLE:
        return 0.0
    first = max(int((surviving >= surviving[0] * (1 - 1e-7)).sum()) - 1, 1)
    last = max(int((surviving > _NEGLIGIBLE).sum()), first + 1)
    times = np.geomspace(_ALL_TIME[first], _ALL_TIME[min(last, len(_ALL_TIME) - 1)], _POINTS)
    failed = failed_by(times)
    # A sharp wear-out falls within a few steps, so those get a finer grid.
    if (steep := (np.diff(failed) > _STEEP).nonzero()[0]).size:
        around = times[max(steep[0] - 3, 0)], times[min(steep[-1] + 4, len(times) - 1)]
        times = np.union1d(times, np.geomspace(*around, _POINTS))
        failed = failed_by(times)
    heights = times * (1 - failed)
    return float(heights[0] + np.trapezoid(heights, np.log(times)))


class _OverTime(Evaluator):
    """A value is an array once the time has gone into it, and None if it is not fit to be a lifetime."""

    def __init__(self, run: Run, times: Value) -> None:
        super().__init__(run.model.parameters, times)
        self._of_component = cache(partial(_failed_by, times))

    def of(self, event: BasicEvent) -> Value:
        given = event.probability
        return self._of_component(given) if isinstance(given, Component) else self.value(event, given)

    def _choose(self, condition: Value, then: Expression, otherwise: Expression, rows: Rows) -> Steps:
        if isinstance(condition, np.ndarray):
            return np.where(condition != 0, (yield then, rows), (yield otherwise, rows))
        return (yield from super()._choose(condition, then, otherwise, rows))

    def _apply(self, operator: str, arguments: list[Value], rows: Rows) -> Value:
        if operator == "periodic-test" or (operator == "GLM" and np.any(arguments[2])):
            raise FigureError(operator)
        if not any(isinstance(argument, np.ndarray) for argument in arguments):
            return point_value(operator, arguments)
        with np.errstate(all="ignore"):
            return DEFINITIONS[operator].calculate(np, *arguments)
