from django.db import models

from assessments.method import Scheme, read_scheme
from topaas.audit.models import NAME_LENGTH, Record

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

    @property
    def parsed(self) -> Scheme:
        if self.digest not in _parsed_by_digest:
            _parsed_by_digest[self.digest] = read_scheme(self.content)
        return _parsed_by_digest[self.digest]
