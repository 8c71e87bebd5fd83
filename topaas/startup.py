"""Start Django for a command."""

import os
import tempfile
from contextlib import suppress

import django
from django.core.management import CommandError, call_command, execute_from_command_line
from django.db import DatabaseError, connection
from django.db.migrations.executor import MigrationExecutor

from topaas import home
from topaas.errors import TopaasError
from topaas.i18n import gettext as _

UNLOGGED_DJANGO_COMMANDS = {"changepassword", "createsuperuser", "flush", "loaddata"}


def start_django() -> None:
    os.environ.setdefault("DJANGO_SETTINGS_MODULE", "topaas.settings")
    django.setup()
    # Python chooses the folder at its first use, and would then pass over one that is full, or find none.
    with suppress(OSError):
        tempfile.gettempdir()


def open_database() -> None:
    """Start Django and bring the database up to date."""
    start_django()
    with home.setup_lock():
        check_database()
        if not is_up_to_date():
            _migrate("--verbosity=0", "--no-input", "--skip-checks")


def is_up_to_date() -> bool:
    executor = MigrationExecutor(connection)
    return not executor.migration_plan(executor.loader.graph.leaf_nodes())


def _migrate(*options: str) -> None:
    """All or nothing, so that a kill cannot leave the triggers lifted; and in turn with servers on other hosts."""
    from topaas.audit.writing import write_transaction

    # SQLite migrates only with its foreign keys off, and cannot switch them inside a transaction.
    with connection.constraint_checks_disabled(), write_transaction():
        if connection.vendor == "postgresql":
            # It will not alter a table while the transaction has foreign keys left to check.
            with connection.cursor() as cursor:
                cursor.execute("SET CONSTRAINTS ALL IMMEDIATE")
        try:
            call_command("migrate", *options)
        except CommandError as error:
            raise TopaasError(str(error)) from None


def check_database() -> None:
    try:
        connection.ensure_connection()
    except DatabaseError as error:
        message = _("Cannot open the database: %(cause)s\nCheck DATABASE_URL and TOPAAS_HOME.")
        raise TopaasError(message % {"cause": str(error).strip()}) from None


def run_django_command(words: list[str]) -> None:
    if words[0] in UNLOGGED_DJANGO_COMMANDS or words[0].startswith("axes_reset"):
        message = _("“%(command)s” would write past the audit log. For accounts, use “topaas user”.")
        raise TopaasError(message % {"command": words[0]})
    start_django()
    if words[0] == "migrate" and not {"-h", "--help"} & set(words):
        with home.setup_lock():
            check_database()
            _migrate(*words[1:])
    else:
        execute_from_command_line(["topaas", *words])
