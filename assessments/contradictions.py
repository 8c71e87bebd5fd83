"""Assessments that claim better than was observed of the same task and module version."""

from collections import defaultdict
from collections.abc import Callable, Iterable

from assessments.method.agreement import Count, least_claim
from assessments.models import Assessment, Observation
from assessments.models.observation import COUNTED


def contradicted(assessments: Iterable[Assessment], floor_of: Callable[[Assessment], float]) -> set[int]:
    """The ids of those whose claim the counts contradict in the dangerous direction. One query."""
    assessments = list(assessments)
    rows = Observation.objects.filter(
        task_id__in={assessment.task_id for assessment in assessments}, kind__in=COUNTED, archived_at=None
    )
    counts: dict[tuple[int, str, str], list[Count]] = defaultdict(list)
    for row in rows.values("task_id", "module_version", "kind", "demands", "failures"):
        counts[row["task_id"], row["module_version"], row["kind"]].append((row["demands"] or 0, row["failures"] or 0))
    return {
        assessment.pk
        for assessment in assessments
        for kind in COUNTED
        if (found := counts.get((assessment.task_id, assessment.module_version, kind)))
        and assessment.result.claimed_probability(floor_of(assessment)) < least_claim(found)
    }
