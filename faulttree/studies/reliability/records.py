"""MTBF and availability from failure records, for a constant failure rate."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

from topaas.errors import InvalidInputError
from topaas.i18n import gettext as _

DEFAULT_CONFIDENCE = 0.9
LOWEST_CONFIDENCE, HIGHEST_CONFIDENCE = 0.5, 0.999
TIMES = ("period", "repair_time", "test_interval", "test_duration")
LONGEST_TIME, SHORTEST_TIME, MOST_COUNTED = 1e12, 1e-6, 10**9


@dataclass(frozen=True, kw_only=True)
class Observed:
    """Like units, each watched for the same period. With a test interval, failures are hidden until a test."""

    period: float
    failures: int
    units: int = 1
    repair_time: float | None = None
    """The mean, per failure."""
    test_interval: float | None = None
    test_duration: float | None = None

    @property
    def total_time(self) -> float:
        return self.units * self.period

    @property
    def down_per_failure(self) -> float:
        """A hidden failure goes unnoticed for half an interval on average."""
        return (self.test_interval or 0) / 2 + (self.repair_time or 0)

    @property
    def testing_time(self) -> float:
        return self.total_time * (self.test_duration or 0) / self.test_interval if self.test_interval else 0.0

    @property
    def downtime(self) -> float:
        return self.failures * self.down_per_failure + self.testing_time


@dataclass(frozen=True, kw_only=True)
class Estimate:
    """None stands for what the records do not tell. Without failures that is all but the pessimistic bounds."""

    confidence: float
    failures: int
    uptime: float
    downtime: float
    repair_time: float | None
    mtbf: float | None
    mtbf_low: float
    mtbf_high: float | None
    unavailability: float | None
    unavailability_low: float | None
    unavailability_high: float | None

    @property
    def availability(self) -> float | None:
        return _complement(self.unavailability)

    @property
    def availability_low(self) -> float | None:
        return _complement(self.unavailability_high)

    @property
    def availability_high(self) -> float | None:
        return _complement(self.unavailability_low)


def record_faults(record: Observed) -> dict[str, str]:
    """By field."""
    faults = {}
    for field, least in (("units", 1), ("failures", 0)):
        if not least <= getattr(record, field) <= MOST_COUNTED:
            faults[field] = _("Enter a whole number from %(least)s to %(most)s.") % {
                "least": least,
                "most": MOST_COUNTED,
            }
    for field in TIMES:
        if (value := getattr(record, field)) is None:
            continue
        if value < 0:
            faults[field] = _("A time cannot be negative.")
        elif value == 0 and field in ("period", "test_interval"):
            faults[field] = _("This time must be above 0.")
        elif value and not SHORTEST_TIME <= value <= LONGEST_TIME:
            faults[field] = _("This number is too large or too small to work with.")
    return faults or _conflict(record)


def estimate(records: Sequence[Observed], confidence: float = DEFAULT_CONFIDENCE) -> Estimate:
    """Pools at least one record. With n failures in an uptime U that ended at a set time, and α = 1 − confidence:

        2U / χ²(1 − α/2; 2n + 2)  ≤  MTBF  ≤  2U / χ²(α/2; 2n)

    The availability's bounds follow from these; the downtime per failure is taken as known.
    """
    from scipy.special import chdtri  # slow to load

    if faults := confidence_faults(confidence) or next(filter(None, map(record_faults, records)), {}):
        raise InvalidInputError(faults)
    failures = sum(record.failures for record in records)
    total = math.fsum(record.total_time for record in records)
    downtime = math.fsum(record.downtime for record in records)
    testing = math.fsum(record.testing_time for record in records) / total
    uptime, tail = total - downtime, (1 - confidence) / 2
    if failures:
        repair = math.fsum(record.failures * (record.repair_time or 0) for record in records) / failures
        outage = math.fsum(record.failures * record.down_per_failure for record in records) / failures
    else:
        outage = max(record.down_per_failure for record in records)
    known = failures > 0 or any(record.repair_time is not None for record in records)

    def unavailability(mtbf: float | None) -> float | None:
        return testing + (1 - testing) * outage / (mtbf + outage) if mtbf and known else None

    mtbf = uptime / failures if failures else None
    low = 2 * uptime / float(chdtri(2 * failures + 2, tail))
    high = 2 * uptime / float(chdtri(2 * failures, 1 - tail)) if failures else None
    return Estimate(
        confidence=confidence,
        failures=failures,
        uptime=uptime,
        downtime=downtime,
        repair_time=repair if failures else None,
        mtbf=mtbf,
        mtbf_low=low,
        mtbf_high=high,
        unavailability=unavailability(mtbf),
        unavailability_low=unavailability(high),
        unavailability_high=unavailability(low),
    )


def confidence_faults(confidence: float) -> dict[str, str]:
    if LOWEST_CONFIDENCE <= confidence <= HIGHEST_CONFIDENCE:
        return {}
    return {"confidence": _("The confidence must be from 0.5 to 0.999.")}


def _conflict(record: Observed) -> dict[str, str]:
    interval = record.test_interval
    if record.failures and record.repair_time is None:
        return {"repair_time": _("Give the mean repair time of these failures, even if it is 0.")}
    if interval is None and record.test_duration is not None:
        return {"test_interval": _("A test duration needs a test interval.")}
    if interval and (record.test_duration or 0) >= interval:
        return {"test_duration": _("A test must be shorter than its interval.")}
    if interval and interval > record.period:
        return {"test_interval": _("The period is shorter than the test interval, so failures may have gone unseen.")}
    if interval and record.failures > record.units * math.ceil(record.period / interval):
        return {"failures": _("These are more failures than there were tests to find them.")}
    if record.downtime >= record.total_time:
        return {"failures": _("With this many failures the downtime would fill the whole period.")}
    return {}


def _complement(share: float | None) -> float | None:
    return None if share is None else 1 - share
