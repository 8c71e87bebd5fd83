"""Make sure of what was written."""

import errno
import os
from contextlib import suppress
from pathlib import Path


def sync_folder(folder: Path) -> None:
    """Make the names in it survive a power cut. Windows and some network drives cannot."""
    with suppress(OSError):
        descriptor = os.open(folder, os.O_RDONLY)
        try:
            os.fsync(descriptor)
        finally:
            os.close(descriptor)


def require_whole(path: Path, *, ending: bytes) -> None:
    """For a file from a library that does not report a failure of its last write, as OxiDD and lxml do not."""
    with path.open("rb") as file:
        file.seek(max(0, path.stat().st_size - len(ending)))
        if file.read() != ending:
            raise OSError(errno.ENOSPC, os.strerror(errno.ENOSPC))
