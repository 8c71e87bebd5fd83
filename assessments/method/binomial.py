"""What a count of failures says of a probability per demand."""

import math
from dataclasses import dataclass

CONFIDENCE = 0.95


@dataclass(frozen=True)
class Interval:
    low: float
    estimate: float | None
    """None without failures: that is a bound, never a probability of 0."""
    high: float


def exact_interval(demands: int, failures: int) -> Interval:
    """Clopper and Pearson's 95% interval. Without failures it is one-sided: 1 − 0.05^(1/n), about 3/n."""
    if failures == 0:
        return Interval(0.0, None, -math.expm1(math.log(1 - CONFIDENCE) / demands))
    from scipy.special import betaincinv  # slow to load

    tail = (1 - CONFIDENCE) / 2
    failed, passed = float(failures), float(demands - failures)
    high = float(betaincinv(failed + 1, passed, 1 - tail)) if passed else 1.0
    return Interval(float(betaincinv(failed, passed + 1, tail)), failures / demands, high)
