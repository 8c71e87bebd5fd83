"""A task's observations by module version, each beside what the assessment of that version claims."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from datetime import date
from functools import cached_property

from django.db.models import QuerySet
from django.utils.translation import gettext as _

from assessments.counts import format_count
from assessments.method.agreement import Count, Verdict, judge_estimate, judge_interval, may_overlap, pooled
from assessments.method.binomial import CONFIDENCE, Interval, exact_interval
from assessments.models import Assessment, Observation, Status, Task
from assessments.models.observation import COUNTED, ObservationKind
from topaas.dates import format_day
from topaas.notation import format_bound, format_number, format_probability, format_share, format_upper_bound


@dataclass(frozen=True)
class Finding:
    """One observation, or the pool of several counts of one kind."""

    observations: Sequence[Observation]
    assessment: Assessment | None

    @property
    def first(self) -> Observation:
        return self.observations[0]

    @property
    def is_pool(self) -> bool:
        return len(self.observations) > 1

    @property
    def count(self) -> Count:
        return pooled([(each.demands or 0, each.failures or 0) for each in self.observations])

    @cached_property
    def interval(self) -> Interval | None:
        return exact_interval(*self.count) if self.first.counted else None

    @cached_property
    def verdict(self) -> Verdict | None:
        if self.assessment is None:
            return None
        claim = self.assessment.claimed_probability
        if self.interval:
            return judge_interval(self.interval, claim)
        return judge_estimate(self.first.probability or 1, claim)

    @property
    def periods_may_overlap(self) -> bool:
        return may_overlap((each.period_start, each.period_end) for each in self.observations)

    @property
    def title(self) -> str:
        kind = self.first.get_kind_display()
        return _("%(kind)s, pooled") % {"kind": kind} if self.is_pool else kind

    @property
    def count_text(self) -> str:
        if not self.first.counted:
            return ""
        demands, failures = map(format_count, self.count)
        return _("%(failures)s of %(demands)s demands failed") % {"failures": failures, "demands": demands}

    @property
    def figure_text(self) -> str:
        if self.interval is None:
            return format_number(float(f"{self.first.probability:.3g}"))
        if self.interval.estimate is None:
            return format_upper_bound(self.interval.high)
        return format_probability(self.interval.estimate)

    @property
    def interval_text(self) -> str:
        if self.interval is None:
            return ""
        level = format_share(CONFIDENCE)
        if self.interval.estimate is None:
            return _("A bound, with %(level)s confidence") % {"level": level}
        low, high = format_bound(self.interval.low, upper=False), format_bound(self.interval.high, upper=True)
        return _("%(level)s interval: %(low)s to %(high)s") % {"level": level, "low": low, "high": high}

    @property
    def period_text(self) -> str:
        if self.is_pool:
            return ""
        start, end = self.first.period_start, self.first.period_end
        return f"{_day(start)} – {_day(end)}" if start or end else _("No period given")

    @property
    def verdict_text(self) -> str:
        if self.verdict is None:
            return _("Nothing to compare with")
        if self.verdict is Verdict.COMPATIBLE:
            return _("Does not contradict the claim") if self.interval else _("Within an order of magnitude")
        if self.verdict is Verdict.BETTER:
            return _("Better than claimed")
        return _("Worse than claimed")

    @property
    def overlap_warning(self) -> str:
        if not self.periods_may_overlap:
            return ""
        return _("The periods overlap or are not fully given. If demands were counted twice, the pool says too much.")

    @property
    def caution(self) -> str:
        """Only for the dangerous direction."""
        if self.assessment is None or self.verdict is not Verdict.WORSE:
            return ""
        facts = {"kind": self.title, "claim": self.assessment.claim_text, "figure": self.figure_text}
        if self.interval is None:
            message = _("%(kind)s: %(figure)s is more than an order of magnitude worse than the claimed %(claim)s.")
            return message % facts
        message = _(
            "The data contradict the claimed %(claim)s, which is too optimistic. %(kind)s: %(count)s (%(range)s)."
        )
        return message % (facts | {"count": self.count_text, "range": self.interval_text})


@dataclass(frozen=True)
class VersionFindings:
    version: str
    assessment: Assessment | None
    findings: Sequence[Finding]

    @property
    def cautions(self) -> list[str]:
        """One for each kind. A pool comes last of its kind, and so speaks for its parts."""
        return list({finding.first.kind: finding.caution for finding in self.findings if finding.caution}.values())


def findings_of(task: Task) -> list[VersionFindings]:
    """The version that was last observed comes first."""
    by_version: dict[str, list[Observation]] = defaultdict(list)
    for observation in _in_use(task).order_by("-pk"):
        by_version[observation.module_version].append(observation)
    return [_judged(version, assessment_of(task, version), found) for version, found in by_version.items()]


def findings_against(assessment: Assessment) -> VersionFindings:
    version = assessment.module_version
    return _judged(version, assessment, _in_use(assessment.task).filter(module_version=version))


def finding_of(observation: Observation) -> Finding:
    return Finding([observation], assessment_of(observation.task, observation.module_version))


def assessment_of(task: Task, version: str) -> Assessment | None:
    """The current approval if it is of this version, or else the version's latest revision that was not withdrawn."""
    rows = Assessment.objects.for_display().filter(task=task, module_version=version, archived_at=None)
    rows = rows.exclude(status=Status.WITHDRAWN).order_by("-revision")
    return rows.filter(status=Status.APPROVED).first() or rows.first()


def _in_use(task: Task) -> QuerySet[Observation]:
    return task.observations.filter(archived_at=None)


def _judged(version: str, assessment: Assessment | None, observations: Iterable[Observation]) -> VersionFindings:
    ordered = sorted(observations, key=lambda each: (each.period_start or date.min, each.pk))
    findings = []
    for kind in ObservationKind:
        alike = [observation for observation in ordered if observation.kind == kind]
        findings += [Finding([observation], assessment) for observation in alike]
        if kind in COUNTED and len(alike) > 1:
            findings.append(Finding(alike, assessment))
    return VersionFindings(version, assessment, findings)


def _day(day: date | None) -> str:
    return format_day(day) if day else "…"
