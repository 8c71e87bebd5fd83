"""Join observations to the assessment of the version that they are of."""

import sys
from collections import Counter, defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from statistics import geometric_mean
from typing import Any, TypeVar

from django.db.models import QuerySet

from assessments.calibration.comparing import Pair
from assessments.method.agreement import pooled_cautiously
from assessments.method.binomial import exact_interval
from assessments.models import Assessment, Observation, Status
from assessments.models.assessment import FROZEN
from assessments.models.observation import COUNTED

REASONS = ("not_assessed", "withdrawn", "other_scheme")
_Row = dict[str, Any]
T = TypeVar("T")
_ByVersion = dict[tuple[int, str], T]
"""By task and version."""


@dataclass(frozen=True)
class ObservedCase:
    """One version of one task."""

    module: int
    options: dict[int, int]
    scores: dict[int, str]
    pairs: tuple[Pair, ...]
    """One for each kind of observation that it has."""

    @property
    def estimates(self) -> tuple[float, ...]:
        return tuple(pair.observed for pair in self.pairs if pair.observed and not pair.interval)

    @cached_property
    def counts(self) -> tuple[int, int]:
        """Demands and failures."""
        return pooled_cautiously([(pair.demands or 0, pair.failures or 0) for pair in self.pairs if pair.interval])

    @property
    def outcome(self) -> float | None:
        """Counted failures go before estimates."""
        demands, failures = self.counts
        if failures:
            return failures / demands
        return geometric_mean(self.estimates) if self.estimates else None


@dataclass(frozen=True)
class Sample:
    cases: Sequence[ObservedCase]
    observations: int
    """How many are in the cases."""
    left_out: dict[str, int]

    @property
    def size(self) -> int:
        return len(self.cases)

    def pairs(self, *, expert: bool) -> list[Pair]:
        return [pair for case in self.cases for pair in case.pairs if (pair.kind == "expert") == expert]

    @classmethod
    def of_all(cls, samples: Sequence["Sample"]) -> "Sample":
        return cls(
            [case for sample in samples for case in sample.cases],
            sum(sample.observations for sample in samples),
            {reason: sum(sample.left_out[reason] for sample in samples) for reason in REASONS},
        )


def gather(observations: QuerySet[Observation], scheme_id: int) -> dict[int, Sample]:
    """By project."""
    rows: dict[int, _ByVersion[list[Any]]] = defaultdict(lambda: defaultdict(list))
    figures = ("kind", "probability", "demands", "failures")
    for row in observations.order_by("task_id", "pk").values("project_id", "task_id", "module_version", *figures):
        rows[row["project_id"]][row["task_id"], row["module_version"]].append(row)
    assessments = _decided(observations)
    return {project: _sample(by_version, assessments, scheme_id) for project, by_version in rows.items()}


def _sample(by_version: _ByVersion[list[_Row]], assessments: _ByVersion[_Row], scheme_id: int) -> Sample:
    cases, left_out = [], Counter[str]()
    for version, rows in by_version.items():
        assessment = assessments.get(version)
        if assessment is None:
            left_out["not_assessed"] += len(rows)
        elif assessment["status"] == Status.WITHDRAWN:
            left_out["withdrawn"] += len(rows)
        elif assessment["scheme_id"] != scheme_id:
            left_out["other_scheme"] += len(rows)
        else:
            cases.append(_case(assessment, rows))
    used = sum(map(len, by_version.values())) - left_out.total()
    return Sample(cases, used, {reason: left_out[reason] for reason in REASONS})


def _decided(observations: QuerySet[Observation]) -> _ByVersion[_Row]:
    """The latest that was approved. A withdrawal brings no earlier one back."""
    rows = Assessment.objects.filter(status__in=FROZEN, task__in=observations.values("task_id")).values(
        *("pk", "task_id", "module_version", "revision", "status", "scheme_id", "stored_result", "log10_probability"),
        *("task__module_id", "task__module__name", "task__name"),
    )
    best_last = sorted(rows, key=lambda row: (row["status"] == Status.APPROVED, row["revision"]))
    return {(row["task_id"], row["module_version"]): dict(row) for row in best_last}


def _case(assessment: _Row, observations: Sequence[Any]) -> ObservedCase:
    lines = assessment["stored_result"]["factors"]
    kinds = sorted({row["kind"] for row in observations})
    return ObservedCase(
        module=assessment["task__module_id"],
        options={line["factor"]: line["option"] for line in lines if line["option"]},
        scores={line["factor"]: line["score"] for line in lines},
        pairs=tuple(_pair(assessment, kind, [row for row in observations if row["kind"] == kind]) for kind in kinds),
    )


def _pair(assessment: _Row, kind: str, rows: Sequence[_Row]) -> Pair:
    version = f" ({assessment['module_version']})" if assessment["module_version"] else ""
    name = f"{assessment['task__module__name']}{version} / {assessment['task__name']}"
    model = max(10 ** assessment["log10_probability"], sys.float_info.min)
    if kind not in COUNTED:
        estimates = [row["probability"] for row in rows]
        mean = geometric_mean(estimates) if len(set(estimates)) > 1 else estimates[0]
        return Pair(name, kind, model, mean, assessment=assessment["pk"])
    demands, failures = pooled_cautiously([(row["demands"], row["failures"]) for row in rows])
    interval = exact_interval(demands, failures)
    return Pair(name, kind, model, interval.estimate, interval, demands, failures, assessment["pk"])
