"""The operators of an `Operation`, by their MEF names. False and true are 0.0 and 1.0; all but 0 counts as true."""

import math
import operator as python
import sys
from collections.abc import Callable, Container, Sequence
from dataclasses import dataclass
from functools import reduce

from faulttree.engine import failure_laws
from faulttree.engine.argument_ranges import (
    ANY,
    NOT_NEGATIVE,
    POSITIVE,
    PROBABILITY,
    FigureError,
    Range,
    Value,
    shown,
)
from faulttree.engine.lifetimes import Gamma, Normal
from topaas.i18n import gettext as _

Calculation = Callable[..., Value]
"""Takes numpy or `failure_laws.SCALAR`, then the arguments."""

_ONE_OR_MORE = range(1, sys.maxsize)
_TWO_OR_MORE = range(2, sys.maxsize)


@dataclass(frozen=True)
class Definition:
    arities: Container[int]
    calculate: Calculation
    """For a deviate, its mean."""
    signatures: tuple[tuple[Range, ...], ...] = ()

    def ranges(self, count: int) -> tuple[Range, ...]:
        """One for each of `count` arguments, or none if they are free."""
        return next((signature for signature in self.signatures if len(signature) == count), ())


def _ranged(calculate: Calculation, *signatures: tuple[Range, ...]) -> Definition:
    return Definition(tuple(len(signature) for signature in signatures), calculate, signatures)


def _function(name: str, arity: int = 1) -> Definition:
    return Definition((arity,), lambda maths, *values: getattr(maths, name)(*values))


def _chain(combine: Calculation, arities: Container[int]) -> Definition:
    return Definition(arities, lambda maths, *values: reduce(combine, values))


def _comparison(compare: Calculation) -> Definition:
    return Definition((2,), lambda maths, left, right: 1.0 * compare(left, right))


def _connective(combine: Calculation) -> Definition:
    return Definition(_ONE_OR_MORE, lambda maths, *values: 1.0 * reduce(combine, (value != 0 for value in values)))


def _lognormal_mean(maths: failure_laws.Maths, *arguments: Value) -> Value:
    """Given (mean, error factor, level), the first; given the (μ, σ) of the logarithm, exp(μ + σ²/2)."""
    return arguments[0] if len(arguments) == 3 else maths.exp(arguments[0] + arguments[1] ** 2 / 2)


_FUNCTIONS = ("acos", "asin", "atan", "cos", "cosh", "exp", "log", "log10", "sin", "sinh", "tan", "tanh", "sqrt")

DEFINITIONS: dict[str, Definition] = {
    **{name: _function(name) for name in (*_FUNCTIONS, "ceil", "floor")},
    "abs": _function("fabs"),
    "mod": _function("fmod", 2),
    "pow": _function("pow", 2),
    "pi": Definition((0,), lambda maths: math.pi),
    "neg": Definition((1,), lambda maths, value: -value),
    "add": _chain(python.add, _ONE_OR_MORE),
    "sub": _chain(python.sub, _TWO_OR_MORE),
    "mul": _chain(python.mul, _ONE_OR_MORE),
    "div": _chain(python.truediv, _TWO_OR_MORE),
    "min": Definition(_ONE_OR_MORE, lambda maths, *values: reduce(maths.minimum, values)),
    "max": Definition(_ONE_OR_MORE, lambda maths, *values: reduce(maths.maximum, values)),
    "mean": Definition(_ONE_OR_MORE, lambda maths, *values: sum(values) / len(values)),
    "not": Definition((1,), lambda maths, value: 1.0 * (value == 0)),
    "and": _connective(python.and_),
    "or": _connective(python.or_),
    "eq": _comparison(python.eq),
    "df": _comparison(python.ne),
    "lt": _comparison(python.lt),
    "gt": _comparison(python.gt),
    "leq": _comparison(python.le),
    "geq": _comparison(python.ge),
    "ite": _function("where", 3),
    "exponential": _ranged(failure_laws.exponential, (NOT_NEGATIVE, NOT_NEGATIVE)),
    "GLM": _ranged(failure_laws.glm, (PROBABILITY, NOT_NEGATIVE, NOT_NEGATIVE, NOT_NEGATIVE)),
    "Weibull": _ranged(failure_laws.weibull, (POSITIVE, POSITIVE, NOT_NEGATIVE, NOT_NEGATIVE)),
    "periodic-test": _ranged(
        failure_laws.periodic_test,
        (NOT_NEGATIVE, POSITIVE, NOT_NEGATIVE, NOT_NEGATIVE),
        (NOT_NEGATIVE, NOT_NEGATIVE, POSITIVE, NOT_NEGATIVE, NOT_NEGATIVE),
    ),
    "uniform-deviate": _ranged(lambda maths, low, high: (low + high) / 2, (ANY, ANY)),
    "normal-deviate": _ranged(lambda maths, mean, deviation: mean, (ANY, NOT_NEGATIVE)),
    "lognormal-deviate": _ranged(
        _lognormal_mean, (ANY, NOT_NEGATIVE), (POSITIVE, Range(1), Range(0.5, 1, strict=True))
    ),
    "gamma-deviate": _ranged(lambda maths, shape, scale: shape * scale, (POSITIVE, POSITIVE)),
    "beta-deviate": _ranged(lambda maths, alpha, beta: 1 / (1 + beta / alpha), (POSITIVE, POSITIVE)),
}

ARITIES: dict[str, Container[int]] = {name: definition.arities for name, definition in DEFINITIONS.items()}

# Not in MEF, and so not in ARITIES: what `sub(1, exp(x))` is calculated as.
ONE_MINUS_EXP = "1 − exp"
DEFINITIONS[ONE_MINUS_EXP] = Definition((1,), lambda maths, exponent: -maths.expm1(exponent))

# Not in MEF either, so no file or stored expression has them: only a component's lifetime leads to these.
LIFETIME_LAWS = {
    f"{one.name}-lifetime": _ranged(failure_laws.lifetime_law(one), (POSITIVE, POSITIVE, NOT_NEGATIVE, NOT_NEGATIVE))
    for one in (Normal, Gamma)
}
DEFINITIONS |= LIFETIME_LAWS


def point_value(operator: str, arguments: Sequence[float]) -> float:
    """Always a finite number. Raises FigureError for an argument out of range, division by zero or overflow."""
    definition = DEFINITIONS[operator]
    for position, (allowed, value) in enumerate(zip(definition.ranges(len(arguments)), arguments, strict=False), 1):
        if not allowed.holds(value):
            raise range_error(operator, position, allowed, value)
    if operator == "uniform-deviate" and arguments[0] > arguments[1]:
        raise FigureError(_("The lower bound of “uniform-deviate” is above its upper bound."))
    try:
        result = float(definition.calculate(failure_laws.SCALAR, *arguments))
    except ZeroDivisionError:
        message = _("%(operation)s divides by zero.")
    except ValueError:
        message = _("%(operation)s has no value.")
    except OverflowError:
        message = _("%(operation)s is too large to calculate.")
    else:
        if math.isfinite(result):
            return result
        message = _("%(operation)s is too large to calculate.")
    raise FigureError(message % {"operation": f"{operator}({', '.join(map(shown, arguments))})"})


def range_error(operator: str, position: int, allowed: Range, value: float) -> FigureError:
    figures = {"low": shown(allowed.low), "high": shown(allowed.high), "value": shown(value)}
    return FigureError(allowed.complaint() % {"operator": operator, "position": position, **figures})
