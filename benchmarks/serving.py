"""A real `topaas serve` on loopback, to measure."""

import http.client
import os
import socket
import subprocess
import sys
import time
from collections.abc import Iterator, Mapping
from contextlib import closing, contextmanager, suppress
from pathlib import Path

TOPAAS = [sys.executable, "-m", "topaas"]


def own_environment(folder: str | Path, **settings: str) -> dict[str, str]:
    """Never a real database: nothing can be deleted from one."""
    inherited = {key: value for key, value in os.environ.items() if not key.startswith(("DATABASE_", "TOPAAS_"))}
    return inherited | {"TOPAAS_HOME": str(folder), "DJANGO_SETTINGS_MODULE": "topaas.settings", **settings}


@contextmanager
def serving(environment: Mapping[str, str], *options: str, port: int | None = None) -> Iterator[int]:
    """Yields the port, once it answers."""
    port = port or _free_port()
    log = Path(environment["TOPAAS_HOME"], "server.log")
    words = [*TOPAAS, "serve", "--port", str(port), *options]
    with log.open("w") as output, subprocess.Popen(words, env=environment, stdout=output, stderr=output) as process:
        try:
            while not _answers(port):
                if process.poll() is not None:
                    raise SystemExit(log.read_text())
                time.sleep(0.1)
            yield port
        finally:
            process.terminate()


def request(port: int, path: str, headers: Mapping[str, str], body: str | None = None) -> bytes:
    """A POST if there is a body. Anything but success ends the benchmark."""
    with closing(http.client.HTTPConnection("127.0.0.1", port, timeout=120)) as connection:
        connection.request("GET" if body is None else "POST", path, body, dict(headers))
        response = connection.getresponse()
        content = response.read()
    if response.status >= 300:
        raise SystemExit(f"{path}: {response.status} {content[:2000].decode(errors='replace')}")
    return content


def _answers(port: int) -> bool:
    with suppress(OSError):
        return bool(request(port, "/health/", {}))
    return False


def _free_port() -> int:
    with socket.create_server(("127.0.0.1", 0)) as probe:
        return int(probe.getsockname()[1])
