"""The one write path: validate, save and log, in one transaction."""

import json
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import wraps
from typing import Any, ParamSpec, Protocol, TypeVar

from django.core.exceptions import ValidationError
from django.db import connection, models, transaction
from django.utils import timezone
from django.utils.translation import gettext as _

from topaas.audit import chain
from topaas.audit.models import LogEntry, Record
from topaas.audit.states import State, logged_fields, patch_between, state_of
from topaas.errors import InvalidInputError, StaleEditError
from topaas.text import clean_text

WRITE_LOCK = 0x70_9AA5

P = ParamSpec("P")
T = TypeVar("T")
R = TypeVar("R", bound=Record)


class Actor(Protocol):
    """A user. Where None stands in for one, the write comes from the command line."""

    @property
    def pk(self) -> Any: ...

    def get_username(self) -> str: ...


@contextmanager
def write_transaction() -> Iterator[None]:
    """One writer at a time: the chain cannot fork, and what a service has checked still holds when it saves."""
    with transaction.atomic():
        # SQLite takes its own lock at BEGIN IMMEDIATE.
        if connection.vendor == "postgresql":
            with connection.cursor() as cursor:
                cursor.execute("SELECT pg_advisory_xact_lock(%s)", [WRITE_LOCK])
        yield


def service(function: Callable[P, T]) -> Callable[P, T]:
    @wraps(function)
    def in_transaction(*args: P.args, **kwargs: P.kwargs) -> T:
        with write_transaction():
            return function(*args, **kwargs)

    return in_transaction


def reread(record: R) -> R:
    """The record as it stands now that the lock is held."""
    # Not type(): a request's user is a lazy proxy.
    return record.__class__._default_manager.get(pk=record.pk)


def require_edition(record: Record, edition: int | None) -> None:
    if edition is not None and edition != record.edition:
        raise StaleEditError(_("Somebody changed this after you opened it. Nothing was saved."))


def create_record(actor: Actor | None, action: str, record: R, *, note: str = "") -> R:
    record.created_at = record.updated_at = timezone.now()
    _validate(record)
    record.save(force_insert=True)
    _log_record(actor, action, record, {}, note)
    return record


def change_record(actor: Actor | None, action: str, record: R, changes: dict[str, Any], *, note: str = "") -> R:
    """Apply the changes. If they change nothing, nothing is written."""
    old = state_of(record)
    for name, value in changes.items():
        setattr(record, record._meta.get_field(name).name, value)
    _validate(record)
    if state_of(record) != old:
        record.edition += 1
        record.updated_at = timezone.now()
        record.save(update_fields=[*changes, "edition", "updated_at"])
        _log_record(actor, action, record, old, note)
    return record


@service
def log_event(actor: Actor | None, action: str, *, about: Record | None = None, note: str = "") -> None:
    """Log something that changes no record, such as an export."""
    _append(actor, action, about, {}, {}, note)


def _validate(record: Record) -> None:
    errors: dict[str, list[str]] = {}
    for field in logged_fields(type(record)):
        try:
            value = getattr(record, field.attname)
            if isinstance(value, str) and field.max_length:
                one_line = isinstance(field, models.CharField)
                value = clean_text(value, max_length=field.max_length, single_line=one_line)
            if not field.is_relation and not (field.blank and value in field.empty_values):
                value = field.clean(value, record)
            setattr(record, field.attname, value)
        except ValueError as error:
            errors[field.name] = [str(error)]
        except ValidationError as error:
            errors[field.name] = error.messages
    if errors:
        raise InvalidInputError(errors)


def _log_record(actor: Actor | None, action: str, record: Record, old: State, note: str) -> None:
    new = state_of(record)
    _append(actor, action, record, patch_between(new, old) if old else {}, patch_between(old, new), note)


def _append(actor: Actor | None, action: str, record: Record | None, before: State, after: State, note: str) -> None:
    if not connection.in_atomic_block:
        raise RuntimeError("Write from within a @service, so that the change and its entry commit together.")
    chain.append(new_entry(actor, action, record, before, after, note))


def new_entry(
    actor: Actor | None, action: str, record: Record | None, before: State, after: State, note: str = ""
) -> LogEntry:
    """Not yet linked to the chain."""
    return LogEntry(
        actor_id=actor.pk if actor else None,
        actor_name=actor.get_username() if actor else "",
        action=action,
        project_id=record.log_project_id if record else None,
        record_type=record._meta.label_lower if record else "",
        record_id=record.pk if record else None,
        record_label=str(record) if record else "",
        before_json=_as_json(before),
        after_json=_as_json(after),
        note=note,
    )


def _as_json(state: State) -> str:
    return json.dumps(state, ensure_ascii=False, sort_keys=True, separators=(",", ":"), allow_nan=False)
