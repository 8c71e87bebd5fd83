"""Use the database from a process that outlives its connections."""

from collections.abc import Iterator
from contextlib import contextmanager

from django.db import InterfaceError, OperationalError, connection

OUTAGE = (OperationalError, InterfaceError)


@contextmanager
def borrowed_connection() -> Iterator[None]:
    """As at the end of a request: a broken connection is dropped, and one that seems sound is tested before use."""
    try:
        yield
    finally:
        if not connection.in_atomic_block:
            connection.close_if_unusable_or_obsolete()
