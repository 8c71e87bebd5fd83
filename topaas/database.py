"""Which database to use, and how to connect to it."""

import os
from pathlib import Path
from typing import Any

import dj_database_url

from topaas.errors import TopaasError
from topaas.i18n import gettext as _

# Unless the address says otherwise. Without them, a host that has vanished holds a request for many minutes.
_TIME_LIMITS = {"connect_timeout": 10, "keepalives_idle": 10, "keepalives_interval": 5, "tcp_user_timeout": 30_000}


def database_settings(data_folder: Path) -> dict[str, Any]:
    url = os.environ.get("DATABASE_URL")
    return _postgresql(url) if url else _sqlite(data_folder)


def _sqlite(data_folder: Path) -> dict[str, Any]:
    return {
        "ENGINE": "django.db.backends.sqlite3",
        "NAME": data_folder / "topaas.sqlite3",
        "CONN_MAX_AGE": None,
        "OPTIONS": {
            # Writers queue at BEGIN; a deferred one would fail halfway when another got in first.
            "transaction_mode": "IMMEDIATE",
            "timeout": 30,
            "init_command": "PRAGMA journal_mode=WAL; PRAGMA synchronous=FULL",
        },
    }


def _postgresql(url: str) -> dict[str, Any]:
    try:
        parsed: dict[str, Any] = dict(dj_database_url.parse(url))
    except ValueError:
        parsed = {}
    if parsed.get("ENGINE") != "django.db.backends.postgresql" or not parsed["NAME"]:
        raise TopaasError(_("DATABASE_URL must look like postgresql://user:password@host:5432/database."))
    # A connection for each thread, tested at each request. psycopg's pool reconnects with ever longer waits, so
    # requests would go on failing for up to minutes after the database is back.
    options = _TIME_LIMITS | parsed.get("OPTIONS", {})
    return parsed | {"CONN_MAX_AGE": None, "CONN_HEALTH_CHECKS": True, "OPTIONS": options}
