from django.db import models
from django.utils.translation import gettext_lazy as _

from assessments.models.software import Task
from topaas.accounts.models import Project, User
from topaas.audit.models import NAME_LENGTH, TEXT_LENGTH, ArchivableRecord

OBSERVATION_IN_USE = models.Q(
    archived_at=None, project__archived_at=None, task__archived_at=None, task__module__archived_at=None
)


class ObservationKind(models.TextChoices):
    EXPERT = "expert", _("Expert's estimate")
    FIELD = "field", _("Field data")
    MONTE_CARLO = "monte_carlo", _("Monte Carlo test")
    GROWTH = "reliability_growth", _("Reliability-growth result")


COUNTED = (ObservationKind.FIELD, ObservationKind.MONTE_CARLO)
"""These have demands and failures; the others have a probability."""


class Observation(ArchivableRecord):
    """What is known of a task's failure probability from another source than the questionnaire."""

    # The task's project, repeated so that permissions need no join.
    project = models.ForeignKey(Project, models.PROTECT, related_name="observations")
    task = models.ForeignKey(Task, models.PROTECT, related_name="observations")
    module_version = models.CharField(_("Module version"), max_length=NAME_LENGTH, blank=True)
    kind = models.CharField(_("Kind"), max_length=24, choices=ObservationKind.choices)
    probability = models.FloatField(_("Probability"), null=True, blank=True)
    demands = models.PositiveBigIntegerField(_("Demands"), null=True, blank=True)
    failures = models.PositiveBigIntegerField(_("Failures"), null=True, blank=True)
    source = models.TextField(_("Source"), max_length=TEXT_LENGTH)
    period_start = models.DateField(_("From"), null=True, blank=True)
    period_end = models.DateField(_("Up to and including"), null=True, blank=True)
    created_by = models.ForeignKey(User, models.PROTECT, related_name="+")

    def __str__(self) -> str:
        return f"{self.task.module} / {self.task}: {self.kind}"

    @property
    def short_name(self) -> str:
        return self.get_kind_display()

    @property
    def counted(self) -> bool:
        return self.kind in COUNTED

    @property
    def parent(self) -> Task:
        return self.task
