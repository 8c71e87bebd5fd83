"""Start Django for a command."""

import os

import django
from django.core.management import call_command, execute_from_command_line
from django.db import DatabaseError, connection

from topaas import home
from topaas.errors import TopaasError
from topaas.i18n import gettext as _

UNLOGGED_DJANGO_COMMANDS = {"changepassword", "createsuperuser", "flush", "loaddata"}


def start_django() -> None:
    os.environ.setdefault("DJANGO_SETTINGS_MODULE", "topaas.settings")
    django.setup()


def open_database() -> None:
    """Start Django and bring the database up to date."""
    start_django()
    with home.setup_lock():
        check_database()
        call_command("migrate", verbosity=0, interactive=False, skip_checks=True)


def check_database() -> None:
    try:
        # Past the pool, which would hide the cause behind a time-out.
        with connection.wrap_database_errors:
            connection.Database.connect(**connection.get_connection_params()).close()  # type: ignore[attr-defined]
    except DatabaseError as error:
        message = _("Cannot open the database: %(cause)s\nCheck DATABASE_URL and TOPAAS_HOME.")
        raise TopaasError(message % {"cause": str(error).strip()}) from None


def run_django_command(words: list[str]) -> None:
    if words[0] in UNLOGGED_DJANGO_COMMANDS or words[0].startswith("axes_reset"):
        message = _("“%(command)s” would write past the audit log. For accounts, use “topaas user”.")
        raise TopaasError(message % {"command": words[0]})
    start_django()
    execute_from_command_line(["topaas", *words])
