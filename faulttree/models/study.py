"""A stored model, such as a mission's fault tree, and each version of it."""

import json
from functools import cached_property
from typing import Any

from django.db import models
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

from faulttree.studies.figures import Uses
from topaas.accounts.models import Project, User
from topaas.audit.models import NAME_LENGTH, TEXT_LENGTH, ArchivableRecord, Record

STUDY_IN_USE = models.Q(archived_at=None, project__archived_at=None)


class StudyKind(models.TextChoices):
    TREE = "tree", _("Fault tree")
    BLOCK_DIAGRAM = "block_diagram", _("Block diagram")
    EVENT_TREE = "event_tree", _("Event tree")
    BOWTIE = "bowtie", _("Bowtie")
    MAINTENANCE = "maintenance", _("Maintenance plan")


class Study(ArchivableRecord):
    project = models.ForeignKey(Project, models.PROTECT, related_name="studies")
    kind = models.CharField(max_length=32, choices=StudyKind.choices)
    name = models.CharField(_("Name"), max_length=NAME_LENGTH)
    description = models.TextField(_("Description"), max_length=TEXT_LENGTH, blank=True)
    # Not part of a version: it judges a result, and does not change it.
    target = models.FloatField(_("Target"), null=True, blank=True)
    version_number = models.PositiveIntegerField(_("Version"), default=1)

    _read: "Version | None" = None

    class Meta:
        constraints = [
            models.UniqueConstraint(
                fields=["project", "name"], condition=models.Q(archived_at=None), name="one_study_per_name"
            )
        ]

    def __str__(self) -> str:
        return self.name

    @property
    def parent(self) -> Project:
        return self.project

    @property
    def per_day(self) -> bool:
        """Whether its probabilities and its target are per day."""
        return self.kind == StudyKind.MAINTENANCE

    def current_version(self) -> "Version":
        return self.versions.get(number=self.version_number)

    @property
    def content(self) -> dict[str, Any]:
        if self._read is None or self._read.number != self.version_number:
            self._read = self.current_version()
        return self._read.data


class Version(Record):
    project = models.ForeignKey(Project, models.PROTECT, related_name="+")
    study = models.ForeignKey(Study, models.PROTECT, related_name="versions")
    number = models.PositiveIntegerField(_("Version"))
    comment = models.TextField(_("Comment"), max_length=TEXT_LENGTH, blank=True)
    created_by = models.ForeignKey(User, models.PROTECT, related_name="+")
    content = models.TextField()
    content_digest = models.CharField("SHA-256", max_length=64)
    # The ids in the content, so that a list can tell what is stale without reading it.
    task_ids = models.JSONField(default=list, blank=True)
    component_ids = models.JSONField(default=list, blank=True)
    study_ids = models.JSONField(default=list, blank=True)

    unlogged_fields = Record.unlogged_fields | {"content"}

    class Meta:
        constraints = [models.UniqueConstraint(fields=["study", "number"], name="one_version_per_number")]

    def __str__(self) -> str:
        return f"{self.study} v{self.number}"

    @property
    def short_name(self) -> str:
        return gettext("Version %(number)s") % {"number": self.number}

    @cached_property
    def data(self) -> dict[str, Any]:
        return dict(json.loads(self.content))

    @property
    def uses(self) -> Uses:
        return Uses(frozenset(self.task_ids), frozenset(self.component_ids), frozenset(self.study_ids))
