"""Run a command with DATABASE_URL set to a throw-away PostgreSQL: python -m tests.postgresql COMMAND..."""

import os
import shutil
import subprocess
import sys
import tempfile
from contextlib import contextmanager
from pathlib import Path
from urllib.parse import quote


def find_programs():
    """Debian keeps the server's programs off the PATH."""
    installed = sorted(Path("/usr/lib/postgresql").glob("*/bin/pg_ctl"), key=lambda path: float(path.parts[-3]))
    found = shutil.which("pg_ctl") or (installed[-1] if installed else None)
    return found and Path(found).resolve().parent


class Server:
    """Reached through a socket in its own folder, so that several can run at once."""

    def __init__(self, folder):
        self.folder, self.programs = folder, find_programs()
        if not self.programs:
            raise SystemExit("PostgreSQL is not installed: pg_ctl was not found.")
        self.url = f"postgresql://postgres@/postgres?host={quote(str(folder))}"
        # PostgreSQL refuses to run as root.
        self.user = "nobody" if os.geteuid() == 0 else None
        if self.user:
            shutil.chown(folder, self.user)
        self._run("initdb", "--username=postgres", "--auth=trust", "--encoding=UTF8", "--locale=C.UTF-8", "--no-sync")

    def start(self):
        self._run("pg_ctl", "start", "--log", self.folder / "log", "--options", f"-h '' -k '{self.folder}'")

    def stop(self):
        self._run("pg_ctl", "stop")

    def _run(self, program, *words):
        command = [self.programs / program, "--pgdata", self.folder / "data", *words]
        subprocess.run(command, user=self.user, cwd=self.folder, check=True, stdout=subprocess.DEVNULL)


@contextmanager
def postgresql_server():
    with tempfile.TemporaryDirectory(prefix="topaas-pg-") as folder:
        server = Server(Path(folder))
        server.start()
        try:
            yield server
        finally:
            server.stop()


if __name__ == "__main__":
    with postgresql_server() as server:
        status = subprocess.call(sys.argv[1:], env=os.environ | {"DATABASE_URL": server.url})
    sys.exit(status)
