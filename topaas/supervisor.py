"""Keep a worker going beside the web server."""

import logging
import os
import subprocess
import threading
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager

from topaas import processes

logger = logging.getLogger(__name__)

_SECONDS_TO_STOP = 10
_LONGEST_PAUSE = 30


@contextmanager
def supervised_worker(server_is_stopping: Callable[[], bool]) -> Iterator[None]:
    ended = threading.Event()

    def still_wanted_after(seconds: float) -> bool:
        return not ended.wait(seconds) and not server_is_stopping()

    # Started here, not in the thread: the server is about to fork, and must not do so halfway through a start.
    supervisor = threading.Thread(target=_supervise, args=(_start(), still_wanted_after), name="supervisor")
    supervisor.start()
    try:
        yield
    finally:
        ended.set()
        supervisor.join()


def _start() -> subprocess.Popen[bytes]:
    return processes.start_module("topaas", "worker", "--server", str(os.getpid()))


def _supervise(worker: subprocess.Popen[bytes], still_wanted_after: Callable[[float], bool]) -> None:
    started, pause = time.monotonic(), 0.5
    while still_wanted_after(0.25):
        if worker.poll() is None:
            continue
        # Ever more slowly, if it keeps dying at once.
        pause = min(2 * pause, _LONGEST_PAUSE) if time.monotonic() - started < _LONGEST_PAUSE else 1
        if not still_wanted_after(pause):
            break
        logger.warning("The worker ended with status %s; starting another.", worker.returncode)
        started = time.monotonic()
        try:
            ended, worker = worker, _start()
            processes.end(ended)
        except OSError:
            logger.exception("Cannot start a worker.")
    processes.end(worker, patience=_SECONDS_TO_STOP)
