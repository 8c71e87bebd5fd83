"""Arithmetic of independent events. A probability is a float, or an array of draws."""

from collections.abc import Iterable, Sequence
from itertools import combinations
from typing import Any

import numpy as np


def hazard_of(probability: Any) -> Any:
    """−ln(1 − p), which adds up under OR."""
    with np.errstate(divide="ignore"):
        return -np.log1p(-probability)


def any_of(probabilities: Iterable[Any]) -> Any:
    return -np.expm1(-sum(map(hazard_of, probabilities))) + 0.0


def at_least_once(probability: Any, tries: float) -> Any:
    """1 − (1 − p)ⁿ."""
    return -np.expm1(-tries * hazard_of(probability))


def subsets_of(members: Sequence[int]) -> list[tuple[int, ...]]:
    """All but the empty one, the smallest first. A dependence between members becomes an event for each subset."""
    return [subset for size in range(1, len(members) + 1) for subset in combinations(members, size)]
