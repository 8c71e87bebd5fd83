"""Carry draws of the events' probabilities through the exact diagrams."""

from collections.abc import Mapping

import numpy as np
from numpy.typing import NDArray

from faulttree.engine.diagram import Chance
from faulttree.engine.limits import Budget
from faulttree.engine.results import Uncertainty
from faulttree.engine.solving import Solution
from faulttree.engine.what_if import top_values


def uncertainty(
    solution: Solution,
    events: Mapping[int, Chance],
    draws: Mapping[int, NDArray[np.float64]],
    *,
    samples: int,
    seed: int,
    budget: Budget,
) -> Uncertainty:
    tops = top_values(solution, events, draws, samples, budget)
    low, median, high = np.percentile(tops, [5, 50, 95]).tolist()
    return Uncertainty(samples, seed, float(tops.mean()), float(tops.std(ddof=1)), low, median, high)
