from django.db import models
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

from assessments.answers import options_of
from assessments.method import Result
from assessments.method.result_data import from_stored_form
from assessments.models.scheme import StoredScheme
from assessments.models.software import Task
from topaas.accounts.models import Project, User
from topaas.audit.models import NAME_LENGTH, ArchivableRecord

ASSESSMENT_IN_USE = models.Q(
    archived_at=None, project__archived_at=None, task__archived_at=None, task__module__archived_at=None
)


class Status(models.TextChoices):
    DRAFT = "draft", _("Draft")


class AssessmentQuerySet(models.QuerySet["Assessment"]):
    def for_display(self) -> "AssessmentQuerySet":
        related = self.select_related("project", "task__module__project", "scheme", "created_by")
        return related.defer("scheme__content")


class Assessment(ArchivableRecord):
    """One revision of the answers for one task, with the result that they gave."""

    # The task's project, repeated so that permissions need no join.
    project = models.ForeignKey(Project, models.PROTECT, related_name="assessments")
    task = models.ForeignKey(Task, models.PROTECT, related_name="assessments")
    revision = models.PositiveIntegerField(_("Revision"))
    scheme = models.ForeignKey(StoredScheme, models.PROTECT, related_name="+")
    status = models.CharField(_("Status"), max_length=16, choices=Status.choices, default=Status.DRAFT)
    module_version = models.CharField(_("Module version"), max_length=NAME_LENGTH, blank=True)
    created_by = models.ForeignKey(User, models.PROTECT, related_name="+")
    copied_from = models.ForeignKey("self", models.PROTECT, null=True, blank=True, related_name="+")
    answers = models.JSONField(_("Answers"), default=dict, blank=True)
    stored_result = models.JSONField(_("Result"))
    # Two facts from the result, as columns to sort and filter on.
    log10_probability = models.FloatField()
    complete = models.BooleanField(_("Complete"))

    objects = AssessmentQuerySet.as_manager()

    class Meta:
        constraints = [models.UniqueConstraint(fields=["task", "revision"], name="one_assessment_per_revision")]

    def __str__(self) -> str:
        return f"{self.task.module} / {self.task} #{self.revision}"

    @property
    def parent(self) -> Task:
        return self.task

    @property
    def short_name(self) -> str:
        return gettext("Revision %(number)s") % {"number": self.revision}

    @property
    def options(self) -> dict[int, int]:
        return options_of(self.answers)

    @property
    def result(self) -> Result:
        return from_stored_form(self.stored_result)

    @property
    def claimed_probability(self) -> float:
        return self.result.claimed_probability(self.project.floor)
