"""An engine expression as JSON: a number, "mission-time", {"parameter": name} or {"operator", "arguments"}."""

from typing import Any

from faulttree.engine.expressions import Expression, MissionTime, Operation, ParameterRef
from faulttree.studies.fields import as_name, as_number
from topaas.i18n import gettext as _

DEEPEST = 100
_MISSION_TIME = "mission-time"


def as_expression(data: Any, depth: int = 0) -> Expression:
    if depth > DEEPEST:
        raise ValueError(_("An expression can be nested at most %(limit)s deep.") % {"limit": DEEPEST})
    if not isinstance(data, dict):
        return MissionTime() if data == _MISSION_TIME else as_number(data)
    if data.keys() == {"parameter"}:
        return ParameterRef(as_name(data["parameter"]))
    if data.keys() == {"operator", "arguments"} and isinstance(data["arguments"], list):
        return Operation(as_name(data["operator"]), tuple(as_expression(one, depth + 1) for one in data["arguments"]))
    raise ValueError(_("An expression is a number, “mission-time”, a parameter, or an operator with its arguments."))


def expression_data(expression: Expression) -> Any:
    match expression:
        case MissionTime():
            return _MISSION_TIME
        case ParameterRef(name):
            return {"parameter": name}
        case Operation(operator, arguments):
            return {"operator": operator, "arguments": [expression_data(one) for one in arguments]}
    return float(expression)


def expression_text(expression: Expression) -> str:
    match expression:
        case MissionTime():
            return _MISSION_TIME
        case ParameterRef(name):
            return name
        case Operation(operator, arguments):
            return f"{operator}({', '.join(map(expression_text, arguments))})"
    return repr(expression)
