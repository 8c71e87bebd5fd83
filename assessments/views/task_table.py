"""The table of tasks with their figures, on the pages of a project and a module."""

from dataclasses import replace
from typing import Any

from django.db.models import Case, Exists, OuterRef, QuerySet, Subquery, When
from django.db.models.functions import Coalesce, Lower
from django.http import HttpRequest

from assessments.contradictions import contradicted
from assessments.models import Assessment, Status, Task
from assessments.models.assessment import ENDED
from topaas.web.listing import Listing, listing


def with_leading_assessment(tasks: QuerySet[Task]) -> QuerySet[Any]:
    """Adds `leading_id`: the assessment that speaks for each task."""
    return tasks.annotate(leading_id=Subquery(_by_precedence().values("pk")[:1]))


def task_table(request: HttpRequest, tasks: QuerySet[Task]) -> Listing:
    """Rows of a task, its leading assessment or None, and whether observations contradict that."""
    columns: dict[str, Any] = {
        "task": Lower("name"),
        "module": Lower("module__name"),
        # A task without an assessment sorts as P = 1.
        "probability": Coalesce(Subquery(_by_precedence().values("log10_probability")[:1]), 0.0),
    }
    assessed = Exists(Assessment.objects.filter(task=OuterRef("pk"), archived_at=None))
    rows = with_leading_assessment(tasks).annotate(assessed=assessed).select_related("module")
    table = listing(request, rows, columns, "module")
    leading = Assessment.objects.for_lists().in_bulk([task.leading_id for task in table.rows if task.leading_id])
    doubted = contradicted(leading.values(), lambda assessment: assessment.project.floor)
    return replace(
        table, rows=[(task, leading.get(task.leading_id), task.leading_id in doubted) for task in table.rows]
    )


def _by_precedence() -> QuerySet[Assessment]:
    """The current approval, or else the latest open revision. An approval that has ended speaks for nothing."""
    standing = Assessment.objects.filter(task=OuterRef("pk"), archived_at=None).exclude(status__in=ENDED)
    return standing.order_by(Case(When(status=Status.APPROVED, then=0), default=1), "-revision")
