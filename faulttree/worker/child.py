"""Work out one job in a child process, under limits on time and memory."""

import logging
import subprocess
import tempfile
import time
from collections.abc import Callable, Mapping
from concurrent.futures import ThreadPoolExecutor, wait
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import psutil
from django.conf import settings

from faulttree.worker import mailbox
from topaas import processes
from topaas.errors import TopaasError
from topaas.i18n import gettext_noop
from topaas.multilingual import Texts, in_current_language, in_every_language
from topaas.outages import outage_behind

logger = logging.getLogger(__name__)

OnTick = Callable[[Texts], None]
"""Called a few times a second with the latest progress, which is empty at first. It raises to end the child."""

UNEXPECTED = gettext_noop("The calculation stopped unexpectedly. The server's log has the details.")
_NO_ROOM = gettext_noop("The calculation was stopped: the server's temporary folder is full.")
_TOO_LONG = gettext_noop("The calculation was stopped: it went past the time limit of %(seconds)s s.")
_TOO_LARGE = gettext_noop("The calculation was stopped: it went past the memory limit of %(megabytes)s MB.")

_TICK_SECONDS = 0.25
_WATCH_SECONDS = 0.025
# The engine keeps to the time limit itself, and then gives bounds. It also has to start, read and write.
GRACE_SECONDS, _GRACE_SHARE = 5, 0.25


class JobError(TopaasError):
    def __init__(self, texts: Texts) -> None:
        super().__init__(in_current_language(texts))
        self.texts = texts


@dataclass(frozen=True)
class Answer:
    result: dict[str, Any]
    product_version: str
    """The child's: after an upgrade it is newer than that of a worker that was left running."""


def work_out(job: Mapping[str, Any], *, seconds: float | None = None, on_tick: OnTick | None = None) -> dict[str, Any]:
    """Raises TopaasError. Any thread may call it, and it leaves no process behind."""
    return ask_child(job, seconds=seconds, on_tick=on_tick).result


def ask_child(job: Mapping[str, Any], *, seconds: float | None = None, on_tick: OnTick | None = None) -> Answer:
    seconds, megabytes = seconds or settings.RUN_SECONDS, settings.RUN_MB
    try:
        with tempfile.TemporaryDirectory(prefix="topaas-run-", ignore_cleanup_errors=True) as name:
            folder = Path(name)
            mailbox.post(folder, "request", {"job": job, "seconds": seconds, "megabytes": megabytes})
            status = _attend(folder, seconds, megabytes, on_tick)
            answer = mailbox.read(folder, "answer")
    except OSError as error:
        if outage_behind(error):
            raise JobError(in_every_language(_NO_ROOM)) from None
        logger.exception("Cannot run a calculation.")
        raise JobError(in_every_language(UNEXPECTED)) from None
    if status == mailbox.NO_ROOM:
        raise JobError(in_every_language(_NO_ROOM))
    if answer is None:
        logger.error("A calculation ended with status %s and no answer.", status)
        raise JobError(in_every_language(UNEXPECTED))
    if "failure" in answer:
        raise JobError(answer["failure"])
    return Answer(**answer)


def _attend(folder: Path, seconds: float, megabytes: int, on_tick: OnTick | None) -> int:
    # The limits get a thread of their own, so that they hold while a tick waits for the database.
    with ThreadPoolExecutor(1, "limits") as thread:
        child = processes.start_module("faulttree.worker.inside", str(folder))
        try:
            watch = thread.submit(_hold_to_limits, child, folder, seconds, megabytes)
            while wait([watch], _TICK_SECONDS).not_done:
                if on_tick:
                    on_tick(mailbox.read(folder, "progress") or {})
        finally:
            processes.end(child)
    if failure := watch.result():
        raise JobError(failure)
    return child.returncode


def _hold_to_limits(child: subprocess.Popen[bytes], folder: Path, seconds: float, megabytes: int) -> Texts | None:
    """Returns once the child has ended; with the reason, if it had to be killed."""
    deadline, pid = time.monotonic() + seconds * (1 + _GRACE_SHARE) + GRACE_SECONDS, None
    while child.poll() is None:
        # Not `child.pid`: in a virtual environment on Windows that is only a launcher.
        pid = pid or mailbox.read(folder, "pid")
        if pid and _resident_bytes(pid) > megabytes * 2**20:
            child.kill()
            return in_every_language(_TOO_LARGE, megabytes=megabytes)
        if time.monotonic() > deadline:
            child.kill()
            return in_every_language(_TOO_LONG, seconds=f"{seconds:g}")
        time.sleep(_WATCH_SECONDS)
    return None


def _resident_bytes(pid: int) -> int:
    with suppress(psutil.NoSuchProcess):
        return psutil.Process(pid).memory_info().rss
    return 0
