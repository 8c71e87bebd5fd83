"""A top's frequency, downtime and reliability in words, from its JSON. Plain Python: the command uses it too."""

from collections.abc import Iterator, Mapping
from decimal import ROUND_FLOOR, Decimal
from typing import Any

from faulttree.engine.problems import listed
from faulttree.engine.results import Obstacle
from topaas.i18n import gettext as _
from topaas.notation import format_number

_ROWS = 10
_MOST_DECIMALS = 12


def repair_figures(top: Mapping[str, Any]) -> list[tuple[str, float]]:
    figures = [
        (_("Failure frequency (per hour)"), top.get("frequency")),
        (_("Failure frequency (per hour), at least"), top.get("frequency_at_least")),
        (_("Mean time between failures (hours)"), top.get("mean_time_between_failures")),
        (_("Mean downtime (hours)"), top.get("mean_downtime")),
        (_("Mean time to failure (hours)"), top.get("reliability", {}).get("mttf")),
    ]
    return [(label, float(value)) for label, value in figures if value is not None]


def repair_notes(top: Mapping[str, Any]) -> Iterator[str]:
    openings = {
        "no_frequency": _("The failure frequency is a lower bound.")
        if "frequency_at_least" in top
        else _("No failure frequency or downtime can be given."),
        "no_downtime": _("The failure frequency holds at the mission time, and there is no mean downtime."),
        "no_reliability": _("No reliability over time can be given."),
    }
    for key, opening in openings.items():
        if key in top:
            yield f"{opening} {Obstacle(top[key]['reason'], tuple(top[key]['events']))}"
    curve = top.get("reliability")
    if curve and curve["constant_events"]:
        message = _(
            "In R(t) these events count once, as failed or working from the start: %(names)s. "
            "If one is demanded more often, or is something that gets repaired, the true reliability is lower."
        )
        yield message % {"names": listed(curve["constant_events"])}
    if curve and curve["mttf"] is None:
        yield _("The system may never fail, so it has no mean time to failure.")
    if curve and "default_probability" in top:
        yield _("R(t) and the mean time to failure use the lifetimes themselves, not the first-order forms.")


def curve_rows(curve: Mapping[str, Any]) -> list[tuple[str, str, str]]:
    """The time, R(t) and 1 − R(t)."""
    points = list(zip(curve["times"], curve["unreliability"], strict=True))
    return [(six_digits(time), _nines(failed), six_digits(failed)) for time, failed in points[:: len(points) // _ROWS]]


def six_digits(value: float) -> str:
    return format_number(float(f"{value:.6g}"))


def _nines(failed: float) -> str:
    """Rounded down, so that nearly 1 never reads as 1."""
    decimals = min(max(6, 1 - Decimal(failed).adjusted()), _MOST_DECIMALS)
    failed = failed and max(failed, 10.0**-_MOST_DECIMALS)
    return format_number(float((1 - Decimal(repr(failed))).quantize(Decimal(10) ** -decimals, ROUND_FLOOR)))
