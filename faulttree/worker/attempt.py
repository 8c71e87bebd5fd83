"""One attempt at a run, from the queue to its end."""

import logging
import threading
import time
from collections.abc import Callable
from contextlib import suppress
from typing import TypeVar

from faulttree.jobs import job_of
from faulttree.models import Run
from faulttree.worker import transitions
from faulttree.worker.child import UNEXPECTED, JobError, ask_child
from faulttree.worker.connection import OUTAGE, borrowed_connection
from topaas.multilingual import Texts, in_every_language

logger = logging.getLogger(__name__)
T = TypeVar("T")

stopping = threading.Event()
"""Set once this process is asked to stop."""

_BEAT_SECONDS = 2
_RETRY_SECONDS = 1


class _CalledOffError(Exception):
    """The worker is stopping, or the run is no longer this attempt's."""


def attempt(run_id: int) -> None:
    with borrowed_connection():
        run = transitions.start(run_id)
    if run is None:
        return
    try:
        _carry_out(run)
    except _CalledOffError:
        with borrowed_connection():
            transitions.put_back(run, counts=False)


def _carry_out(run: Run) -> None:
    try:
        answer = ask_child(_patiently(lambda: job_of(run)), on_tick=_Pulse(run))
        _patiently(lambda: transitions.finish(run, answer))
        return
    except _CalledOffError:
        raise
    except JobError as error:
        if stopping.is_set():  # the same signal may have hit a child that was just starting
            raise _CalledOffError from None
        failure = error.texts
    except Exception:
        logger.exception("Run %s failed.", run.pk)
        failure = in_every_language(UNEXPECTED)
    _patiently(lambda: transitions.fail(run, failure))


def _patiently(step: Callable[[], T]) -> T:
    """Wait out an outage, so that it costs no work."""
    while True:
        try:
            with borrowed_connection():
                return step()
        except OUTAGE as error:
            logger.warning("A run waits for the database: %s", error)
            if stopping.wait(_RETRY_SECONDS):
                raise _CalledOffError from None


class _Pulse:
    """Reads at every tick, but writes only news, or to show that it is alive."""

    def __init__(self, run: Run) -> None:
        self.run, self.due = run, time.monotonic() + _BEAT_SECONDS
        self.progress: Texts = {}

    def __call__(self, progress: Texts) -> None:
        with suppress(*OUTAGE), borrowed_connection():
            if stopping.is_set() or not transitions.still_ours(self.run).exists():
                raise _CalledOffError
            if progress != self.progress or time.monotonic() >= self.due:
                transitions.beat(self.run, progress)
                self.progress, self.due = progress, time.monotonic() + _BEAT_SECONDS
