import json
from functools import cached_property
from typing import Any

from django.db import models
from django.urls import reverse
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

from faulttree.engine.formulas import formulas_label
from faulttree.models.study import Study, Version
from faulttree.studies.figures import Figures
from topaas.accounts.models import Project, User
from topaas.audit.models import Record
from topaas.multilingual import in_current_language


class RunStatus(models.TextChoices):
    QUEUED = "queued", _("Queued")
    RUNNING = "running", _("Running")
    DONE = "done", _("Done")
    FAILED = "failed", _("Failed")
    CANCELLED = "cancelled", _("Cancelled")


UNFINISHED = (RunStatus.QUEUED, RunStatus.RUNNING)


class Run(Record):
    """One calculation of one version, with all that went into it."""

    project = models.ForeignKey(Project, models.PROTECT, related_name="+")
    study = models.ForeignKey(Study, models.PROTECT, related_name="runs")
    version = models.ForeignKey(Version, models.PROTECT, related_name="+")
    number = models.PositiveIntegerField(_("Run"))
    previous = models.ForeignKey("self", models.PROTECT, null=True, blank=True, related_name="+")
    created_by = models.ForeignKey(User, models.PROTECT, related_name="+")
    drafts = models.BooleanField(_("Use drafts"), default=False)
    # Three facts from the inputs, for lists.
    per_year = models.BooleanField(default=False)
    formulas = models.CharField(max_length=16, default="default")
    doubtful = models.BooleanField(_("In doubt"), default=False)
    inputs = models.TextField()
    inputs_digest = models.CharField(max_length=64)
    # A digest of the version and of the figures that matter. The run is stale once these give another.
    basis = models.CharField(max_length=64)
    product_version = models.CharField(_("Product version"), max_length=32)

    status = models.CharField(_("Status"), max_length=16, choices=RunStatus.choices, default=RunStatus.QUEUED)
    # Only the worker that made the latest attempt may finish the run.
    attempts = models.PositiveIntegerField(_("Attempt"), default=0)
    finished_at = models.DateTimeField(null=True, blank=True)
    result = models.TextField(blank=True)
    result_digest = models.CharField(max_length=64, blank=True)
    probability = models.FloatField(_("Probability"), null=True, blank=True)
    exact = models.BooleanField(null=True, blank=True)
    # These two hold a text for each language.
    failure = models.JSONField(default=dict, blank=True)
    progress = models.JSONField(default=dict, blank=True)
    heartbeat_at = models.DateTimeField(null=True, blank=True)

    unlogged_fields = Record.unlogged_fields | {"inputs", "result", "progress", "heartbeat_at"}

    class Meta:
        constraints = [models.UniqueConstraint(fields=["study", "number"], name="one_run_per_number")]
        indexes = [models.Index(fields=["status"], name="run_by_status")]

    def __str__(self) -> str:
        return f"{self.study} #{self.number}"

    def get_absolute_url(self) -> str:
        return reverse("run", args=[self.pk])

    @property
    def short_name(self) -> str:
        return gettext("Run %(number)s") % {"number": self.number}

    @property
    def parent(self) -> Study:
        return self.study

    @property
    def unfinished(self) -> bool:
        return self.status in UNFINISHED

    @property
    def formulas_text(self) -> str:
        """Empty for the default."""
        return "" if self.formulas == "default" else formulas_label(self.formulas)

    @property
    def failure_text(self) -> str:
        return in_current_language(self.failure)

    @property
    def progress_text(self) -> str:
        return in_current_language(self.progress) if self.status == RunStatus.RUNNING else ""

    @cached_property
    def input_data(self) -> dict[str, Any]:
        """`figures` and `options`."""
        return dict(json.loads(self.inputs))

    @cached_property
    def figures(self) -> Figures:
        return Figures.from_data(self.input_data["figures"])

    @cached_property
    def result_data(self) -> dict[str, Any] | None:
        """With its warnings in the reader's language."""
        if not self.result:
            return None
        data = json.loads(self.result)
        warnings = [{**warning, "message": in_current_language(warning["message"])} for warning in data["warnings"]]
        return {**data, "warnings": warnings}
