"""Records with their log entries, written in bulk. The services would take hours over a million entries."""

from collections import defaultdict
from collections.abc import Sequence
from datetime import UTC, datetime, timedelta
from typing import Any, TypeVar

from django.core.management.color import no_style
from django.db import connection
from django.db.models import Max, Model

from topaas.accounts.models import User
from topaas.audit import chain, triggers
from topaas.audit.models import LogEntry, Record
from topaas.audit.states import State, as_state, patch_between, state_of
from topaas.audit.writing import new_entry

R = TypeVar("R", bound=Record)
START, STEP = datetime(2020, 1, 6, tzinfo=UTC), timedelta(minutes=2)


class Scribe:
    """Starts the log of an empty database. `audit verify` accepts what it writes."""

    def __init__(self) -> None:
        self.entries = 0
        self._hash = chain.GENESIS
        self._last_ids: dict[type[Model], int] = {}
        self._unwritten: dict[type[Model], list[Model]] = defaultdict(list)

    def create(self, actor: User | None, action: str, record: R) -> R:
        model = type(record)
        last = self._last_ids.get(model) or model._base_manager.aggregate(last=Max("pk"))["last"] or 0
        record.pk = self._last_ids[model] = last + 1
        record.created_at = record.updated_at = self._now()
        self._unwritten[model].append(record)
        self._log(actor, action, record, {}, state_of(record))
        return record

    def change(self, actor: User, action: str, record: Record, **changes: Any) -> None:
        """Only of a record that is not written yet."""
        old = _part_of(record, changes)
        for name, value in changes.items():
            setattr(record, name, value)
        new = _part_of(record, changes)
        record.edition, record.updated_at = record.edition + 1, self._now()
        self._log(actor, action, record, patch_between(new, old), patch_between(old, new))

    def write(self) -> None:
        # The rows go in as they ended up, and no file may be added to what is approved.
        with triggers.lifted(), connection.cursor() as cursor:
            for model, rows in self._unwritten.items():
                _insert(model, rows)
            for statement in connection.ops.sequence_reset_sql(no_style(), list(self._last_ids)):
                cursor.execute(statement)
        self._unwritten.clear()

    def _now(self) -> datetime:
        return START + self.entries * STEP

    def _log(self, actor: User | None, action: str, record: Record, before: State, after: State) -> None:
        entry = new_entry(actor, action, record, before, after)
        entry.sequence, entry.at, entry.previous_hash = self.entries + 1, self._now(), self._hash
        entry.hash = self._hash = chain.entry_hash([getattr(entry, name) for name in chain.HASHED_FIELDS])
        self._unwritten[LogEntry].append(entry)
        self.entries += 1


def _part_of(record: Record, changes: dict[str, Any]) -> State:
    return as_state({name: record.serializable_value(name) for name in changes})


def _insert(model: type[Model], rows: Sequence[Model]) -> None:
    if connection.vendor != "postgresql":
        model._base_manager.bulk_create(rows)
        return
    fields, database = model._meta.concrete_fields, connection.cursor().db
    columns = ", ".join(f'"{field.column}"' for field in fields)
    with connection.cursor() as cursor, cursor.copy(f"COPY {model._meta.db_table} ({columns}) FROM STDIN") as copy:
        for row in rows:
            copy.write_row([field.get_db_prep_save(getattr(row, field.attname), database) for field in fields])
