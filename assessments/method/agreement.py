"""Whether what was observed agrees with a claimed probability."""

import math
from collections import defaultdict
from collections.abc import Iterable, Sequence
from datetime import date
from enum import StrEnum
from itertools import pairwise
from typing import Protocol

from assessments.method.binomial import Interval, exact_interval

Count = tuple[int, int]
"""Demands, and the failures among them."""
Period = tuple[date | None, date | None]

# So that 1e-4 beside 1e-5 is one order apart whichever way the logarithms round.
_ONE_ORDER = 1 + 1e-9


class Observed(Protocol):
    """An estimate has a probability, a count the other two."""

    kind: str
    probability: float | None
    demands: int | None
    failures: int | None


class Verdict(StrEnum):
    WORSE = "worse"
    """The dangerous direction: the task fails more often than is claimed."""
    BETTER = "better"
    COMPATIBLE = "compatible"


def judge_interval(interval: Interval, claim: float) -> Verdict:
    if interval.low > claim:
        return Verdict.WORSE
    return Verdict.BETTER if interval.high < claim else Verdict.COMPATIBLE


def judge_estimate(probability: float, claim: float) -> Verdict:
    """The method is good to an order of magnitude, so only more than that is a difference."""
    orders = math.log10(probability) - math.log10(claim)
    if orders > _ONE_ORDER:
        return Verdict.WORSE
    return Verdict.BETTER if orders < -_ONE_ORDER else Verdict.COMPATIBLE


def pooled(counts: Sequence[Count]) -> Count:
    return sum(demands for demands, _failures in counts), sum(failures for _demands, failures in counts)


def least_claim(observations: Iterable[Observed]) -> float:
    """The lowest claim that no estimate, count or pool of one kind is worse than."""
    lows, by_kind = [], defaultdict(list)
    for one in observations:
        if one.probability is None:
            by_kind[one.kind].append((one.demands or 0, one.failures or 0))
        else:
            lows.append(one.probability / 10**_ONE_ORDER)
    lows += (exact_interval(*count).low for counts in by_kind.values() for count in {pooled(counts), *counts})
    return max(lows)


def pooled_cautiously(counts: Sequence[Count]) -> Count:
    """Without those that are clearly better than another: a long good spell must not drown a bad one."""
    if len(counts) < 2:
        return pooled(counts)
    intervals = [exact_interval(*count) for count in counts]
    least = max(interval.low for interval in intervals)
    return pooled([count for count, interval in zip(counts, intervals, strict=True) if interval.high >= least])


def may_overlap(periods: Iterable[Period]) -> bool:
    """Both days belong to a period. An end that is not given is open."""
    spans = sorted((start or date.min, end or date.max) for start, end in periods)
    return any(later[0] <= earlier[1] for earlier, later in pairwise(spans))
