from django.db import models
from django.urls import reverse
from django.utils.translation import gettext_lazy as _

from faulttree.models.component import LibraryComponent, RecordWithFigures
from topaas.accounts.models import Project
from topaas.audit.models import NAME_LENGTH


class FailureRecord(RecordWithFigures):
    """What was seen of a component, or of units like it, over one period. Times are in hours."""

    project = models.ForeignKey(Project, models.PROTECT, related_name="+")
    component = models.ForeignKey(LibraryComponent, models.PROTECT, related_name="failure_records")
    source = models.CharField(_("Source"), max_length=NAME_LENGTH)
    units = models.PositiveIntegerField(_("Number of units"), default=1)
    period = models.FloatField(_("Period"))
    failures = models.PositiveIntegerField(_("Failures"))
    repair_time = models.FloatField(_("Repair time"), null=True, blank=True)
    test_interval = models.FloatField(_("Test interval"), null=True, blank=True)
    test_duration = models.FloatField(_("Test duration"), null=True, blank=True)
    time_units = models.JSONField(_("Units"), default=dict, blank=True)

    def __str__(self) -> str:
        return f"{self.component}: {self.source}"

    def get_absolute_url(self) -> str:
        return reverse("failure-records", args=[self.component_id])

    @property
    def parent(self) -> LibraryComponent:
        return self.component
