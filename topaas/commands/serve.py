import argparse
import logging

from django.db import connection

from topaas import __version__, home, logs, server
from topaas.i18n import gettext as _
from topaas.startup import open_database

logger = logging.getLogger("topaas.server")


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--host", default="127.0.0.1", help=_("the address to listen on (default: 127.0.0.1)"))
    server.add_port_argument(parser)
    parser.add_argument("--no-worker", action="store_true", help=_("leave the runs to “topaas worker”"))


def run(arguments: argparse.Namespace) -> None:
    logs.default_to("info")
    ip_address = server.claim_address(arguments.host, arguments.port)
    open_database()
    from topaas.accounts import links

    if path := links.setup_path():
        print(_("Create the administrator with this one-time link:"))
        print(home.site_address() + path)
    logger.info("TOPAAS %s starts on %s, port %s, with %s.", __version__, ip_address, arguments.port, connection.vendor)
    server.serve(ip_address, arguments.port, with_worker=not arguments.no_worker)
    logger.info("TOPAAS has stopped.")
