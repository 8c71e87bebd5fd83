from django.db import models
from django.utils.translation import gettext_lazy as _

from assessments.models.assessment import Assessment
from topaas.accounts.models import Project, User
from topaas.audit.models import ArchivableRecord


class Attachment(ArchivableRecord):
    """An evidence file for one answer. The content is in `topaas.audit.files`, under its digest."""

    project = models.ForeignKey(Project, models.PROTECT, related_name="+")
    assessment = models.ForeignKey(Assessment, models.PROTECT, related_name="attachments")
    factor = models.PositiveIntegerField(_("Factor"))
    name = models.CharField(_("Name"), max_length=255)
    sha256 = models.CharField("SHA-256", max_length=64)
    size = models.PositiveBigIntegerField(_("Size in bytes"))
    uploaded_by = models.ForeignKey(User, models.PROTECT, related_name="+")

    def __str__(self) -> str:
        return f"{self.assessment}: {self.name}"

    @property
    def parent(self) -> Assessment:
        return self.assessment

    def copy_for(self, assessment: Assessment) -> "Attachment":
        kept = {
            name: getattr(self, name) for name in ("project_id", "factor", "name", "sha256", "size", "uploaded_by_id")
        }
        return Attachment(assessment=assessment, **kept)
