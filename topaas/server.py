"""Run the web server."""

import argparse
import os
import socket
import sys
from contextlib import ExitStack

from django.db import connections
from granian import Granian
from granian.constants import Interfaces
from granian.log import LogLevels

from topaas import home, logs, web_process
from topaas.errors import TopaasError
from topaas.i18n import gettext as _
from topaas.supervisor import supervised_worker

PROCESSES = 1 if sys.platform == "win32" else 2
_EVERY_INTERFACE = {"0.0.0.0", "::"}
_THREADS_PER_PROCESS = 4
_SECONDS_TO_FINISH = 30


def add_port_argument(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--port", type=int, default=8000, help=_("the port to listen on (default: 8000)"))


def claim_address(host: str, port: int) -> str:
    """Check that the port is free and accept the host's names. Call it before Django starts.

    Returns the IP address to listen on.
    """
    try:
        family = socket.AF_INET6 if ":" in host else socket.AF_INET
        if not 0 < port < 65536:
            raise OSError(0, _("a port lies between 1 and 65535"))
        # Granian would quietly share a port with another Granian, and so split the requests over two databases.
        with socket.create_server((host, port), family=family) as probe:
            ip_address: str = probe.getsockname()[0]
    except OSError as error:
        message = _("Cannot listen on %(host)s, port %(port)s: %(cause)s. Choose another with --port.")
        raise TopaasError(message % {"host": host, "port": port, "cause": error.strerror}) from None
    name = socket.gethostname() if host in _EVERY_INTERFACE else f"[{host}]" if ":" in host else host
    os.environ["TOPAAS_HOSTS"] = f"{os.environ.get('TOPAAS_HOSTS', '')},{name}"
    home.remember_address(f"http://{name}:{port}")
    return ip_address


def serve(ip_address: str, port: int, *, with_worker: bool = True) -> None:
    """Serve until SIGINT or SIGTERM."""
    from topaas import sharing

    sharing.warn_of_differences()
    # The server forks; its children must not inherit open connections.
    connections.close_all()
    print(_("TOPAAS is at %(address)s/ (stop it with Ctrl+C)") % {"address": home.site_address()})
    web_server = Granian(
        "topaas.wsgi:application",
        address=ip_address,
        port=port,
        interface=Interfaces.WSGI,
        workers=PROCESSES,
        blocking_threads=_THREADS_PER_PROCESS,
        websockets=False,
        respawn_failed_workers=True,
        workers_kill_timeout=_SECONDS_TO_FINISH,
        log_level=LogLevels.warning,
        log_dictconfig=logs.for_granian(),
    )
    web_process.hear_signals_from_birth()
    with ExitStack() as stack:
        if with_worker:
            # Once Granian handles the signals, so that none can end the server and leave the worker.
            web_server.on_startup(lambda: stack.enter_context(supervised_worker(lambda: web_server.interrupt_signal)))
        try:
            web_server.serve(target_loader=web_process.load_application, wrap_loader=False)
        except SystemExit:
            # When all processes get the signal at once, Granian may take the first one to end for a crash.
            if not web_server.interrupt_signal:
                raise
