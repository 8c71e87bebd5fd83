"""What a project's studies share: components, and what each module relies on."""

from typing import Any, cast

from django.db import models
from django.urls import reverse
from django.utils.translation import gettext_lazy as _

from assessments.models import Module, Task
from faulttree.engine.components import FIELDS
from faulttree.engine.elements import Component, ComponentKind
from topaas.accounts.models import Project
from topaas.audit.models import NAME_LENGTH, TEXT_LENGTH, ArchivableRecord

COMPONENT_IN_USE = models.Q(archived_at=None, project__archived_at=None)


class FailureKind(models.TextChoices):
    FIXED = "fixed", _("Fixed probability")
    REVEALED = "revealed", _("Revealed failure, repaired")
    HIDDEN = "hidden", _("Hidden failure, found by tests")
    ON_DEMAND = "on_demand", _("Fails on demand, tested")
    MISSION = "mission", _("Not repaired during the mission")


class RecordWithFigures(ArchivableRecord):
    class Meta:
        abstract = True

    @classmethod
    def label_of(cls, figure: str) -> str:
        return str(cast("models.Field[Any, Any]", cls._meta.get_field(figure)).verbose_name)

    @classmethod
    def history_label(cls, path: tuple[str, ...]) -> str | None:
        return ": ".join(map(cls.label_of, path))


class LibraryComponent(RecordWithFigures):
    """One item, not a type: wherever it is used, it is the same event. Times are in hours."""

    project = models.ForeignKey(Project, models.PROTECT, related_name="components")
    name = models.CharField(_("Name"), max_length=NAME_LENGTH)
    description = models.TextField(_("Description"), max_length=TEXT_LENGTH, blank=True)
    kind = models.CharField(_("Kind"), max_length=16, choices=FailureKind.choices)
    probability = models.FloatField(_("Probability"), null=True, blank=True)
    failure_rate = models.FloatField(_("Failure rate"), null=True, blank=True)
    mtbf = models.FloatField("MTBF", null=True, blank=True)
    repair_time = models.FloatField(_("Repair time"), null=True, blank=True)
    test_interval = models.FloatField(_("Test interval"), null=True, blank=True)
    test_duration = models.FloatField(_("Test duration"), null=True, blank=True)
    source = models.TextField(_("Source of the figures"), max_length=TEXT_LENGTH, blank=True)
    planned_downtime = models.FloatField(_("Planned downtime"), null=True, blank=True)
    weibull_shape = models.FloatField(_("Weibull shape"), null=True, blank=True)
    weibull_scale = models.FloatField(_("Weibull scale"), null=True, blank=True)
    weibull_b = models.FloatField(_("Weibull b"), null=True, blank=True)
    gamma_shape = models.FloatField(_("Gamma shape"), null=True, blank=True)
    gamma_scale = models.FloatField(_("Gamma scale"), null=True, blank=True)
    normal_mean = models.FloatField(_("Normal mean"), null=True, blank=True)
    normal_deviation = models.FloatField(_("Normal deviation"), null=True, blank=True)
    initial_age = models.FloatField(_("Initial age"), null=True, blank=True)
    time_units = models.JSONField(_("Units"), default=dict, blank=True)
    """By figure, the unit in which it was entered, where that is not hours."""
    sources = models.JSONField(_("Sources"), default=dict, blank=True)
    """By figure. `source` speaks for those that have none."""
    mtbf_adopted = models.BooleanField(_("MTBF taken from the failure records"), default=False)

    class Meta:
        constraints = [
            models.UniqueConstraint(
                fields=["project", "name"], condition=models.Q(archived_at=None), name="one_component_per_name"
            )
        ]

    def __str__(self) -> str:
        return self.name

    def get_absolute_url(self) -> str:
        return reverse("component", args=[self.pk])

    @property
    def parent(self) -> Project:
        return self.project

    @property
    def failure(self) -> Component:
        return Component(cast(ComponentKind, self.kind), **{field: getattr(self, field) for field in FIELDS})

    @property
    def all_sources(self) -> str:
        own = (f"{self.label_of(field)}: {self.sources[field]}" for field in FIELDS if field in self.sources)
        return "; ".join(filter(None, (self.source, *own)))


class DependencyRole(models.TextChoices):
    LIBRARY = "library", _("Shared library")
    HOST = "host", _("Host hardware")


class Dependency(ArchivableRecord):
    """Every task of the module fails with this component, or with this task of a library."""

    project = models.ForeignKey(Project, models.PROTECT, related_name="+")
    module = models.ForeignKey(Module, models.PROTECT, related_name="dependencies")
    role = models.CharField(_("Role"), max_length=16, choices=DependencyRole.choices)
    component = models.ForeignKey(LibraryComponent, models.PROTECT, null=True, blank=True, related_name="dependencies")
    task = models.ForeignKey(Task, models.PROTECT, null=True, blank=True, related_name="+")

    class Meta:
        constraints = [
            models.CheckConstraint(
                condition=models.Q(component__isnull=False, task__isnull=True)
                | models.Q(component__isnull=True, task__isnull=False, role="library"),
                name="dependency_on_one_thing",
            )
        ]

    def __str__(self) -> str:
        relied_on = f"{self.task.module} / {self.task}" if self.task else self.component
        return f"{self.module} → {relied_on}"

    def get_absolute_url(self) -> str:
        return self.module.get_absolute_url()

    @property
    def parent(self) -> Module:
        return self.module
