"""A disk that can be filled without filling the machine's."""

import errno
import subprocess
from contextlib import contextmanager, suppress

import psutil


class SmallDisk:
    """A tmpfs of its own."""

    def __init__(self, folder):
        self.folder = folder

    @contextmanager
    def full(self, processes=(), *, but_for=0):
        ballast = self.folder / "ballast"
        with ballast.open("wb", buffering=0) as file:
            try:
                while True:
                    file.write(bytes(2**20))
            except OSError as error:
                if error.errno != errno.ENOSPC:
                    raise
            file.truncate(file.tell() - but_for)
        try:
            yield
        finally:
            ballast.unlink()


class FileSizeLimit:
    """Where nothing can be mounted: the processes, and those that they start, cannot write far into any file."""

    def __init__(self, folder):
        self.folder = folder

    @contextmanager
    def full(self, processes=(), *, but_for=0):
        limits = {process: process.rlimit(psutil.RLIMIT_FSIZE) for process in processes}
        for process, (_soft, hard) in limits.items():
            process.rlimit(psutil.RLIMIT_FSIZE, (but_for, hard))
        try:
            yield
        finally:
            for process, limit in limits.items():
                with suppress(psutil.NoSuchProcess):
                    process.rlimit(psutil.RLIMIT_FSIZE, limit)


@contextmanager
def disk_at(folder):
    folder.mkdir(exist_ok=True)
    if subprocess.run(["mount", "-t", "tmpfs", "-o", "size=96m", "tmpfs", folder], capture_output=True).returncode:
        yield FileSizeLimit(folder)
        return
    try:
        yield SmallDisk(folder)
    finally:
        subprocess.run(["umount", "--lazy", folder], check=True)
