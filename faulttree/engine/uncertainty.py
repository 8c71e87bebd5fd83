"""Carry draws of the events' probabilities through the exact diagrams, many at a time."""

from collections.abc import Mapping

import numpy as np
from numpy.typing import NDArray

from faulttree.engine.diagram import Chance
from faulttree.engine.limits import Budget
from faulttree.engine.results import Uncertainty
from faulttree.engine.solving import Solution, chance_of

_VALUES_AT_ONCE = 20_000_000


def uncertainty(
    solution: Solution,
    events: Mapping[int, Chance],
    draws: Mapping[int, NDArray[np.float64]],
    *,
    samples: int,
    seed: int,
    budget: Budget,
) -> Uncertainty:
    events = solution.own_chances(events)
    draws = {event: draws[event] for event in solution.events if event in draws}
    largest = max((len(part.diagram) for part in solution.parts.values()), default=1)
    step = max(_VALUES_AT_ONCE // (largest + 2 * len(solution.parts) + len(draws)), 1)
    tops = np.empty(samples)
    for start in range(0, samples, step):
        budget.check()
        some = slice(start, start + step)
        drawn = {event: (values[some], 1 - values[some]) for event, values in draws.items()}
        tops[some] = chance_of(solution.root, solution.chances({**events, **drawn}, tops[some].shape))[0]
    low, median, high = np.percentile(tops, [5, 50, 95]).tolist()
    return Uncertainty(samples, seed, float(tops.mean()), float(tops.std(ddof=1)), low, median, high)
