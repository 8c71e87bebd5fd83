"""Stream a table out of the database, or into it."""

import json
from collections.abc import Iterable, Iterator
from itertools import islice
from typing import Any

from django.core.management.color import no_style
from django.db import DEFAULT_DB_ALIAS, connection, connections
from django.db.models import Model

from topaas.backup.values import Column, as_text, for_database, selected

_BATCH = 500


def columns_of(model: type[Model]) -> dict[str, Column]:
    return {field.attname: field for field in model._meta.local_fields if field.concrete and not field.generated}


def lines_of(model: type[Model]) -> Iterator[bytes]:
    encode = json.JSONEncoder(separators=(",", ":"), default=as_text).encode
    rows = model._base_manager.order_by("pk").values_list(*map(selected, columns_of(model).values()))
    for row in rows.iterator(chunk_size=_BATCH):
        yield encode(row).encode() + b"\n"


def load(model: type[Model], names: list[str], rows: Iterable[list[Any]]) -> None:
    """In plain SQL, so that no default, `auto_now` or signal changes a value."""
    # Not the `connection` proxy, which would be resolved again for every value.
    database = connections[DEFAULT_DB_ALIAS]
    columns = [columns_of(model)[name] for name in names]
    quote = database.ops.quote_name
    target = f"{quote(model._meta.db_table)} ({', '.join(quote(str(column.column)) for column in columns)})"
    prepared = (
        [for_database(column, value, database) for column, value in zip(columns, row, strict=True)] for row in rows
    )
    with database.cursor() as cursor:
        if database.vendor == "postgresql":
            with database.wrap_database_errors, cursor.copy(f"COPY {target} FROM STDIN") as copy:
                for row in prepared:
                    copy.write_row(row)
        else:
            # In batches: given a generator, Django keeps every row of it in memory.
            while batch := list(islice(prepared, _BATCH)):
                cursor.executemany(f"INSERT INTO {target} VALUES ({', '.join(['%s'] * len(columns))})", batch)


def reset_sequences(models: list[type[Model]]) -> None:
    with connection.cursor() as cursor:
        for statement in connection.ops.sequence_reset_sql(no_style(), models):
            cursor.execute(statement)
