import shutil
import sys
import time
from collections.abc import Iterator
from contextlib import contextmanager

from faulttree.engine.limits import Progress
from topaas.columns import one_line
from topaas.i18n import gettext as _


@contextmanager
def terminal_progress(limit: float) -> Iterator[Progress | None]:
    """One line on standard error that rewrites itself, and only if somebody is watching."""
    if not sys.stderr.isatty():
        yield None
        return
    started, width, shown = time.monotonic(), shutil.get_terminal_size().columns - 1, False

    def show(stage: str) -> None:
        nonlocal shown
        shown = True
        clock = _("%(spent)s of at most %(limit)s s") % {
            "spent": int(time.monotonic() - started),
            "limit": f"{limit:g}",
        }
        print("\r" + f"[{clock}] {one_line(stage)}"[:width].ljust(width), end="", file=sys.stderr, flush=True)

    try:
        yield show
    finally:
        if shown:
            print("\r" + " " * width + "\r", end="", file=sys.stderr, flush=True)
