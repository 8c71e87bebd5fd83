"""The child process: one job, without Django. Its argument is the folder of its mailbox."""

import gc
import os
import shutil
import signal
import sys
import tempfile
import threading
from contextlib import suppress
from pathlib import Path
from typing import Any

from faulttree.worker import mailbox
from topaas import __version__, i18n, logs
from topaas.errors import TopaasError
from topaas.multilingual import EveryLanguage, by_language
from topaas.outages import outage_behind

# What Python and the model take, and a node with its share of the caches and of the arrays that evaluate it.
_BASE_MB = 150
_BYTES_PER_NODE = 120
_FEWEST_NODES = 200_000


def main(folder: Path) -> None:
    # A service manager signals every process at once; the worker must get the chance to put the run back.
    signal.signal(signal.SIGTERM, signal.SIG_IGN)
    threading.Thread(target=_end_with_parent, args=(folder,), daemon=True).start()
    tempfile.tempdir = str(folder)  # so that a kill leaves no diagrams behind
    gc.set_threshold(200_000)  # a model is a great many objects without cycles
    i18n.delegate_to(EveryLanguage())
    try:
        mailbox.post(folder, "pid", os.getpid())
        mailbox.post(folder, "answer", _answer(folder, **mailbox.read(folder, "request")))
    except BaseException as error:
        if outage_behind(error):
            os._exit(mailbox.NO_ROOM)
        print(logs.traceback_text(error), file=sys.stderr, flush=True)
        os._exit(1)
    # At once: a thread that is still inside OxiDD could crash Python's orderly shutdown.
    os._exit(0)


def _answer(folder: Path, job: dict[str, Any], seconds: float, megabytes: int) -> dict[str, Any]:
    # Imported late, so that the parent is watched from the start.
    from faulttree.engine.limits import MOST_NODES, Limits
    from faulttree.studies.jobs import perform

    def report(stage: str) -> None:
        with suppress(OSError):
            mailbox.post(folder, "progress", by_language(stage))

    nodes = min(max((megabytes - _BASE_MB) * 2**20 // _BYTES_PER_NODE, _FEWEST_NODES), MOST_NODES)
    try:
        return {"result": perform(job, Limits(nodes, seconds), report), "product_version": __version__}
    except TopaasError as error:
        return {"failure": by_language(str(error))}


def _end_with_parent(folder: Path) -> None:
    """The parent holds the other end of standard input, and the system closes it however the parent ends."""
    # Through a copy: on Windows, a pending read of standard input itself stalls the loading of libraries.
    lifeline = os.dup(0)
    os.dup2(os.open(os.devnull, os.O_RDONLY), 0)
    os.read(lifeline, 1)
    shutil.rmtree(folder, ignore_errors=True)
    os._exit(1)


if __name__ == "__main__":
    main(Path(sys.argv[1]))
