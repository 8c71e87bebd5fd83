"""What a count of failures says of a probability per demand."""

import math
from dataclasses import dataclass
from functools import lru_cache

CONFIDENCE = 0.95
_SMALLEST = 1e-40
_HALVINGS = 64


@dataclass(frozen=True)
class Interval:
    low: float
    estimate: float | None
    """None without failures: that is a bound, never a probability of 0."""
    high: float


@lru_cache(maxsize=256)
def exact_interval(demands: int, failures: int) -> Interval:
    """Clopper and Pearson's 95% interval. Without failures it is one-sided: 1 − 0.05^(1/n), about 3/n."""
    if failures == 0:
        return Interval(0.0, None, -math.expm1(math.log(1 - CONFIDENCE) / demands))
    tail = (1 - CONFIDENCE) / 2
    failed, passed = float(failures), float(demands - failures)
    high = _beta_quantile(failed + 1, passed, 1 - tail) if passed else 1.0
    return Interval(_beta_quantile(failed, passed + 1, tail), failures / demands, high)


def _beta_quantile(a: float, b: float, share: float) -> float:
    from scipy.special import betainc, betaincinv  # slow to load

    # SciPy's inverse can be far off (1000 failures in 1e9 demands get a lower bound of 1.9e-6), so it is checked.
    guess = float(betaincinv(a, b, share))
    if abs(float(betainc(a, b, guess)) - share) < 1e-9:
        return guess
    below, above = _SMALLEST, 1.0
    for _step in range(_HALVINGS):
        middle = math.sqrt(below * above)
        below, above = (middle, above) if betainc(a, b, middle) < share else (below, middle)
    return below if share < 0.5 else above
