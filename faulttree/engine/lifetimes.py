"""Lifetime distributions. All follows from the cumulative hazard H = −ln R, which keeps its digits in both tails.

scipy is slow to load, so it is imported where it is used.
"""

import math
from abc import ABC, abstractmethod
from dataclasses import dataclass
from typing import ClassVar

_SHORT_STEP = 1e-6
"""Where H grows by less than this share, subtracting would lose digits, so the hazard is integrated instead."""
_UNDERFLOW = 1e-250


class Lifetime(ABC):
    name: ClassVar[str]

    @property
    @abstractmethod
    def mttf(self) -> float: ...

    @abstractmethod
    def cumulative_hazard(self, time: float) -> float: ...

    @abstractmethod
    def hazard(self, time: float) -> float: ...

    @abstractmethod
    def quantile(self, share: float) -> float:
        """The time by which this share has failed."""

    def reliability(self, time: float) -> float:
        return math.exp(-self.cumulative_hazard(time))

    def unreliability(self, time: float) -> float:
        return -math.expm1(-self.cumulative_hazard(time))

    def density(self, time: float) -> float:
        reliability = self.reliability(time)
        return reliability and reliability * self.hazard(time)

    def hazard_after(self, age: float, duration: float) -> float:
        """H(age + duration) − H(age); R(t₂ | t₁) is exp of minus this."""
        if duration == 0:
            return 0.0
        before = self.cumulative_hazard(age)
        if math.isinf(before):
            return math.inf
        growth = self.cumulative_hazard(age + duration) - before
        if growth < _SHORT_STEP * before:
            return duration * self.hazard(age + duration / 2)
        return growth

    def failure_within(self, duration: float, age: float = 0.0) -> float:
        """For an item that works at `age`. For a new one it is F, with whatever mass there is below 0."""
        return -math.expm1(-self.hazard_after(age, duration)) if age else self.unreliability(duration)


@dataclass(frozen=True)
class Exponential(Lifetime):
    name = "exponential"
    rate: float

    @property
    def mttf(self) -> float:
        return 1 / self.rate if self.rate else math.inf

    def cumulative_hazard(self, time: float) -> float:
        return self.rate * time

    def hazard(self, time: float) -> float:
        return self.rate

    def quantile(self, share: float) -> float:
        return -math.log1p(-share) * self.mttf


@dataclass(frozen=True)
class Normal(Lifetime):
    """Not truncated at 0."""

    name = "normal"
    mean: float
    deviation: float

    @property
    def mttf(self) -> float:
        return self.mean

    def cumulative_hazard(self, time: float) -> float:
        from scipy.special import log_ndtr

        return abs(float(log_ndtr((self.mean - time) / self.deviation)))

    def hazard(self, time: float) -> float:
        from scipy.special import erfcx

        spread = self.deviation * float(erfcx((time - self.mean) / self.deviation / math.sqrt(2)))
        return math.sqrt(2 / math.pi) / spread if spread else math.inf

    def quantile(self, share: float) -> float:
        from scipy.special import ndtri

        return self.mean + self.deviation * float(ndtri(share))


@dataclass(frozen=True)
class Gamma(Lifetime):
    name = "gamma"
    shape: float
    scale: float

    @property
    def mttf(self) -> float:
        return self.shape * self.scale

    def cumulative_hazard(self, time: float) -> float:
        from scipy.special import gammainc, gammaincc

        x = time / self.scale
        if (failed := float(gammainc(self.shape, x))) < 0.5:
            return -math.log1p(-failed)
        if (surviving := float(gammaincc(self.shape, x))) > _UNDERFLOW:
            return -math.log(surviving)
        return math.log(self._far_hazard(x)) - self._log_density(x) if x < math.inf else x

    def hazard(self, time: float) -> float:
        if (x := time / self.scale) == 0:
            return _hazard_at_zero(self.shape, self.scale)
        if (cumulative := self.cumulative_hazard(time)) > -math.log(_UNDERFLOW):
            return self._far_hazard(x) / self.scale
        return _exp(self._log_density(x) + cumulative) / self.scale

    def quantile(self, share: float) -> float:
        from scipy.special import gammaincinv

        return self.scale * float(gammaincinv(self.shape, share))

    def _log_density(self, x: float) -> float:
        return (self.shape - 1) * math.log(x) - x - math.lgamma(self.shape)

    def _far_hazard(self, x: float) -> float:
        """Legendre's continued fraction for Γ(k, x), for where scipy's value underflows. It converges fast there."""
        if math.isinf(x):
            return 1.0
        tail = 0.0
        for n in range(60, 0, -1):
            tail = n * (n - self.shape) / (x + 2 * n + 1 - self.shape - tail)
        return (x + 1 - self.shape - tail) / x


@dataclass(frozen=True)
class Weibull(Lifetime):
    name = "weibull"
    shape: float
    scale: float

    @classmethod
    def from_coefficient(cls, a: float, b: float) -> "Weibull":
        """Given as R = exp(−b·tᵃ)."""
        return cls(a, power(b, -1 / a))

    @property
    def mttf(self) -> float:
        return self.scale * _exp(math.lgamma(1 + 1 / self.shape))

    def cumulative_hazard(self, time: float) -> float:
        return power(time / self.scale, self.shape)

    def hazard(self, time: float) -> float:
        if (x := time / self.scale) == 0:
            return _hazard_at_zero(self.shape, self.scale)
        return self.shape / self.scale * power(x, self.shape - 1)

    def quantile(self, share: float) -> float:
        return self.scale * power(-math.log1p(-share), 1 / self.shape)


def _hazard_at_zero(shape: float, scale: float) -> float:
    return 0.0 if shape > 1 else 1 / scale if shape == 1 else math.inf


def power(base: float, exponent: float) -> float:
    try:
        return math.pow(base, exponent)
    except OverflowError:
        return math.inf  # as numpy has it; a Weibull probability is then simply 1


def _exp(exponent: float) -> float:
    return math.exp(exponent) if exponent < 709 else math.inf
