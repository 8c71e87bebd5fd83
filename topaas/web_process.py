"""One of the processes that Granian starts to answer requests."""

import multiprocessing
import os
import signal
import sys
import threading
import weakref
from collections.abc import Callable
from typing import Any

from django.db.backends.base.base import BaseDatabaseWrapper
from django.db.backends.signals import connection_created

from topaas.processes import STOP_SIGNALS

_per_thread = threading.local()


def hear_signals_from_birth() -> None:
    """Call it in the server. A forked process has the server's handlers at first, and would miss a request to stop."""
    if sys.platform == "win32":
        return

    def unblock() -> None:
        signal.pthread_sigmask(signal.SIG_UNBLOCK, STOP_SIGNALS)

    def in_child() -> None:
        for number in STOP_SIGNALS:
            signal.signal(number, signal.SIG_DFL)
        unblock()

    os.register_at_fork(
        before=lambda: signal.pthread_sigmask(signal.SIG_BLOCK, STOP_SIGNALS),
        after_in_parent=unblock,
        after_in_child=in_child,
    )


def load_application() -> Callable[..., Any]:
    threading.Thread(target=_end_with_server, name="lifeline", daemon=True).start()
    connection_created.connect(_close_with_thread)
    from topaas.wsgi import application

    return application


def _end_with_server() -> None:
    """At once, so that the port is free for the next server."""
    if server := multiprocessing.parent_process():
        server.join()
        os._exit(1)


class _ThreadLife:
    """Is dropped when its thread ends."""


def _close_with_thread(connection: BaseDatabaseWrapper, **_: Any) -> None:
    """Granian ends idle threads. Their connections would stay open until the garbage collector came by."""
    _per_thread.life = _ThreadLife()
    weakref.finalize(_per_thread.life, connection.connection.close).atexit = False
