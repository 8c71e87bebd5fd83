"""Work out a model's expressions, collecting every fault. There is no recursion, so depth is no limit."""

import math
from collections.abc import Generator, Sequence
from typing import Any

from faulttree.engine.argument_ranges import FigureError, Value, shown
from faulttree.engine.elements import Element, Parameter
from faulttree.engine.expressions import Expression, MissionTime, Operation, ParameterRef, parameters_in, parts_of
from faulttree.engine.failure_laws import periodic_test_mean
from faulttree.engine.operators import ARITIES, DEFINITIONS, LIFETIME_LAWS, ONE_MINUS_EXP, point_value
from faulttree.engine.ordering import CycleError, dependencies_first
from faulttree.engine.problems import MOST_SHOWN, ModelError, Remark
from topaas.i18n import gettext as _

WELL_BELOW_MEAN = 0.8

Rows = Any
"""While sampling, the samples that an expression is wanted for; otherwise None."""
Steps = Generator[tuple[Expression, Rows], Value, Value]
"""Yields each argument that it needs, is sent its value, and returns the operation's."""


def remark_on(element: Element, code: str, message: str) -> Remark:
    return Remark(code, f"“{element.name}”: {message}", element.place)


class Evaluator:
    """Gives point values. Every parameter is worked out once, on creation, whether it is used or not."""

    def __init__(self, parameters: Sequence[Parameter], mission_time: float) -> None:
        self.mission_time = mission_time
        self.problems: list[Remark] = []
        self.warnings: list[Remark] = []
        self.needs_mission_time = False
        """Whether an element other than a parameter has depended on it."""
        self._parameters = {parameter.name: parameter for parameter in parameters}
        self._values: dict[str, Value] = {}
        self._timed: set[str] = set()
        for name in self._parameter_order():
            parameter = self._parameters[name]
            if (value := self.value(parameter, parameter.expression)) is not None:
                self._values[name] = value

    def value(self, element: Element, expression: Expression) -> Value | None:
        """None if there is a fault, here or in a parameter; `problems` then has it, at its source only."""
        self._element = element
        if not self._is_sound(expression):
            return None
        try:
            return self._evaluate(expression)
        except FigureError as error:
            self.refuse(element, "bad_expression", str(error))
            return None

    def refuse(self, element: Element, code: str, message: str) -> None:
        self.problems.append(remark_on(element, code, message))

    def warn(self, element: Element, code: str, message: str) -> None:
        self.warnings.append(remark_on(element, code, message))

    def raise_problems(self) -> None:
        if self.problems:
            raise ModelError(list(dict.fromkeys(self.problems)))

    def _parameter_order(self) -> list[str]:
        uses = {name: parameters_in(parameter.expression) for name, parameter in self._parameters.items()}
        while len(self.problems) <= MOST_SHOWN:  # each cycle costs a new search
            try:
                return dependencies_first(uses)
            except CycleError as cycle:
                message = _("These parameters form a cycle: %(path)s. Remove one of the links.")
                place = self._parameters[cycle.path[0]].place
                self.problems.append(Remark("cycle", message % {"path": " → ".join(cycle.path)}, place))
                uses.update({name: [] for name in cycle.path})
        return []

    def _is_sound(self, expression: Expression) -> bool:
        """Checks all of it, also a branch that is not taken, and notes whether it uses the mission time."""
        known_problems, has_inputs, timed = len(self.problems), True, False
        for part in parts_of(expression):
            if isinstance(part, ParameterRef):
                has_inputs &= part.name in self._values
                timed |= part.name in self._timed
                if part.name not in self._parameters:
                    message = _("The parameter “%(name)s” is not defined. Define it, or mend the name.")
                    self.refuse(self._element, "undefined", message % {"name": part.name})
            elif isinstance(part, MissionTime):
                timed = True
            elif message := _form_fault(part):
                self.refuse(self._element, "bad_expression", message)
        if timed and isinstance(self._element, Parameter):
            self._timed.add(self._element.name)
        elif timed:
            self.needs_mission_time = True
        return has_inputs and len(self.problems) == known_problems

    def _evaluate(self, expression: Expression) -> Value:
        waiting: list[Steps] = []
        rows = None
        while True:
            if isinstance(expression, Operation):
                waiting.append(self._steps(expression, rows))
                value = None
            elif isinstance(expression, ParameterRef):
                value = self._parameter(expression.name, rows)
            else:
                value = self.mission_time if isinstance(expression, MissionTime) else float(expression)
            while waiting:
                try:
                    expression, rows = waiting[-1].send(value)
                    break
                except StopIteration as finished:
                    waiting.pop()
                    value = finished.value
            else:
                return value

    def _steps(self, operation: Operation, rows: Rows) -> Steps:
        match operation.operator, operation.arguments:
            case "ite", (condition, then, otherwise):
                return (yield from self._choose((yield condition, rows), then, otherwise, rows))
            case "sub", (1, Operation("exp", (exponent,))):
                # The standard's own way to spell out 1 − exp(−λt). Taken literally, it loses a small λt.
                return self._apply(ONE_MINUS_EXP, [(yield exponent, rows)], rows)
        values = []
        for argument in operation.arguments:
            values.append((yield argument, rows))
        return self._apply(operation.operator, values, rows)

    def _choose(self, condition: Value, then: Expression, otherwise: Expression, rows: Rows) -> Steps:
        """Only the branch that is taken is worked out, so a condition can guard a division."""
        return (yield then if condition else otherwise, rows)

    def _parameter(self, name: str, rows: Rows) -> Value:
        return self._values[name]

    def _apply(self, operator: str, arguments: list[Value], rows: Rows) -> Value:
        value = point_value(operator, arguments)
        if operator == "periodic-test" and (mean := periodic_test_mean(*arguments)) and value < WELL_BELOW_MEAN * mean:
            message = _(
                "“periodic-test” gives %(value)s at this instant, soon after a test, "
                "but its mean over the test interval is %(mean)s. The result may be too optimistic."
            )
            self.warn(self._element, "just_tested", message % {"value": f"{value:.3g}", "mean": f"{mean:.3g}"})
        return value


def _form_fault(part: Operation | float) -> str:
    if not isinstance(part, Operation):
        return "" if math.isfinite(part) else _("%(value)s is not a finite number.") % {"value": shown(part)}
    if part.operator not in ARITIES and part.operator not in LIFETIME_LAWS:
        return _("The operator “%(operator)s” is not supported.") % {"operator": part.operator}
    if len(part.arguments) not in DEFINITIONS[part.operator].arities:
        message = _("The operator “%(operator)s” does not take this number of arguments: %(count)s.")
        return message % {"operator": part.operator, "count": len(part.arguments)}
    return ""
