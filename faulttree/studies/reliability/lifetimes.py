"""A lifetime's four curves, and its conditional reliability."""

import math
from dataclasses import dataclass

from faulttree.engine.lifetimes import Lifetime
from topaas.errors import InvalidInputError
from topaas.i18n import gettext as _

CURVES = ("reliability", "unreliability", "density", "hazard")
_SHARE_SHOWN = 0.999


@dataclass(frozen=True)
class Point:
    time: float
    reliability: float
    unreliability: float
    density: float | None
    """None where it is infinite, as at 0 for a shape below 1."""
    hazard: float | None


@dataclass(frozen=True)
class Conditional:
    start: float
    end: float
    reliability: float
    """R(end | start)."""
    unreliability: float


def curve_titles() -> dict[str, str]:
    titles = (_("Reliability R(t)"), _("Unreliability F(t)"), _("Density f(t)"), _("Hazard h(t)"))
    return dict(zip(CURVES, titles, strict=True))


def point_at(lifetime: Lifetime, time: float) -> Point:
    density, hazard = (one if math.isfinite(one) else None for one in (lifetime.density(time), lifetime.hazard(time)))
    return Point(time, lifetime.reliability(time), lifetime.unreliability(time), density, hazard)


def curve(lifetime: Lifetime, steps: int, unit: float = 1.0) -> list[Point]:
    """From 0 until nearly all have failed. That end is a round number of `unit` hours."""
    reach = min(max(lifetime.quantile(_SHARE_SHOWN) / unit, 1e-300), 1e300)
    decade = 10.0 ** math.floor(math.log10(reach))
    end = unit * decade * next(one for one in (1, 1.5, 2, 2.5, 3, 4, 5, 6, 8, 10, 15) if one * decade >= reach)
    return [point_at(lifetime, end * step / steps) for step in range(steps + 1)]


def conditional(lifetime: Lifetime, start: float, end: float) -> Conditional:
    """R(t₂ | t₁) = R(t₂)/R(t₁), also where both are too small for a float."""
    for field, time in (("start", start), ("end", end)):
        if time < 0:
            raise InvalidInputError({field: _("A time cannot be negative.")})
        if math.isinf(time):
            raise InvalidInputError({field: _("This number is too large or too small to work with.")})
    if end < start:
        raise InvalidInputError({"end": _("The end cannot come before the start.")})
    hazard = lifetime.hazard_after(start, end - start)
    return Conditional(start, end, math.exp(-hazard), -math.expm1(-hazard))
