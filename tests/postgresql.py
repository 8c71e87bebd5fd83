"""Run a command with DATABASE_URL set to a throw-away PostgreSQL: python -m tests.postgresql COMMAND..."""

import os
import shutil
import subprocess
import sys
import tempfile
from contextlib import contextmanager
from pathlib import Path
from urllib.parse import quote

OWNER = "nobody" if os.geteuid() == 0 else None  # PostgreSQL refuses to run as root


def find_programs():
    """Debian keeps the server's programs off the PATH."""
    installed = sorted(Path("/usr/lib/postgresql").glob("*/bin/pg_ctl"), key=lambda path: float(path.parts[-3]))
    found = shutil.which("pg_ctl") or (installed[-1] if installed else None)
    return found and Path(found).resolve().parent


class PostgreSQL:
    """Reached through a socket in its own folder, so that several can run at once; with a port, also on loopback."""

    def __init__(self, programs, folder, port):
        self.programs, self.folder, self.port = programs, folder, port

    def url(self, database="postgres"):
        if self.port:
            return f"postgresql://postgres@127.0.0.1:{self.port}/{database}"
        return f"postgresql://postgres@/{database}?host={quote(self.folder)}"

    def start(self):
        address = f"-h 127.0.0.1 -p {self.port}" if self.port else "-h ''"
        self.run("pg_ctl", "start", "--log", "log", "--options", f"{address} -k '{self.folder}'")

    def stop(self, mode="fast"):
        """The mode `immediate` is a crash: the next start recovers from the write-ahead log."""
        self.run("pg_ctl", "stop", "--mode", mode)

    def run(self, program, *words):
        command = [self.programs / program, "--pgdata", "data", *words]
        subprocess.run(command, user=OWNER, cwd=self.folder, check=True, stdout=subprocess.DEVNULL)


@contextmanager
def running_postgresql(port=None):
    if not (programs := find_programs()):
        raise SystemExit("PostgreSQL is not installed: pg_ctl was not found.")
    with tempfile.TemporaryDirectory(prefix="topaas-pg-") as folder:
        if OWNER:
            shutil.chown(folder, OWNER)
        server = PostgreSQL(programs, folder, port)
        server.run("initdb", "--username=postgres", "--auth=trust", "--encoding=UTF8", "--locale=C.UTF-8", "--no-sync")
        server.start()
        try:
            yield server
        finally:
            server.stop("immediate")


@contextmanager
def postgresql_url():
    with running_postgresql() as server:
        yield server.url()


if __name__ == "__main__":
    with postgresql_url() as url:
        status = subprocess.call(sys.argv[1:], env=os.environ | {"DATABASE_URL": url})
    sys.exit(status)
