"""Parameters in years, per year or FIT.

The standard names these units but does not say that a tool converts them. An author may therefore have
converted by hand, or have written the bare numbers around them in years too. So they are converted to
hours only where neither can be the case, and refused elsewhere.
"""

from collections.abc import Iterator, Mapping
from dataclasses import replace

from faulttree.engine.elements import BasicEvent, CcfGroup, Component, Element, Parameter
from faulttree.engine.expressions import Expression, MissionTime, Operation, ParameterRef, parts_of
from faulttree.formats.draft import Draft, remark
from topaas.i18n import gettext as _

UNITS = ("bool", "int", "float", "hours", "hours-1", "years", "years-1", "fit", "demands")
_TIME, _RATE = "hours", "hours-1"
CONVERSIONS = {"years": (_TIME, "mul", 8760.0), "years-1": (_RATE, "div", 8760.0), "fit": (_RATE, "div", 1e9)}
_DIMENSIONS = {_TIME: _TIME, _RATE: _RATE} | {unit: conversion[0] for unit, conversion in CONVERSIONS.items()}
_SIGNATURES = {
    ("exponential", 2): (_RATE, _TIME),
    ("GLM", 4): ("", _RATE, _RATE, _TIME),
    ("Weibull", 4): (_TIME, "", _TIME, _TIME),
    ("periodic-test", 4): (_RATE, _TIME, _TIME, _TIME),
    ("periodic-test", 5): (_RATE, _RATE, _TIME, _TIME, _TIME),
}


def convert_to_hours(draft: Draft) -> None:
    units = {parameter.name: parameter.unit for parameter in draft.all_of(Parameter)}
    if CONVERSIONS.keys().isdisjoint(units.values()):
        return
    message = _(
        "“%(user)s” uses “%(name)s”, which is in %(unit)s, in a way that leaves the units in doubt. "
        "Give that parameter in hours or per hour, or use it directly in a built-in "
        "whose other rates and times all have a unit."
    )
    for index, element in enumerate(draft.elements):
        for name in dict.fromkeys(name for part in _expressions(element) for name in _doubtful(part, units)):
            draft.problems.append(
                remark("unit", element.place, message, user=element.name, name=name, unit=units[name])
            )
        if isinstance(element, Parameter) and element.unit in CONVERSIONS:
            draft.elements[index] = _converted(element, draft)


def _converted(parameter: Parameter, draft: Draft) -> Parameter:
    unit, operator, factor = CONVERSIONS[parameter.unit]
    values = {"name": parameter.name, "unit": parameter.unit, "new": unit}
    if any(isinstance(part, ParameterRef | MissionTime) for part in parts_of(parameter.expression)):
        message = _(
            "“%(name)s” is in %(unit)s but depends on other figures, whose units may differ. Give it in %(new)s."
        )
        draft.problems.append(remark("unit", parameter.place, message, **values))
    message = _("“%(name)s” was converted from %(unit)s to %(new)s. A tool that ignores units gives another result.")
    draft.notes.append(remark("unit_converted", parameter.place, message, **values))
    return replace(parameter, unit=unit, expression=Operation(operator, (parameter.expression, factor)))


def _expressions(element: Element) -> tuple[Expression, ...]:
    if isinstance(element, Parameter):
        return (element.expression,)
    if isinstance(element, CcfGroup):
        return (element.probability, *element.factors)
    if isinstance(element, BasicEvent) and not isinstance(element.probability, Component):
        return (element.probability,)
    return ()


def _doubtful(expression: Expression, units: Mapping[str, str]) -> Iterator[str]:
    if isinstance(expression, ParameterRef) and units[expression.name] in CONVERSIONS:
        yield expression.name
    if isinstance(expression, Operation):
        arguments = expression.arguments
        if signature := _SIGNATURES.get((expression.operator, len(arguments))):
            slots = list(zip(arguments, signature, strict=True))
            if all(_is_in(argument, dimension, units) for argument, dimension in slots if dimension):
                arguments = tuple(argument for argument, dimension in slots if not dimension)
        for argument in arguments:
            yield from _doubtful(argument, units)


def _is_in(argument: Expression, dimension: str, units: Mapping[str, str]) -> bool:
    if isinstance(argument, ParameterRef):
        return _DIMENSIONS.get(units[argument.name]) == dimension
    return dimension == _TIME if isinstance(argument, MissionTime) else argument == 0
