"""Formulas in the forms that other tools accept. The standard allows more than SCRAM does."""

from faulttree.engine.elements import Argument, Formula, Operator
from faulttree.engine.expressions import Expression, Operation


def portable(formula: Argument) -> Argument:
    if not isinstance(formula, Formula):
        return formula
    operator = formula.operator
    arguments = [portable(argument) for argument in formula.arguments]
    if operator == "atleast" and formula.k in (1, len(arguments)):
        operator = "or" if formula.k == 1 else "and"
    if operator == "xor":
        return _pairwise_xor(arguments)
    if operator == "atleast":
        return Formula(operator, _told_apart(arguments), formula.k)
    return _without_repeats(operator, arguments)


def portable_expression(expression: Expression) -> Expression:
    """The outermost operation only: one that combines a single argument is replaced by what it comes to."""
    match expression:
        case Operation("add" | "mul" | "min" | "max" | "mean", (only,)):
            return portable_expression(only)
        case Operation("and" | "or", (only,)):
            return Operation("df", (only, 0.0))
    return expression


def _without_repeats(operator: Operator, arguments: list[Argument]) -> Argument:
    distinct = tuple(dict.fromkeys(arguments))
    if len(distinct) != 1:
        return Formula(operator, distinct)
    return distinct[0] if operator in ("and", "or") else Formula("not", distinct)


def _pairwise_xor(arguments: list[Argument]) -> Argument:
    if len(arguments) == 1:
        return arguments[0]
    half = len(arguments) // 2
    return Formula("xor", _told_apart([_pairwise_xor(arguments[:half]), _pairwise_xor(arguments[half:])]))


def _told_apart(arguments: list[Argument]) -> tuple[Argument, ...]:
    """Where arguments are counted a repeat must stay, so it is negated twice."""
    seen: set[Argument] = set()
    result = []
    for argument in arguments:
        repeated = not isinstance(argument, Formula) and argument in seen
        result.append(Formula("not", (Formula("not", (argument,)),)) if repeated else argument)
        seen.add(argument)
    return tuple(result)
