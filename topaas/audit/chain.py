"""Append to the hash chain. Stored logs depend on `entry_hash`: it must never change."""

import hashlib
import json
from collections.abc import Sequence
from datetime import UTC, datetime
from typing import Any

from django.utils import timezone

from topaas.audit.models import LogEntry

GENESIS = "0" * 64
HASHED_FIELDS = (
    "sequence",
    "at",
    "actor_id",
    "actor_name",
    "action",
    "project_id",
    "record_type",
    "record_id",
    "record_label",
    "before_json",
    "after_json",
    "note",
    "previous_hash",
)

_compact_json = json.JSONEncoder(separators=(",", ":")).encode


def moment_text(moment: datetime) -> str:
    return moment.astimezone(UTC).isoformat(timespec="microseconds")


def entry_hash(values: Sequence[Any]) -> str:
    """SHA-256 of the HASHED_FIELDS, in order, as a compact ASCII JSON array."""
    sequence, at, *rest = values
    return hashlib.sha256(_compact_json([sequence, moment_text(at), *rest]).encode()).hexdigest()


def head() -> LogEntry | None:
    return LogEntry.objects.only("at", "hash").order_by("-sequence").first()


def append(entry: LogEntry) -> None:
    """Link the entry to the head. The caller holds the write lock."""
    last = head()
    entry.sequence = last.sequence + 1 if last else 1
    entry.previous_hash = last.hash if last else GENESIS
    # Time never runs back along the chain, even when a clock does: "as on that date" is then always a prefix.
    entry.at = max(timezone.now(), last.at) if last else timezone.now()
    entry.hash = entry_hash([getattr(entry, name) for name in HASHED_FIELDS])
    entry.save(force_insert=True)
