"""An installation with the scene in its database, and the processes that serve it."""

import json
import subprocess
import sys
from contextlib import suppress
from pathlib import Path
from types import SimpleNamespace

import psutil

from tests.children import eventually, is_running
from tests.faults.clients import Browser, Program
from tests.installed.conftest import Installation

SECRET_KEY = "only for the tests of faults"


class Site(Installation):
    def __init__(self, folder, scene=None, **environment):
        super().__init__(folder, **{"TOPAAS_SECRET_KEY": SECRET_KEY, **environment})
        self.scene, self.home = scene, Path(self.environment["TOPAAS_HOME"])

    def set_scene(self):
        command = [sys.executable, "-m", "tests.faults.scene"]
        printed = subprocess.check_output(command, env=self.environment, cwd=Path(__file__).parents[2])
        self.scene = SimpleNamespace(**json.loads(printed))

    def twin(self, name, **environment):
        """The same database and data folder, for another process with a log of its own."""
        return Site(self.folder / name, self.scene, **self.environment | environment)

    def api(self):
        return Program(self.address, self.scene.token)

    def browser(self):
        return Browser(self.address, self.scene.sessions[0])

    def log(self, command="serve"):
        return (self.folder / f"{command}.log").read_text(encoding="utf-8")

    def processes(self):
        server = psutil.Process(self.server.pid)
        return [server, *server.children(recursive=True)]

    def web_processes(self):
        return children_with("serve", self.server)

    def workers(self):
        return children_with("worker", self.server)

    def assert_intact(self):
        verified = self.run("audit", "verify")
        assert verified.returncode == 0, verified.stderr


def assert_all_end(processes):
    try:
        eventually(lambda: not any(is_running(process.pid) for process in processes))
    finally:
        for process in processes:
            if process.is_running():
                process.kill()


def children_with(word, parent):
    """Those that are alive, and have the word on their command line."""
    found = []
    for child in psutil.Process(parent.pid).children():
        with suppress(psutil.NoSuchProcess):
            if word in child.cmdline():
                found.append(child)
    return found
