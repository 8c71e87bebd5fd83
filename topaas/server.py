"""Run the web server."""

import argparse
import os
import socket
import sys
from contextlib import nullcontext

from django.db import connections
from granian import Granian
from granian.constants import Interfaces
from granian.log import LogLevels

from topaas import home
from topaas.database import THREADS_PER_PROCESS
from topaas.errors import TopaasError
from topaas.i18n import gettext as _
from topaas.supervisor import supervised_worker

PROCESSES = 1 if sys.platform == "win32" else 2
_EVERY_INTERFACE = {"0.0.0.0", "::"}
_LOG_TO_STDERR = {"handlers": {name: {"class": "logging.StreamHandler"} for name in ("console", "access")}}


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
    for connection in connections.all():
        # The server forks; its children must not inherit open connections.
        connection.close()
        if connection.vendor == "postgresql":
            connection.close_pool()  # type: ignore[attr-defined]
    print(_("TOPAAS is at %(address)s/ (stop it with Ctrl+C)") % {"address": home.site_address()})
    web_server = Granian(
        "topaas.wsgi:application",
        address=ip_address,
        port=port,
        interface=Interfaces.WSGI,
        workers=PROCESSES,
        blocking_threads=THREADS_PER_PROCESS,
        websockets=False,
        respawn_failed_workers=True,
        workers_kill_timeout=5,
        log_level=LogLevels.error,
        log_dictconfig=_LOG_TO_STDERR,
    )
    with supervised_worker() if with_worker else nullcontext():
        web_server.serve()
