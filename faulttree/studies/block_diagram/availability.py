"""The chance that a group works, summed over its working states: 1 minus a figure near 1 would lose its digits."""

import math
from collections.abc import Iterable
from contextlib import suppress
from decimal import ROUND_FLOOR, Decimal
from functools import partial

from faulttree.engine.extras import gate_chances
from faulttree.engine.limits import LimitError
from faulttree.engine.run import Run
from faulttree.engine.solving import probability_of
from topaas.i18n import gettext as _
from topaas.notation import format_bound, format_number, format_probability

_DIGITS = 4
_MOST_NINES = 11
_SHARE = 0.3


def availabilities(run: Run, top: str, system: str, groups: Iterable[str]) -> dict[str, float]:
    """Without those that do not fit the run's limits. The forms for pairs give a sum, which has no such chance."""
    solution = next((solution for solved, solution in run.exact_tops() if solved.name == top), None)
    if solution is None or run.formulas == "pairs":
        return {}
    whole, run.budget = run.budget, run.budget.share(_SHARE)
    with suppress(LimitError):
        run.budget.run(_("the probability of every gate"), partial(gate_chances, run))
    run.budget = whole
    chances = run.events | run.gate_chances
    known = (name for name in groups if abs(run.literals[name]) in chances)
    found = {name: probability_of(-run.literals[name], chances) for name in known}
    return found | {system: probability_of(-solution.root, solution.chances(run.events))}


def format_availability(unavailability: float, availability: float | None = None) -> str:
    """All its nines and four digits more, rounded down."""
    if unavailability >= 0.5:
        chance = max(1 - unavailability, 0.0) if availability is None else availability
        return format_bound(float(f"{chance:.11e}"), upper=False, digits=_DIGITS)
    if not unavailability:
        return "1"
    nines = -math.floor(math.log10(unavailability)) - 1
    if nines > _MOST_NINES:
        return f"1 − {format_probability(unavailability, _DIGITS)}"
    # Twelve digits, so that noise in the last ones does not turn 0.99 into 0.98999.
    exact = 1 - Decimal(f"{unavailability:.11e}")
    return format_number(float(exact.quantize(Decimal(10) ** -(nines + _DIGITS), ROUND_FLOOR)))
