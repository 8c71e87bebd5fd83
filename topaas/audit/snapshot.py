from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from contextvars import ContextVar

from django.db import connection, transaction

in_snapshot = ContextVar("in_snapshot", default=False)


@contextmanager
def read_snapshot() -> Iterator[None]:
    """Read the database as it is at one moment, without holding up writers. Do not write in it."""
    with ExitStack() as stack:
        stack.callback(in_snapshot.reset, in_snapshot.set(True))
        if connection.in_atomic_block:
            pass
        elif connection.vendor == "postgresql":
            stack.enter_context(transaction.atomic())
            with connection.cursor() as cursor:
                cursor.execute("SET TRANSACTION ISOLATION LEVEL REPEATABLE READ READ ONLY")
        else:
            connection.ensure_connection()
            stack.callback(setattr, connection, "transaction_mode", "IMMEDIATE")
            connection.transaction_mode = "DEFERRED"  # type: ignore[attr-defined]
            stack.enter_context(transaction.atomic())
        yield
