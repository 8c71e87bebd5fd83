"""Hold up or upset the real child processes of runs, from outside the product."""

import time

import psutil

from topaas.processes import is_alive

# Python loads it at every start. In a child it steps in just before the calculation is imported.
_SITECUSTOMIZE = """
import os, sys, time
from pathlib import Path

HERE = Path(__file__).parent

def step_in(event, arguments):
    if event == "import" and arguments[0] == "faulttree.studies.jobs":
        orders = (HERE / "orders").read_text()
        (HERE / f"{os.getpid()}.pid").touch()
        exec(orders)

def hold():
    while not (HERE / "released").exists():
        time.sleep(0.02)

if "faulttree.worker.inside" in sys.orig_argv:
    sys.addaudithook(step_in)
"""


class Children:
    """Put `folder` on PYTHONPATH."""

    def __init__(self, folder):
        self.folder = folder
        folder.mkdir()
        (folder / "sitecustomize.py").write_text(_SITECUSTOMIZE)
        self.will("")

    def will(self, code):
        """What each child from now on does first. `hold()` waits for `release`."""
        (self.folder / "orders").write_text(code)

    def release(self):
        (self.folder / "released").touch()

    def started(self):
        return [int(path.stem) for path in self.folder.glob("*.pid")]

    def alive(self):
        return [pid for pid in self.started() if is_running(pid)]


def is_running(pid):
    try:
        return is_alive(psutil.Process(pid))
    except psutil.NoSuchProcess:
        return False


def eventually(condition):
    """The limit only keeps a failing test from hanging."""
    deadline = time.monotonic() + 90
    while not (found := condition()):
        assert time.monotonic() < deadline, "It never happened."
        time.sleep(0.05)
    return found
