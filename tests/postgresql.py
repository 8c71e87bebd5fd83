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


@contextmanager
def postgresql_url():
    """The server is reached through a socket in its own folder, so that several can run at once."""
    if not (programs := find_programs()):
        raise SystemExit("PostgreSQL is not installed: pg_ctl was not found.")
    user = "nobody" if os.geteuid() == 0 else None  # PostgreSQL refuses to run as root
    with tempfile.TemporaryDirectory(prefix="topaas-pg-") as folder:

        def run(program, *words):
            command = [programs / program, "--pgdata", "data", *words]
            subprocess.run(command, user=user, cwd=folder, check=True, stdout=subprocess.DEVNULL)

        if user:
            shutil.chown(folder, user)
        run("initdb", "--username=postgres", "--auth=trust", "--encoding=UTF8", "--locale=C.UTF-8", "--no-sync")
        run("pg_ctl", "start", "--log", "log", "--options", f"-h '' -k '{folder}'")
        try:
            yield f"postgresql://postgres@/postgres?host={quote(folder)}"
        finally:
            run("pg_ctl", "stop")


if __name__ == "__main__":
    with postgresql_url() as url:
        status = subprocess.call(sys.argv[1:], env=os.environ | {"DATABASE_URL": url})
    sys.exit(status)
