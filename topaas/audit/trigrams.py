"""For migrations: an index that serves `icontains` on PostgreSQL. Released migrations use this; keep what it does."""

import logging
from typing import Any

from django.db import DatabaseError, migrations, transaction

logger = logging.getLogger(__name__)


def trigram_index(table: str, *columns: str) -> migrations.RunPython:
    name = f"{table}_words"
    keys = ", ".join(f"upper({column}::text) gin_trgm_ops" for column in columns)

    def add(apps: Any, editor: Any) -> None:
        if editor.connection.vendor != "postgresql":
            return
        try:
            with transaction.atomic():
                editor.execute("CREATE EXTENSION IF NOT EXISTS pg_trgm")
                editor.execute(f"CREATE INDEX {name} ON {table} USING gin ({keys})")
        except DatabaseError as error:
            logger.warning("Searching %s will be slower, as it gets no index of trigrams: %s", table, error)

    def remove(apps: Any, editor: Any) -> None:
        editor.execute(f"DROP INDEX IF EXISTS {name}")

    return migrations.RunPython(add, remove)
