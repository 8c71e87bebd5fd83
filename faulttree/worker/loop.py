"""A worker's life: take runs, each in a thread that attends a child, until it is asked to stop."""

import logging
import os
import socket
import sys
import threading
import time
from collections.abc import Callable
from contextlib import suppress

from django.db import Error, connection

from faulttree.worker import queue, recovery
from faulttree.worker.attempt import stopping
from faulttree.worker.connection import borrowed_connection
from topaas.errors import TopaasError
from topaas.i18n import gettext as _
from topaas.startup import check_database, is_up_to_date

logger = logging.getLogger(__name__)

_POLL_SECONDS = 0.1
_RETRY_SECONDS = 1
_RECOVER_SECONDS = 2


class Worker:
    def __init__(self, at_once: int, wanted: Callable[[], bool]) -> None:
        self._at_once, self._wanted = at_once, wanted
        self._name = f"{socket.gethostname()}:{os.getpid()}"
        self._in_hand: dict[threading.Thread, int] = {}
        self._recovery_due = 0.0
        self._fit = False
        self._last_said = ""

    def work(self) -> None:
        try:
            while self._wanted():
                obstacle = self._turn()
                self._say(obstacle or _("The worker is ready for runs."))
                time.sleep(_RETRY_SECONDS if obstacle else _POLL_SECONDS)
        finally:
            stopping.set()
            for thread in self._in_hand:
                thread.join()

    def _turn(self) -> str | None:
        """Returns what keeps it from working, if anything does."""
        try:
            with borrowed_connection():
                if not self._fit:
                    _require_current_database()
                    self._fit = True
                self._take_runs()
        except TopaasError as error:
            return str(error)
        except Error as error:
            self._fit = False
            # The other workers were cut off too, and need time to show that they are alive.
            self._recovery_due = time.monotonic() + recovery.SILENCE.total_seconds()
            return _("The worker waits for the database: %(cause)s") % {"cause": str(error).strip()}
        return None

    def _take_runs(self) -> None:
        self._in_hand = {thread: run_id for thread, run_id in self._in_hand.items() if thread.is_alive()}
        if time.monotonic() >= self._recovery_due:
            recovery.recover(in_hand=set(self._in_hand.values()))
            self._recovery_due = time.monotonic() + _RECOVER_SECONDS
        while len(self._in_hand) < self._at_once and (run_id := queue.claim(self._name)):
            thread = threading.Thread(target=_do, args=(run_id,), name=f"run-{run_id}")
            thread.start()
            self._in_hand[thread] = run_id

    def _say(self, news: str) -> None:
        if news != self._last_said:
            self._last_said = news
            with suppress(OSError):  # the log may be on a full disk
                print(news, file=sys.stderr)


def _require_current_database() -> None:
    """A worker never migrates: one from a newer release would change the tables under a running server."""
    check_database()
    if not is_up_to_date():
        raise TopaasError(_("The worker waits until the database is up to date. “topaas serve” sees to that."))


def _do(run_id: int) -> None:
    try:
        queue.do_run.call(run_id)
    except Exception:
        logger.exception("Run %s is left to be recovered.", run_id)
    finally:
        connection.close()
