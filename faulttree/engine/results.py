"""What an analysis gives."""

import math
from collections.abc import Mapping
from dataclasses import asdict, dataclass
from typing import Any

from faulttree.engine.problems import Remark


@dataclass(frozen=True)
class CutSet:
    events: tuple[str, ...]
    probability: float


@dataclass(frozen=True)
class CutSets:
    count: int
    by_order: Mapping[int, int]
    most_probable: tuple[CutSet, ...]
    rare_event: float
    min_cut_upper_bound: float


@dataclass(frozen=True)
class Importance:
    birnbaum: float
    """P(top | e) − P(top | not e)"""
    fussell_vesely: float
    """1 − P(top | not e) / P(top)"""
    diagnostic: float
    """P(e | top)"""
    raw: float
    """Risk achievement worth: P(top | e) / P(top)"""
    rrw: float
    """Risk reduction worth: P(top) / P(top | not e)"""


@dataclass(frozen=True)
class Uncertainty:
    samples: int
    seed: int
    mean: float
    standard_deviation: float
    percentile_5: float
    median: float
    percentile_95: float


@dataclass(frozen=True)
class Top:
    """What was not asked for, or did not fit the limits, is None."""

    name: str
    probability: float
    """If it is not exact, the upper bound."""
    exact: bool = True
    lower: float | None = None
    upper: float | None = None
    cut_sets: CutSets | None = None
    importance: Mapping[str, Importance] | None = None
    uncertainty: Uncertainty | None = None
    frequency: float | None = None
    """Failures per hour."""
    mean_downtime: float | None = None

    def as_data(self) -> dict[str, Any]:
        data: dict[str, Any] = {"name": self.name, "probability": self.probability, "exact": self.exact}
        if not self.exact:
            data |= {"lower": self.lower, "upper": self.upper}
        if sets := self.cut_sets:
            data |= {
                "rare_event": sets.rare_event,
                "min_cut_upper_bound": sets.min_cut_upper_bound,
                "cut_set_count": sets.count,
                "cut_sets_by_order": {str(order): count for order, count in sets.by_order.items()},
                "cut_sets": [
                    {"events": list(one.events), "probability": one.probability} for one in sets.most_probable
                ],
            }
        if self.importance is not None:
            data["importance"] = {
                name: {measure: _finite(value) for measure, value in vars(measures).items()}
                for name, measures in self.importance.items()
            }
        if self.uncertainty:
            data["uncertainty"] = asdict(self.uncertainty)
        if self.frequency is not None:
            data |= {"frequency": self.frequency, "mean_downtime": self.mean_downtime and _finite(self.mean_downtime)}
        return data


@dataclass(frozen=True)
class Analysis:
    tops: tuple[Top, ...]
    gates: Mapping[str, float] | None
    mission_time: float | None
    """None if nothing depends on it."""
    warnings: tuple[Remark, ...]

    def as_data(self) -> dict[str, Any]:
        """As `topaas tree --format json` prints it."""
        data: dict[str, Any] = {"tops": [top.as_data() for top in self.tops]}
        if self.gates is not None:
            data["gates"] = dict(self.gates)
        if self.mission_time is not None:
            data["mission_time"] = self.mission_time
        return data | {"warnings": [{"code": remark.code, "message": str(remark)} for remark in self.warnings]}


def _finite(value: float) -> float | str:
    """JSON has no infinity."""
    return value if math.isfinite(value) else str(value)
