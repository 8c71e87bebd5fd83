"""Prove that the record is intact, in constant memory."""

import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from datetime import datetime
from functools import partial
from typing import Any

from django.apps import apps
from django.db import DatabaseError, connection, transaction
from django.db.models import Func, TextField
from django.db.models.functions import Cast
from django.utils.translation import gettext as _

from topaas.audit import chain, triggers
from topaas.audit.contributions import contributed
from topaas.audit.models import LogEntry, Record
from topaas.audit.replay import replayed_states
from topaas.audit.snapshot import read_snapshot
from topaas.audit.states import as_state, logged_fields
from topaas.errors import InvalidInputError
from topaas.outages import outage_behind

# SQLite compares times as text: the same moment spelt differently would keep its hash, but slip past a date.
_SQLITE_TIME = re.compile(r"[0-9]{4}-[0-9]{2}-[0-9]{2} [0-9]{2}:[0-9]{2}:[0-9]{2}(\.[0-9]{6})?")

Check = Callable[[], Iterator[str]]
"""Yields what is wrong. An app adds its own as CHECKS in a module `integrity`."""


@dataclass(frozen=True)
class Verdict:
    entries: int
    head: str
    problems: list[str]
    """The first thing that each check found wrong, the most basic first."""

    @property
    def intact(self) -> bool:
        return not self.problems


def verify(expect: str | None = None) -> Verdict:
    if expect is not None and not re.fullmatch("[0-9a-f]{64}", expect := expect.strip().lower()):
        raise InvalidInputError({"expect": _("A head hash has 64 characters, 0–9 and a–f. Give all of it.")})
    checks: list[Check] = [
        _chain_faults,
        partial(_expectation_faults, expect),
        *(partial(_record_faults, model) for model in apps.get_models() if issubclass(model, Record)),
        *(check for group in contributed("integrity", "CHECKS") for check in group),
        # Last: whoever tampers drops the triggers first, and what they then changed matters more.
        _trigger_faults,
    ]
    with read_snapshot():
        problems = [problem for problem in map(_first_problem, checks) if problem]
        last = LogEntry.objects.order_by("-sequence").values_list("sequence", "hash").first()
    entries, head = last or (0, chain.GENESIS)
    return Verdict(entries, head, problems)


def _first_problem(check: Check) -> str | None:
    unreadable = _("Part of the record is so damaged that it cannot be read: %(cause)s")
    try:
        with transaction.atomic():
            # Caught in here: a rollback would end the check's cursors before they are closed.
            try:
                return next(check(), None)
            except (ValueError, TypeError, LookupError, AttributeError) as error:
                return unreadable % {"cause": repr(error)}
    except DatabaseError as error:
        if outage_behind(error):  # which says nothing about the record
            raise
        return unreadable % {"cause": repr(error)}


def _chain_faults() -> Iterator[str]:
    previous, in_sqlite = chain.GENESIS, connection.vendor == "sqlite"
    # The time as it is stored, which is also much quicker to read. In SQLite a cast would pass a blob off as text.
    at = Func("at", template="+%(expressions)s", output_field=TextField()) if in_sqlite else Cast("at", TextField())
    columns = [at if name == "at" else name for name in chain.HASHED_FIELDS]
    rows = LogEntry.objects.order_by("sequence").values_list(*columns, "hash")
    for expected, (*values, stored_hash) in enumerate(rows.iterator(chunk_size=2000), start=1):
        if values[0] != expected:
            yield _("Log entry %(number)s is missing.") % {"number": expected}
        elif _hash_of(values, in_sqlite=in_sqlite) != stored_hash:
            yield _("Log entry %(number)s was altered or moved: it does not match its hash.") % {"number": expected}
        elif values[-1] != previous:
            yield _("Log entry %(number)s does not follow from the entry before it.") % {"number": expected}
        previous = stored_hash


def _hash_of(values: list[Any], *, in_sqlite: bool) -> str | None:
    sequence, at, *rest = values
    if in_sqlite and not (isinstance(at, str) and _SQLITE_TIME.fullmatch(at)):
        return None
    try:
        return chain.entry_hash([sequence, datetime.fromisoformat(f"{at}Z" if in_sqlite else at), *rest])
    except ValueError:
        return None


def _expectation_faults(expect: str | None) -> Iterator[str]:
    if expect not in (None, chain.GENESIS) and not LogEntry.objects.filter(hash=expect).exists():
        message = _("The hash %(hash)s is not in the log. It was cut short or rewritten, or this is another record.")
        yield message % {"hash": expect}


def _record_faults(model: type[Record]) -> Iterator[str]:
    """Walk the table and the log side by side, both in order of id."""
    names = [field.name for field in logged_fields(model)]
    rows = model._base_manager.order_by("pk").values_list("pk", *names).iterator(chunk_size=500)
    logged = replayed_states(model, LogEntry.objects.all(), "sequence")
    while True:
        row, entry = next(rows, None), next(logged, None)
        if row is None and entry is None:
            return
        if row is not None and (entry is None or row[0] < entry[0]):
            yield _("%(record)s is in the database, but not in the log.") % {"record": _name(model, row[0])}
        elif entry is not None and (row is None or entry[0] < row[0]):
            yield _("%(record)s is in the log, but not in the database.") % {"record": _name(model, entry[0])}
        elif row is not None and entry is not None:
            # Most values are equal as they stand, and need not be turned into a state.
            others = {name: value for name, value in zip(names, row[1:], strict=True) if value != entry[1].get(name)}
            stored = as_state(others)
            if differing := [name for name in others if stored.get(name) != entry[1].get(name)]:
                message = _("%(record)s differs from the log (last entry: %(number)s) in: %(fields)s.")
                yield message % {"record": _name(model, row[0]), "number": entry[2], "fields": ", ".join(differing)}


def _name(model: type[Record], pk: int) -> str:
    return f"{model.__name__} {pk}"


def _trigger_faults() -> Iterator[str]:
    for name in triggers.faulty():
        message = _("The trigger %(name)s is missing, switched off or altered. “topaas audit protect” puts it back.")
        yield message % {"name": name}
    for name in triggers.foreign():
        yield _("The trigger %(name)s is not one of ours, and could change what is stored.") % {"name": name}
