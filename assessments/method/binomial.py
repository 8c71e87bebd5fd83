"""What a count of failures says of a probability per demand."""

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
    from scipy.special import betaincinv  # slow to load

    if failures == 0:
        return Interval(0.0, None, float(betaincinv(1, demands, CONFIDENCE)))
    tail = (1 - CONFIDENCE) / 2
    high = 1.0 if failures == demands else float(betaincinv(failures + 1, demands - failures, 1 - tail))
    return Interval(float(betaincinv(failures, demands - failures + 1, tail)), failures / demands, high)
