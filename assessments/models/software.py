"""What is assessed: a module, and each task that it performs."""

from django.db import models
from django.db.models.functions import Lower
from django.utils.translation import gettext_lazy as _

from topaas.accounts.models import Project
from topaas.audit.models import NAME_LENGTH, TEXT_LENGTH, ArchivableRecord

MODULE_IN_USE = models.Q(archived_at=None, project__archived_at=None)
TASK_IN_USE = MODULE_IN_USE & models.Q(module__archived_at=None)


class Origin(models.TextChoices):
    CUSTOM = "custom", _("Custom-made")
    OFF_THE_SHELF = "off_the_shelf", _("Off-the-shelf")


class Module(ArchivableRecord):
    project = models.ForeignKey(Project, models.PROTECT, related_name="modules")
    name = models.CharField(_("Name"), max_length=NAME_LENGTH)
    description = models.TextField(_("Description"), max_length=TEXT_LENGTH, blank=True)
    supplier = models.CharField(_("Supplier"), max_length=NAME_LENGTH, blank=True)
    version = models.CharField(_("Version"), max_length=NAME_LENGTH, blank=True)
    origin = models.CharField(_("Origin"), max_length=16, choices=Origin.choices, default=Origin.CUSTOM)
    # True is the cautious default: without an interface, unexpected input counts as 0.
    external_interface = models.BooleanField(_("External interface"), default=True)

    class Meta:
        constraints = [
            models.UniqueConstraint(
                fields=["project", "name"], condition=models.Q(archived_at=None), name="one_module_per_name"
            )
        ]
        indexes = [models.Index(Lower("name"), name="module_by_name")]

    def __str__(self) -> str:
        return self.name

    @property
    def parent(self) -> Project:
        return self.project


class Task(ArchivableRecord):
    # The module's project, repeated so that permissions need no join.
    project = models.ForeignKey(Project, models.PROTECT, related_name="tasks")
    module = models.ForeignKey(Module, models.PROTECT, related_name="tasks")
    name = models.CharField(_("Name"), max_length=NAME_LENGTH)
    description = models.TextField(_("Description"), max_length=TEXT_LENGTH, blank=True)
    unexpected_input_probability = models.FloatField(_("Probability of unexpected input"), null=True, blank=True)
    unexpected_input_rationale = models.TextField(
        _("Rationale for that probability"), max_length=TEXT_LENGTH, blank=True
    )

    class Meta:
        constraints = [
            models.UniqueConstraint(
                fields=["module", "name"], condition=models.Q(archived_at=None), name="one_task_per_name"
            )
        ]
        indexes = [models.Index(Lower("name"), name="task_by_name")]

    def __str__(self) -> str:
        return self.name

    @property
    def parent(self) -> Module:
        return self.module
