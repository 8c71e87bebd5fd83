"""Run the command as a user does. TOPAAS_PROGRAM points these tests at an installed wheel."""

import os
import socket
import subprocess
import sys
import time
import urllib.error
import urllib.request
from contextlib import contextmanager

import pytest

PROGRAM = [os.environ["TOPAAS_PROGRAM"]] if "TOPAAS_PROGRAM" in os.environ else [sys.executable, "-m", "topaas"]


def free_port():
    with socket.create_server(("127.0.0.1", 0)) as free:
        return free.getsockname()[1]


class Installation:
    def __init__(self, folder, **environment):
        folder.mkdir(exist_ok=True)
        self.folder, self.home = folder, folder / "data"
        inherited = {key: value for key, value in os.environ.items() if not key.startswith(("DJANGO_", "DATABASE_"))}
        self.environment = inherited | {"TOPAAS_HOME": str(self.home), **environment}
        self.opener = urllib.request.build_opener(urllib.request.ProxyHandler({}), urllib.request.HTTPCookieProcessor())

    def run(self, *words, **environment):
        return subprocess.run(
            [*PROGRAM, *map(str, words)],
            env=self.environment | environment,
            cwd=self.folder,
            capture_output=True,
            encoding="utf-8",
            timeout=120,
        )

    def fetch(self, path, body=None, **headers):
        request = urllib.request.Request(
            self.address + path, body, {k.replace("_", "-"): v for k, v in headers.items()}
        )
        try:
            with self.opener.open(request, timeout=60) as response:
                return response.status, response.read().decode(errors="replace")
        except urllib.error.HTTPError as error:
            return error.code, error.read().decode()

    @contextmanager
    def running(self, command, *options, status=0):
        """Yields the process and its log, and then stops it."""
        log = self.folder / f"{command}.log"
        with log.open("w") as output:
            words = [*PROGRAM, command, *options]
            process = subprocess.Popen(words, env=self.environment, cwd=self.folder, stdout=output, stderr=output)
        try:
            yield process, log
        finally:
            process.terminate()
            try:
                process.wait(timeout=60)
            finally:
                process.kill()
        assert process.returncode == status, log.read_text(encoding="utf-8")

    @contextmanager
    def serving(self, command, *options, status=0, port=None):
        """Yields what the server printed on starting."""
        self.port = port or free_port()
        self.address = f"http://127.0.0.1:{self.port}"
        with self.running(command, "--port", str(self.port), *options, status=status) as (self.server, log):
            while not self._healthy():
                assert self.server.poll() is None, log.read_text(encoding="utf-8")
                time.sleep(0.1)
            yield log.read_text(encoding="utf-8")

    def _healthy(self):
        try:
            status, body = self.fetch("/health/")
        except OSError:
            return False
        assert status == 200, body
        return True


@pytest.fixture
def topaas(tmp_path):
    return Installation(tmp_path)
