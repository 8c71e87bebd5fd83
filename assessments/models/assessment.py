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
from topaas.notation import format_claim

ASSESSMENT_IN_USE = models.Q(
    archived_at=None, project__archived_at=None, task__archived_at=None, task__module__archived_at=None
)


class Status(models.TextChoices):
    DRAFT = "draft", _("Draft")
    SUBMITTED = "submitted", _("Submitted")
    RETURNED = "returned", _("Returned")
    APPROVED = "approved", _("Approved")
    SUPERSEDED = "superseded", _("Superseded")
    WITHDRAWN = "withdrawn", _("Withdrawn")


EDITABLE = (Status.DRAFT, Status.RETURNED)
ENDED = (Status.SUPERSEDED, Status.WITHDRAWN)
FROZEN = (Status.APPROVED, *ENDED)
DUE = ~models.Q(status__in=ENDED) & ~models.Q(module_version=models.F("task__module__version"))


class AssessmentQuerySet(models.QuerySet["Assessment"]):
    def for_display(self) -> "AssessmentQuerySet":
        related = self.select_related("project", "task__module__project", "scheme", "created_by", "submitted_by")
        return related.defer("scheme__content")

    def for_lists(self) -> "AssessmentQuerySet":
        """The same in several queries: the database sorts narrow rows, and what they share is read once."""
        return self.with_task_and_scheme().prefetch_related("project")

    def with_task_and_scheme(self) -> "AssessmentQuerySet":
        schemes = models.Prefetch("scheme", StoredScheme.objects.defer("content"))
        tasks = models.Prefetch("task", Task.objects.select_related("module__project"))
        return self.prefetch_related(tasks, schemes)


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
    # The ids of all who wrote, edited or submitted the answers, also in the assessments that they were copied from.
    authors = models.JSONField(default=list, blank=True)
    submitted_by = models.ForeignKey(User, models.PROTECT, null=True, blank=True, related_name="+")
    answers = models.JSONField(_("Answers"), default=dict, blank=True)
    stored_result = models.JSONField(_("Result"))
    # Two facts from the result, as columns to sort and filter on.
    log10_probability = models.FloatField()
    complete = models.BooleanField(_("Complete"))

    objects = AssessmentQuerySet.as_manager()

    class Meta:
        constraints = [
            models.UniqueConstraint(fields=["task", "revision"], name="one_assessment_per_revision"),
            models.UniqueConstraint(
                fields=["task"], condition=models.Q(status="approved"), name="one_current_approval"
            ),
        ]
        indexes = [
            *(
                models.Index(fields=[column, "id"], name=f"assessment_by_{name}")
                for name, column in [
                    ("project", "project"),
                    ("change", "updated_at"),
                    ("status", "status"),
                    ("probability", "log10_probability"),
                ]
            ),
            models.Index(fields=["created_by", "updated_at"], name="assessment_by_maker"),
            models.Index(fields=["id"], condition=models.Q(complete=False), name="assessment_incomplete"),
            models.Index(fields=["id"], condition=models.Q(archived_at__isnull=False), name="assessment_archived"),
        ]

    def __str__(self) -> str:
        return f"{self.task.module} / {self.task} #{self.revision}"

    @property
    def parent(self) -> Task:
        return self.task

    @property
    def short_name(self) -> str:
        return gettext("Revision %(number)s") % {"number": self.revision}

    @property
    def editable(self) -> bool:
        return self.status in EDITABLE

    @property
    def frozen(self) -> bool:
        return self.status in FROZEN

    @property
    def due(self) -> bool:
        """The module has another version than the one that was assessed."""
        return self.status not in ENDED and self.module_version != self.task.module.version

    def is_work_of(self, user_id: int) -> bool:
        return user_id in self.authors

    def reason_to_keep(self) -> str | None:
        if self.editable:
            return None
        return gettext("Only a draft can be archived. Recall a submission, or withdraw an approval.")

    @classmethod
    def history_label(cls, path: tuple[str, ...]) -> str | None:
        if path[0] == "answers":
            label = gettext("Factor %(number)s") if path[2] == "option" else gettext("Evidence for factor %(number)s")
            return label % {"number": path[1]}
        return gettext("Sum") if path[1] == "exponent" else None

    @property
    def options(self) -> dict[int, int]:
        return options_of(self.answers)

    @property
    def result(self) -> Result:
        return from_stored_form(self.stored_result)

    @property
    def claimed_probability(self) -> float:
        return self.result.claimed_probability(self.project.floor)

    @property
    def claim_text(self) -> str:
        return format_claim(self.claimed_probability, self.project.floor)
