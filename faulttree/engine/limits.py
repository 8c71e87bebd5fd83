"""Limits on size and time, and how work is held to them."""

import os
import sys
import threading
import time
from collections.abc import Callable
from dataclasses import dataclass
from typing import TypeVar

from topaas.errors import TopaasError
from topaas.i18n import gettext as _

T = TypeVar("T")
Progress = Callable[[str], None]

MOST_NODES = 2**30
# OxiDD recurses once for each variable, on the thread that calls it.
_STACK_BYTES = 128 * 2**20
_BYTES_PER_NODE = 120
_REPORT_SECONDS = 0.25
_WORKER = "topaas-analysis"


@dataclass(frozen=True)
class Limits:
    nodes: int = 24_000_000
    """In one decision diagram while it is built."""
    seconds: float = 60
    """For the whole analysis."""

    def __post_init__(self) -> None:
        if not 1 <= self.nodes <= MOST_NODES or not self.seconds > 0:
            raise TopaasError(
                _("The time limit must be above 0, and the node limit from 1 to %(most)s.") % {"most": MOST_NODES}
            )


class LimitError(TopaasError):
    """The work does not fit the limits."""


class NodeLimitError(LimitError):
    pass


class TimeLimitError(LimitError):
    pass


class TooManyCutSetsError(LimitError):
    """No option raises this limit, so it has a message of its own."""


@dataclass
class Budget:
    """What one piece of work may use."""

    nodes: int
    deadline: float
    progress: Progress | None = None

    @property
    def seconds_left(self) -> float:
        return self.deadline - time.monotonic()

    def share(self, part: float, nodes: int | None = None) -> "Budget":
        """A part of the time that is left."""
        deadline = time.monotonic() + part * self.seconds_left
        return Budget(min(self.nodes, nodes or self.nodes), deadline, self.progress)

    def check(self) -> None:
        if time.monotonic() >= self.deadline:
            raise TimeLimitError

    def run(self, stage: str, job: Callable[[], T]) -> T:
        """Do the job, or raise TimeLimitError at the deadline.

        One operation on a diagram cannot be interrupted, so the job gets a thread that can be left behind.
        That thread ends at its next `check`.
        """
        self.check()
        if self.progress:
            self.progress(stage)
        results: list[T] = []
        errors: list[BaseException] = []

        def work() -> None:
            try:
                results.append(job())
            except MemoryError:
                errors.append(NodeLimitError())
            except BaseException as error:
                errors.append(error)

        worker = _start(work)
        try:
            while worker.is_alive():
                self.check()
                worker.join(min(_REPORT_SECONDS, max(self.seconds_left, 0)))
                if self.progress and worker.is_alive():
                    self.progress(stage)
        except BaseException:
            self.deadline = min(self.deadline, time.monotonic())
            raise
        if errors:
            raise errors.pop()
        return results[0]


def affordable_nodes() -> int:
    """When OxiDD cannot get memory it ends the process, so a node limit must fit the machine."""
    if sys.platform == "win32":
        return MOST_NODES
    import resource

    memory = os.sysconf("SC_PHYS_PAGES") * os.sysconf("SC_PAGE_SIZE")
    address_space = resource.getrlimit(resource.RLIMIT_AS)[0]
    if address_space != resource.RLIM_INFINITY:
        memory = min(memory, address_space // 2)
    return memory // _BYTES_PER_NODE


def paced(progress: Progress) -> Progress:
    """Silent at first, and then at most a few times a second, however many small jobs there are."""
    due = time.monotonic() + _REPORT_SECONDS

    def report(stage: str) -> None:
        nonlocal due
        if time.monotonic() >= due:
            due = time.monotonic() + _REPORT_SECONDS / 2
            progress(stage)

    return report


def work_left_behind() -> bool:
    return any(thread.name == _WORKER for thread in threading.enumerate())


def _start(work: Callable[[], None]) -> threading.Thread:
    usual = threading.stack_size(_STACK_BYTES)
    try:
        worker = threading.Thread(target=work, name=_WORKER, daemon=True)
        worker.start()
    finally:
        threading.stack_size(usual)
    return worker
