"""`topaas worker`: do the runs that wait in the database."""

import argparse
import signal

import psutil

from topaas import logs
from topaas.errors import TopaasError
from topaas.i18n import gettext as _
from topaas.processes import STOP_SIGNALS, is_alive
from topaas.startup import start_django


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--at-once", type=int, default=2, metavar="N", help=_("how many runs at a time (default: 2)"))
    # The process id of the server that started this worker, and with which it ends.
    parser.add_argument("--server", type=int, help=argparse.SUPPRESS)


def run(arguments: argparse.Namespace) -> None:
    if arguments.at_once < 1:
        raise TopaasError(_("%(variable)s must be a whole number from 1 up.") % {"variable": "--at-once"})
    try:
        server = psutil.Process(arguments.server) if arguments.server else None
    except psutil.NoSuchProcess:
        return
    received: list[int] = []
    for number in STOP_SIGNALS:
        signal.signal(number, lambda number, _frame: received.append(number))
    logs.default_to("info")
    start_django()
    from faulttree.worker.loop import Worker

    Worker(arguments.at_once, wanted=lambda: not received and (server is None or is_alive(server))).work()
