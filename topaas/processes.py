"""Start a process that runs this same installation, whatever the working directory holds."""

import os
import signal
import subprocess
import sys
from pathlib import Path

import psutil

if sys.platform == "win32":
    STOP_SIGNALS = (signal.SIGINT, signal.SIGTERM, signal.SIGBREAK)
    # There, SIGTERM sent to another process kills it outright.
    _PLEASE_STOP, _OWN_GROUP = signal.CTRL_BREAK_EVENT, subprocess.CREATE_NEW_PROCESS_GROUP
else:
    STOP_SIGNALS = (signal.SIGINT, signal.SIGTERM)
    _PLEASE_STOP, _OWN_GROUP = signal.SIGTERM, 0

_ROOT = Path(__file__).parents[1]


def start_module(module: str, *arguments: str) -> subprocess.Popen[bytes]:
    """In a group of its own: Ctrl+C reaches only the caller, who decides how it ends."""
    environment = {"OPENBLAS_NUM_THREADS": "1", **os.environ}
    if (_ROOT / "manage.py").exists():  # a checkout, which need not be the one that is installed
        environment["PYTHONPATH"] = os.pathsep.join(filter(None, [str(_ROOT), os.environ.get("PYTHONPATH")]))
    return subprocess.Popen(
        [sys.executable, "-P", "-m", module, *arguments],
        stdin=subprocess.PIPE,
        env=environment,
        start_new_session=True,
        creationflags=_OWN_GROUP,
    )


def end(process: subprocess.Popen[bytes], *, patience: float = 0) -> None:
    """Give it so many seconds to stop by itself, and then kill it."""
    try:
        if patience:
            process.send_signal(_PLEASE_STOP)
            process.wait(patience)
    except subprocess.TimeoutExpired:
        pass
    finally:
        process.kill()
        process.communicate()


def is_alive(process: psutil.Process) -> bool:
    try:
        return process.is_running() and process.status() != psutil.STATUS_ZOMBIE
    except psutil.NoSuchProcess:
        return False
