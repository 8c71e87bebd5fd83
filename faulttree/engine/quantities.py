"""The point value of every event's probability, at one mission time."""

import math
from collections.abc import Collection
from dataclasses import dataclass

from faulttree.engine import common_cause
from faulttree.engine.argument_ranges import shown
from faulttree.engine.component_checks import component_faults, component_warnings
from faulttree.engine.components import failure_rate, lifetime_of
from faulttree.engine.elements import CcfGroup, Component, Element
from faulttree.engine.expression_values import Evaluator
from faulttree.engine.expressions import Expression
from faulttree.engine.model import Model
from faulttree.engine.problems import Remark
from faulttree.engine.unavailability import as_expression
from topaas.i18n import gettext as _

DEFAULT_MISSION_TIME = 8760.0
_UNITS_NOT_IN_HOURS = ("years", "years-1", "fit")


@dataclass(frozen=True)
class Quantities:
    probabilities: dict[str, float]
    """Of every basic event and every common-cause event. A group's members are in `causes` instead."""
    causes: dict[str, tuple[str, ...]]
    """For each member of a common-cause group, the events whose OR it is."""
    failure_rates: dict[str, float]
    """λ of each component that has one; for one that wears, its hazard at the mission time."""
    repairable: frozenset[str]
    """The revealed and hidden components."""
    mission_time: float | None
    """The one used; None if no probability depends on it."""
    warnings: tuple[Remark, ...]


def quantify(model: Model, mission_time: float | None = None, *, first_order: bool = False) -> Quantities:
    """Raises ModelError with every fault and its place, also those of events and parameters that nothing uses.

    `first_order` chooses the components' first-order formulas.
    """
    evaluator = _evaluator(model, mission_time)
    probabilities: dict[str, float] = {}
    components: dict[str, Component] = {}
    for event in model.basic_events:
        given = event.probability
        if type(given) is float and 0 < given <= 1:  # nearly every event of a large model
            probabilities[event.name] = given
        elif isinstance(given, Component):
            components[event.name] = given
            probabilities[event.name] = _unavailability(evaluator, event, given, first_order)
        else:
            probabilities[event.name] = _probability(evaluator, event, given)
    levels = {group.name: _levels(evaluator, group) for group in model.ccf_groups}
    evaluator.raise_problems()

    causes: dict[str, list[str]] = {}
    for group_name, events in common_cause.common_cause_events(model).items():
        for name, members in events.items():
            probabilities[name] = levels[group_name][len(members)]
            for member in members:
                causes.setdefault(member, []).append(name)
    return Quantities(
        probabilities=probabilities,
        causes={member: tuple(names) for member, names in causes.items()},
        failure_rates={
            name: rate for name, part in components.items() if (rate := _rate(part, evaluator.mission_time)) < math.inf
        },
        repairable=frozenset(name for name, part in components.items() if part.kind in ("revealed", "hidden")),
        mission_time=evaluator.mission_time if evaluator.needs_mission_time else None,
        warnings=(*_mission_time_warnings(evaluator, mission_time), *dict.fromkeys(evaluator.warnings)),
    )


def unavailability(component: Component, mission_time: float | None = None, *, first_order: bool = False) -> float:
    """Of one component by itself. Raises ModelError if it has faults."""
    evaluator = Evaluator((), DEFAULT_MISSION_TIME if mission_time is None else mission_time)
    probability = _unavailability(evaluator, Element(component.kind), component, first_order)
    evaluator.raise_problems()
    return probability


def _rate(component: Component, time: float) -> float:
    """Infinite if it has none."""
    if (rate := failure_rate(component)) is not None:
        return rate
    lifetime = lifetime_of(component)
    return lifetime.hazard((component.initial_age or 0.0) + time) if lifetime else math.inf


def _evaluator(model: Model, mission_time: float | None) -> Evaluator:
    if mission_time is not None and 0 <= mission_time < math.inf:
        evaluator = Evaluator(model.parameters, float(mission_time))
    else:
        evaluator = Evaluator(model.parameters, DEFAULT_MISSION_TIME)
        if mission_time is not None:
            message = _("The mission time must be a finite number of hours, at least 0, not %(value)s.")
            evaluator.problems.insert(0, Remark("bad_mission_time", message % {"value": shown(mission_time)}))
    for parameter in model.parameters:
        if parameter.unit in _UNITS_NOT_IN_HOURS:
            message = _("The unit “%(unit)s” is not converted. Check that the model turns this figure into hours.")
            evaluator.warn(parameter, "unit_not_converted", message % {"unit": parameter.unit})
    return evaluator


def _mission_time_warnings(evaluator: Evaluator, given: float | None) -> list[Remark]:
    if evaluator.needs_mission_time and given is None:
        message = _("The model depends on the mission time and none is given, so one year (8,760 hours) is used.")
        return [Remark("default_mission_time", message)]
    if evaluator.needs_mission_time and given == 0:
        return [Remark("zero_mission_time", _("The mission time is 0, so nothing has had time to fail."))]
    return []


def _probability(evaluator: Evaluator, element: Element, expression: Expression) -> float:
    """NaN after a fault, which the evaluator then holds."""
    value = evaluator.value(element, expression)
    if value is None:
        return math.nan
    if not 0 <= value <= 1:
        message = _("The probability must be from 0 to 1, not %(value)s.")
        evaluator.refuse(element, "bad_probability", message % {"value": shown(value)})
        return math.nan
    return abs(float(value))  # never −0.0


def _unavailability(evaluator: Evaluator, event: Element, component: Component, first_order: bool) -> float:
    if faults := component_faults(component):
        for _field, message in faults:
            evaluator.refuse(event, "bad_component", message)
        return math.nan
    for code, message in component_warnings(component, evaluator.mission_time, first_order=first_order):
        evaluator.warn(event, code, message)
    return _probability(evaluator, event, as_expression(component, first_order=first_order))


def _levels(evaluator: Evaluator, group: CcfGroup) -> dict[int, float]:
    """Empty after a fault, which the evaluator then holds."""
    total = _probability(evaluator, group, group.probability)
    values = [evaluator.value(group, factor) for factor in group.factors]
    factors = [value for value in values if value is not None]
    faults = [fault] if (fault := common_cause.shape_fault(group)) else []
    if len(factors) == len(values):
        faults += common_cause.factor_faults(group, factors)
    for fault in faults:
        evaluator.refuse(group, "bad_ccf_group", fault)
    if evaluator.problems:
        return {}
    if total > common_cause.LARGEST_PROBABILITY:
        message = _("The probability is %(value)s, above %(limit)s, where a common-cause model comes out too low.")
        figures = {"value": f"{total:.3g}", "limit": common_cause.LARGEST_PROBABILITY}
        evaluator.warn(group, "formula_out_of_range", message % figures)
    return common_cause.level_probabilities(group, total, factors)


def chance_of_any(probabilities: Collection[float]) -> float:
    """Of independent events. Logarithms keep small ones from being lost beside 1."""
    return 1.0 if 1 in probabilities else -math.expm1(math.fsum(math.log1p(-one) for one in probabilities)) + 0.0
