"""Which assessments and observations an export holds."""

from dataclasses import dataclass
from datetime import date
from typing import Any

from django.db.models import Q, QuerySet
from django.utils.translation import gettext as _

from assessments.models import Assessment, Observation, StoredScheme
from assessments.models.assessment import ASSESSMENT_IN_USE
from assessments.models.observation import OBSERVATION_IN_USE
from topaas.accounts import access
from topaas.accounts.models import Project, User
from topaas.errors import InvalidInputError


@dataclass(frozen=True)
class Selection:
    """None leaves a filter off. The actor None is the command line, which sees every project."""

    project: int | None = None
    status: str | None = None
    scheme: int | None = None
    date_from: date | None = None
    date_to: date | None = None
    archived: bool | None = None

    def assessments(self, actor: User | None) -> QuerySet[Assessment]:
        return self._narrowed(Assessment.objects.all(), actor, ASSESSMENT_IN_USE).filter(**self._of_assessments())

    def observations(self, actor: User | None) -> QuerySet[Observation]:
        """A filter that only assessments have leaves the observations of their tasks."""
        rows = self._narrowed(Observation.objects.all(), actor, OBSERVATION_IN_USE)
        return rows.filter(task__in=self.assessments(actor).values("task_id")) if self._of_assessments() else rows

    def _of_assessments(self) -> dict[str, Any]:
        if self.date_from and self.date_to and self.date_to < self.date_from:
            raise InvalidInputError({"date_to": _("The period ends before it starts.")})
        if self.scheme is not None and not StoredScheme.objects.filter(pk=self.scheme).exists():
            raise InvalidInputError({"scheme": _("There is no such scheme.")})
        lookups = {
            "status": self.status,
            "scheme_id": self.scheme,
            "created_at__date__gte": self.date_from,
            "created_at__date__lte": self.date_to,
        }
        return {lookup: value for lookup, value in lookups.items() if value is not None}

    def _narrowed(self, rows: QuerySet[Any], actor: User | None, in_use: Q) -> QuerySet[Any]:
        if actor:
            rows = access.visible(rows, actor)
        if self.project is not None:
            if actor:
                access.find(Project.objects.all(), actor, self.project)
            rows = rows.filter(project_id=self.project)
        return rows if self.archived is None else rows.filter(~in_use if self.archived else in_use)
