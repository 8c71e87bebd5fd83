from django.db import models
from django.urls import reverse
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

from assessments.method import Scheme
from assessments.method.scheme_file import read_published_scheme, scheme_from_data
from topaas.accounts.models import Project, User
from topaas.audit.models import NAME_LENGTH, TEXT_LENGTH, ArchivableRecord, Record

_parsed_by_digest: dict[str, Scheme] = {}


class StoredScheme(Record):
    """A scheme file as it was when first used, so that no upgrade changes what an assessment means."""

    name = models.CharField(max_length=NAME_LENGTH)
    version = models.PositiveIntegerField()
    content = models.TextField()
    digest = models.CharField(max_length=64)

    class Meta:
        constraints = [models.UniqueConstraint(fields=["name", "version"], name="one_scheme_per_version")]

    def __str__(self) -> str:
        return f"{self.name} v{self.version}"

    def get_absolute_url(self) -> str:
        return reverse("scheme", args=[self.pk])

    @property
    def parsed(self) -> Scheme:
        if self.digest not in _parsed_by_digest:
            _parsed_by_digest[self.digest] = read_published_scheme(self.content)
        return _parsed_by_digest[self.digest]


class SchemeDraft(ArchivableRecord):
    """A scheme that an administrator is working on. Publishing it makes a StoredScheme."""

    content = models.JSONField()
    """As in a scheme file."""
    based_on = models.ForeignKey(StoredScheme, models.PROTECT, null=True, blank=True, related_name="+")
    notes = models.TextField(_("Notes"), max_length=TEXT_LENGTH, blank=True)
    created_by = models.ForeignKey(User, models.PROTECT, related_name="+")
    published_as = models.OneToOneField(StoredScheme, models.PROTECT, null=True, blank=True, related_name="draft")

    def __str__(self) -> str:
        return str(self.content["name"])

    @property
    def parsed(self) -> Scheme:
        return scheme_from_data(self.content)

    @property
    def editable(self) -> bool:
        return not self.archived and self.published_as_id is None

    @classmethod
    def history_label(cls, path: tuple[str, ...]) -> str | None:
        """The entry's note says in words what changed in the factors and matrices."""
        return gettext("Name") if path == ("content", "name") else None


class SchemeChoice(Record):
    """The scheme for a project's new assessments. Without one, it is the built-in scheme."""

    project = models.OneToOneField(Project, models.PROTECT, related_name="scheme_choice")
    scheme = models.ForeignKey(StoredScheme, models.PROTECT, related_name="+")

    def __str__(self) -> str:
        return str(self.scheme)
