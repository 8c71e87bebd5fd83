"""Assessments that claim better than was observed of the same task and module version."""

from collections import defaultdict
from collections.abc import Callable, Iterable
from typing import Any

from assessments.method.agreement import least_claim
from assessments.models import Assessment, Observation


def contradicted(assessments: Iterable[Assessment], floor_of: Callable[[Assessment], float]) -> set[int]:
    """Their ids. One query."""
    assessments = list(assessments)
    rows = Observation.objects.filter(task_id__in={assessment.task_id for assessment in assessments}, archived_at=None)
    observed: dict[tuple[int, str], list[Any]] = defaultdict(list)
    for row in rows.values_list("task_id", "module_version", "kind", "probability", "demands", "failures", named=True):
        observed[row.task_id, row.module_version].append(row)
    return {
        assessment.pk
        for assessment in assessments
        if (found := observed.get((assessment.task_id, assessment.module_version)))
        and assessment.result.claimed_probability(floor_of(assessment)) < least_claim(found)
    }
