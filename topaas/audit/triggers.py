"""Database triggers that refuse a change, written once for SQLite and PostgreSQL."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from typing import Literal

from django.db import connection, transaction

from topaas.audit.contributions import contributed

PREFIX = "topaas_"
# pg_trigger.tgtype: BEFORE (2), the event's bit, and FOR EACH ROW (1) where there are rows.
_POSTGRESQL_TYPE = {"INSERT": 7, "DELETE": 11, "UPDATE": 19, "TRUNCATE": 34}


@dataclass(frozen=True)
class Guard:
    table: str
    event: Literal["INSERT", "UPDATE", "DELETE", "TRUNCATE"]
    message: str
    when: str = "1 = 1"
    """SQL over OLD and NEW. Write IS DISTINCT FROM as such; older SQLite gets its own spelling."""

    @property
    def name(self) -> str:
        return f"{PREFIX}{self.table}_{self.event.lower()}"


def never_removed(table: str, message: str, key: str = "id", refuse_insert: str = "1 = 0") -> list[Guard]:
    # SQLite's INSERT OR REPLACE removes a row without firing its DELETE trigger.
    replaces = f"EXISTS (SELECT 1 FROM {table} WHERE {key} = NEW.{key})"
    return [
        Guard(table, "INSERT", message, f"{replaces} OR {refuse_insert}"),
        Guard(table, "DELETE", message),
        Guard(table, "TRUNCATE", message),
    ]


def install() -> None:
    tables = connection.introspection.table_names()
    with transaction.atomic(), connection.cursor() as cursor:
        remove()
        for guard in _guards():
            if guard.table in tables:
                cursor.execute(_postgresql(guard) if connection.vendor == "postgresql" else _sqlite(guard))


def remove() -> None:
    with connection.cursor() as cursor:
        for name in filter(lambda name: name.startswith(PREFIX), _installed()):
            postgresql = connection.vendor == "postgresql"
            cursor.execute(f'DROP FUNCTION IF EXISTS "{name}"() CASCADE' if postgresql else f'DROP TRIGGER "{name}"')


@contextmanager
def lifted() -> Iterator[None]:
    """One transaction without the triggers."""
    with transaction.atomic():
        remove()
        yield
        # PostgreSQL will not alter a table while it has foreign keys left to check.
        connection.check_constraints()
        install()


def faulty() -> list[str]:
    """The triggers that are missing, switched off or altered."""
    installed = _installed()
    return [guard.name for guard in _guards() if installed.get(guard.name) != _definition(guard)]


def foreign() -> list[str]:
    """Other triggers on the guarded tables. One could swallow or change a write."""
    ours = _guards()
    names, tables = {guard.name for guard in ours}, {guard.table for guard in ours}
    return [name for name, (table, *_rest) in _installed().items() if table in tables and name not in names]


def _guards() -> list[Guard]:
    guards = [guard for group in contributed("guards", "GUARDS") for guard in group]
    return [guard for guard in guards if guard.event != "TRUNCATE" or connection.vendor == "postgresql"]


def _installed() -> dict[str, tuple[object, ...]]:
    with connection.cursor() as cursor:
        if connection.vendor == "postgresql":
            cursor.execute(
                "SELECT tgname, relname, tgtype, prosrc, tgenabled IN ('O', 'A') AND tgqual IS NULL AND tgattr = ''"
                " FROM pg_trigger JOIN pg_class ON pg_class.oid = tgrelid JOIN pg_proc ON pg_proc.oid = tgfoid"
                " WHERE pg_table_is_visible(tgrelid) AND NOT tgisinternal"
            )
        else:
            cursor.execute("SELECT name, lower(tbl_name), sql FROM sqlite_master WHERE type = 'trigger'")
        return {name: tuple(rest) for name, *rest in cursor.fetchall()}


def _definition(guard: Guard) -> tuple[object, ...]:
    if connection.vendor == "postgresql":
        return guard.table, _POSTGRESQL_TYPE[guard.event], _function_body(guard), True
    return guard.table, _sqlite(guard)


def _sqlite(guard: Guard) -> str:
    when = guard.when.replace("IS DISTINCT FROM", "IS NOT")
    return (
        f"CREATE TRIGGER {guard.name} BEFORE {guard.event} ON {guard.table} WHEN {when}"
        f" BEGIN SELECT RAISE(ABORT, '{guard.message}'); END"
    )


def _postgresql(guard: Guard) -> str:
    each = "STATEMENT" if guard.event == "TRUNCATE" else "ROW"
    return (
        f"CREATE OR REPLACE FUNCTION {guard.name}() RETURNS trigger LANGUAGE plpgsql AS $${_function_body(guard)}$$;"
        f" DROP TRIGGER IF EXISTS {guard.name} ON {guard.table};"
        f" CREATE TRIGGER {guard.name} BEFORE {guard.event} ON {guard.table}"
        f" FOR EACH {each} EXECUTE FUNCTION {guard.name}()"
    )


def _function_body(guard: Guard) -> str:
    return (
        f"BEGIN IF {guard.when} THEN RAISE integrity_constraint_violation USING MESSAGE = '{guard.message}'; END IF;"
        f" RETURN {'OLD' if guard.event == 'DELETE' else 'NEW'}; END"
    )
