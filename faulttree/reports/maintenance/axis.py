"""An axis with round ticks, for figures that may span anything from nothing to many orders of magnitude."""

import math
from collections.abc import Collection
from dataclasses import dataclass

_WIDEST_LINEAR_RANGE = 20
_NARROWEST_RANGE = 1e-3
_MARGIN = 0.05


@dataclass(frozen=True)
class Axis:
    low: float
    high: float
    logarithmic: bool

    @classmethod
    def around(cls, values: Collection[float]) -> "Axis":
        low, high = min(values), max(values)
        if high > _WIDEST_LINEAR_RANGE * low > 0:
            margin = min((high / low) ** _MARGIN, 2)
            return cls(low / margin or low, high * margin, True)
        margin = max(_MARGIN * (high - low), _NARROWEST_RANGE * high) or 1.0
        return cls(low - margin, high + margin, False)

    def share(self, value: float) -> float:
        """How far along it is, from 0 to 1."""
        if self.logarithmic:
            return (math.log(value) - math.log(self.low)) / (math.log(self.high) - math.log(self.low))
        return (value - self.low) / (self.high - self.low)

    def ticks(self, most: int) -> list[float]:
        if self.logarithmic:
            powers = range(math.floor(math.log10(self.low)), math.ceil(math.log10(self.high)) + 1)
            for digits in ((1, 2, 5), (1, 3), (1,)):
                found = self._within([float(f"{digit}e{power}") for power in powers for digit in digits])
                if len(found) <= most:
                    break
            return found[:: math.ceil(len(found) / most)]
        least = (self.high - self.low) / most
        unit = 10.0 ** math.floor(math.log10(least))
        step = next(digit * unit for digit in (1, 2, 2.5, 5, 10) if digit * unit >= least)
        first = math.ceil(self.low / step)
        return self._within([count * step for count in range(first, first + most + 1)])

    def _within(self, values: list[float]) -> list[float]:
        return [value for value in values if max(self.low, 0) <= value <= self.high]
