"""What an analysis gives."""

import math
from collections.abc import Mapping
from dataclasses import asdict, dataclass
from typing import Any

from faulttree.engine.formulas import Formulas
from faulttree.engine.problems import Remark, listed
from topaas.i18n import gettext as _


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
class Reliability:
    times: tuple[float, ...]
    unreliability: tuple[float, ...]
    """1 − R(t), which keeps its digits."""
    mttf: float | None
    """None if the top may never fail."""
    constant_events: tuple[str, ...]
    """Those with one probability for all time. They count as failed or working from the start."""

    def as_data(self) -> dict[str, Any]:
        return {
            "times": list(self.times),
            "reliability": [1 - value for value in self.unreliability],
            "unreliability": list(self.unreliability),
            "mttf": self.mttf,
            "constant_events": list(self.constant_events),
        }


@dataclass(frozen=True)
class Obstacle:
    """Why a figure cannot be given."""

    reason: str
    events: tuple[str, ...] = ()

    def __str__(self) -> str:
        messages = {
            "not_coherent": _("With NOT or XOR, a repair can fail the system and a failure can restore it."),
            "no_rate": _("These events have no failure rate: %(names)s."),
            "enablers": _(
                "Failures that begin with one of these events are not counted, as they have no failure rate: %(names)s."
            ),
            "always_failed": _("The system is always down. These events are certain: %(names)s."),
            "not_repaired": _("These events are not repaired: %(names)s."),
            "repaired": _("These events are repaired, so the result is an unavailability: %(names)s."),
            "no_lifetime": _("These events have no lifetime distribution: %(names)s."),
        }
        return messages[self.reason] % {"names": listed(self.events) or "–"}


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
    mean_time_between_failures: float | None = None
    frequency_at_least: float | None = None
    """Where events without a rate only enable: the failures per hour that begin with a rated event."""
    no_frequency: Obstacle | None = None
    no_downtime: Obstacle | None = None
    reliability: Reliability | None = None
    no_reliability: Obstacle | None = None
    default_probability: float | None = None
    """What the default formulas give, if others were chosen."""

    def as_data(self) -> dict[str, Any]:
        data: dict[str, Any] = {"name": self.name, "probability": self.probability, "exact": self.exact}
        if not self.exact:
            data |= {"lower": self.lower, "upper": self.upper}
        if self.default_probability is not None:
            data["default_probability"] = self.default_probability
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
        return data | self._over_time()

    def _over_time(self) -> dict[str, Any]:
        data: dict[str, Any] = {}
        if self.frequency is not None:
            data |= {"frequency": self.frequency, "mean_downtime": self.mean_downtime and _finite(self.mean_downtime)}
        for key in ("mean_time_between_failures", "frequency_at_least"):
            if (figure := getattr(self, key)) is not None:
                data[key] = _finite(figure)
        for key in ("no_frequency", "no_downtime", "no_reliability"):
            if obstacle := getattr(self, key):
                data[key] = {"reason": obstacle.reason, "events": list(obstacle.events)}
        if self.reliability:
            data["reliability"] = self.reliability.as_data()
        return data


@dataclass(frozen=True)
class Analysis:
    tops: tuple[Top, ...]
    gates: Mapping[str, float] | None
    mission_time: float | None
    """None if nothing depends on it."""
    warnings: tuple[Remark, ...]
    formulas: Formulas = "default"

    def as_data(self) -> dict[str, Any]:
        """As `topaas tree --format json` prints it."""
        data: dict[str, Any] = {"tops": [top.as_data() for top in self.tops]}
        if self.gates is not None:
            data["gates"] = dict(self.gates)
        if self.mission_time is not None:
            data["mission_time"] = self.mission_time
        if self.formulas != "default":
            data["formulas"] = self.formulas
        return data | {"warnings": [{"code": remark.code, "message": str(remark)} for remark in self.warnings]}


def _finite(value: float) -> float | str:
    """JSON has no infinity."""
    return value if math.isfinite(value) else str(value)
