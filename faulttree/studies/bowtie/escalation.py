"""The events that an escalation factor adds to its barrier."""

from collections.abc import Sequence
from math import prod
from typing import Any

import numpy as np

from faulttree.studies.independence import hazard_of, subsets_of

MOST_ON_A_BARRIER = 5
"""Each subset of them gets an event."""

Subset = tuple[int, ...]


def extras(probability: Any, factors: Sequence[float]) -> dict[Subset, Any]:
    """Takes a float or an array. A subset's event fails the barrier if all of these factors have their effect.

    Whichever factors do, the barrier's own failure and the events of their subsets come to min(1, p · Π factors).
    Hazards, −ln(1 − p), add up under OR, so each event holds what its subset's hazard has beyond the smaller ones'.
    That is never negative, as the hazard is a series in p · Π factors with positive coefficients.
    """
    totals: dict[Subset, Any] = {(): probability}
    own: dict[Subset, Any] = {(): hazard_of(probability)}
    found = {}
    for subset in subsets_of(range(len(factors))):
        smaller = [other for other in own if set(other) < set(subset)]
        totals[subset] = np.minimum(probability * prod(factors[index] for index in subset), 1.0)
        already_certain = np.any([totals[other] >= 1 for other in smaller], axis=0)
        with np.errstate(invalid="ignore"):
            beyond = hazard_of(totals[subset]) - sum(own[other] for other in smaller)
            own[subset] = np.where(already_certain, 0.0, np.maximum(beyond, 0.0))
        found[subset] = -np.expm1(-own[subset]) + 0.0
    return found
