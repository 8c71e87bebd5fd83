"""Figures as they were entered, in hours, days or years, and as they are stored, in hours."""

from dataclasses import dataclass
from decimal import Decimal

from faulttree.engine.components import HOURS_PER_YEAR
from faulttree.engine.lifetimes import power
from topaas.i18n import gettext as _
from topaas.notation import format_number

HOURS = {"hours": 1, "days": 24, "years": int(HOURS_PER_YEAR)}
_PLAIN = ("probability", "weibull_shape", "gamma_shape")


@dataclass(frozen=True)
class Entered:
    value: float
    unit: str = "hours"
    """For a rate, per that unit. For Weibull's b, the unit of t."""


def unit_words(figure: str) -> dict[str, str]:
    """The units that a figure can have, and how each reads after it."""
    if figure in _PLAIN:
        return {}
    if figure == "failure_rate":
        return {"hours": _("per hour"), "days": _("per day"), "years": _("per year")}
    if figure == "planned_downtime":
        return {"hours": _("hours per year"), "days": _("days per year")}
    if figure == "weibull_b":
        return {"hours": _("for t in hours"), "days": _("for t in days"), "years": _("for t in years")}
    return {"hours": _("hours"), "days": _("days"), "years": _("years")}


def in_hours(figure: str, entered: Entered, shape: float | None = None) -> float:
    """`shape` is Weibull's a, on which the unit of b depends."""
    # What is negative will be refused, and the message must quote what was typed.
    if entered.unit == "hours" or entered.value <= 0:
        return entered.value
    return _scaled(figure, entered.value, entered.unit, shape, 1)


def as_entered(figure: str, stored: float, unit: str, shape: float | None = None) -> Entered:
    """The shortest number that is stored as this one."""
    if unit == "hours":
        return Entered(stored)
    value = _scaled(figure, stored, unit, shape, -1)
    candidates = (Entered(float(f"{value:.{digits}g}"), unit) for digits in range(1, 18))
    return next((one for one in candidates if in_hours(figure, one, shape) == stored), Entered(value, unit))


def worded(figure: str, entered: Entered) -> str:
    return f"{format_number(float(entered.value))} {unit_words(figure).get(entered.unit, '')}".strip()


def _scaled(figure: str, value: float, unit: str, shape: float | None, direction: int) -> float:
    if figure == "weibull_b":
        return value * power(HOURS[unit], -direction * (shape or 1))
    # In decimal, 0.1 days is 2.4 hours and not 2.4000000000000004.
    longer = (direction > 0) != (figure == "failure_rate")
    return float(Decimal(repr(value)) * HOURS[unit] if longer else Decimal(repr(value)) / HOURS[unit])
