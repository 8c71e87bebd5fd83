from django.db import models
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

from assessments.models.assessment import Assessment
from topaas.accounts.models import Project, User
from topaas.audit.models import NAME_LENGTH, TEXT_LENGTH, Record


class Step(models.TextChoices):
    REVISED = "revised", _("Revision started")
    SUBMITTED = "submitted", _("Submitted")
    RECALLED = "recalled", _("Recalled")
    RETURNED = "returned", _("Returned")
    APPROVED = "approved", _("Approved")
    SUPERSEDED = "superseded", _("Superseded")
    WITHDRAWN = "withdrawn", _("Withdrawn")


class ReviewStep(Record):
    """One step in an assessment's review. It copies what may change later, to keep it as it was then."""

    project = models.ForeignKey(Project, models.PROTECT, related_name="+")
    assessment = models.ForeignKey(Assessment, models.PROTECT, related_name="steps")
    kind = models.CharField(_("Step"), max_length=16, choices=Step.choices)
    by = models.ForeignKey(User, models.PROTECT, related_name="+")
    by_name = models.CharField(_("Name"), max_length=2 * NAME_LENGTH)
    organisation = models.CharField(_("Organisation"), max_length=NAME_LENGTH, blank=True)
    supplier = models.CharField(_("Supplier"), max_length=NAME_LENGTH, blank=True)
    # None: the reviewer declared neither.
    independent = models.BooleanField(_("Independent of the supplier"), null=True, blank=True)
    claimed_probability = models.FloatField(_("Claimed probability"))
    comment = models.TextField(_("Comment"), max_length=TEXT_LENGTH, blank=True)
    factor_comments = models.JSONField(default=dict, blank=True)

    class Meta:
        ordering = ["pk"]

    def __str__(self) -> str:
        return str(self.assessment)

    @property
    def comments_by_factor(self) -> list[tuple[int, str]]:
        return sorted((int(factor), comment) for factor, comment in self.factor_comments.items())

    @classmethod
    def history_label(cls, path: tuple[str, ...]) -> str:
        return gettext("Comment on factor %(number)s") % {"number": path[1]}
