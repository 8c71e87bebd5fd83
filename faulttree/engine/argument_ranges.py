"""The values that the arguments of built-ins and deviates may take."""

import math
from dataclasses import dataclass
from typing import Any

from topaas.i18n import gettext as _

Value = Any
"""A float or, while sampling, an array of them. Formulas are written once, for both."""


class FigureError(Exception):
    """An expression has no value. Whoever catches it knows the element and adds its name and place."""


@dataclass(frozen=True)
class Range:
    """From `low` to `high`; a strict range leaves out both ends. NaN is in no range."""

    low: float = -math.inf
    high: float = math.inf
    strict: bool = False

    def holds(self, value: Value) -> Value:
        if self.strict:
            return (value > self.low) & (value < self.high)
        return (value >= self.low) & (value <= self.high)

    def complaint(self) -> str:
        """A message with the placeholders `position`, `operator`, `value`, `low` and `high`."""
        if self.high < math.inf and self.strict:
            return _("Argument %(position)s of “%(operator)s” must be above %(low)s and below %(high)s, not %(value)s.")
        if self.high < math.inf:
            return _("Argument %(position)s of “%(operator)s” must be from %(low)s to %(high)s, not %(value)s.")
        if self.strict:
            return _("Argument %(position)s of “%(operator)s” must be above %(low)s, not %(value)s.")
        return _("Argument %(position)s of “%(operator)s” must be at least %(low)s, not %(value)s.")


ANY = Range()
NOT_NEGATIVE = Range(0)
POSITIVE = Range(0, strict=True)
PROBABILITY = Range(0, 1)


def shown(value: float) -> str:
    """Short, yet exact enough that a value just out of range does not look like the range's end."""
    return repr(float(value)).removesuffix(".0")
