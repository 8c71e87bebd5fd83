import json
from datetime import datetime
from typing import Any, ClassVar, NoReturn

from django.db import models
from django.urls import reverse

NAME_LENGTH = 200
TEXT_LENGTH = 10_000


class LogEntry(models.Model):
    """One write. It names users and records by value, so it reads the same whatever becomes of them."""

    sequence = models.BigIntegerField(primary_key=True)
    at = models.DateTimeField(db_index=True)
    actor_id = models.BigIntegerField(null=True)
    actor_name = models.TextField()
    action = models.CharField(max_length=64)
    project_id = models.BigIntegerField(null=True)
    record_type = models.CharField(max_length=64)
    record_id = models.BigIntegerField(null=True)
    record_label = models.TextField()
    # Text, not a JSON column: the hash covers these very characters, and a database would reformat them.
    before_json = models.TextField()
    after_json = models.TextField()
    note = models.TextField()
    previous_hash = models.CharField(max_length=64, unique=True)
    hash = models.CharField(max_length=64)

    class Meta:
        indexes = [
            models.Index(fields=["project_id", "sequence"], name="log_by_project"),
            models.Index(fields=["record_type", "record_id", "sequence"], name="log_by_record"),
            models.Index(fields=["actor_name", "sequence"], name="log_by_actor"),
            models.Index(fields=["action", "sequence"], name="log_by_action"),
        ]

    def __str__(self) -> str:
        return f"{self.sequence} {self.action}"

    @property
    def before(self) -> dict[str, Any]:
        return dict(json.loads(self.before_json))

    @property
    def after(self) -> dict[str, Any]:
        return dict(json.loads(self.after_json))


class Record(models.Model):
    """A row whose every change is logged. Write it with `topaas.audit.writing`, never with `save()`."""

    created_at = models.DateTimeField(editable=False)
    updated_at = models.DateTimeField(editable=False)
    edition = models.PositiveIntegerField(default=1, editable=False)

    unlogged_fields: ClassVar[frozenset[str]] = frozenset({"id", "updated_at", "edition"})

    class Meta:
        abstract = True

    def delete(self, *args: Any, **kwargs: Any) -> NoReturn:
        raise TypeError("Records are archived, never deleted.")

    @property
    def log_project_id(self) -> int | None:
        """The project in whose history this record's entries appear."""
        project_id: int | None = getattr(self, "project_id", None)
        return project_id

    @classmethod
    def history_label(cls, path: tuple[str, ...]) -> str | None:
        """What the history calls a value inside a JSON field. None leaves it out."""
        return None


class ArchivableRecord(Record):
    archived_at: "models.DateTimeField[datetime | None, datetime | None]" = models.DateTimeField(
        null=True, blank=True, editable=False
    )

    class Meta:
        abstract = True

    def get_absolute_url(self) -> str:
        return reverse(str(self._meta.model_name), args=[self.pk])

    @property
    def archived(self) -> bool:
        return self.archived_at is not None

    @property
    def parent(self) -> "ArchivableRecord | None":
        return None

    @property
    def in_archive(self) -> bool:
        """Archived itself, or part of something that is."""
        return self.archived or (self.parent is not None and self.parent.in_archive)

    def reason_to_keep(self) -> str | None:
        """Why this cannot be archived now, if it cannot."""
        return None
