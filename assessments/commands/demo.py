import argparse
import os
import sys

from topaas import home, logs, server
from topaas.i18n import gettext as _
from topaas.startup import open_database


def add_arguments(parser: argparse.ArgumentParser) -> None:
    server.add_port_argument(parser)


def run(arguments: argparse.Namespace) -> None:
    # Invented examples must never reach a real record: nothing can be deleted from one.
    os.environ["TOPAAS_HOME"] = str(home.data_folder() / "demo")
    os.environ.pop("TOPAAS_URL", None)
    os.environ.pop("TOPAAS_HSTS_DAYS", None)
    logs.default_to("warning")
    if os.environ.pop("DATABASE_URL", None):
        print(_("The demo ignores DATABASE_URL and uses a database of its own."), file=sys.stderr)
    ip_address = server.claim_address("127.0.0.1", arguments.port)
    open_database()
    from assessments.demo import prepare_demo

    passwords = prepare_demo()
    print(_("The demo keeps its data in %(folder)s") % {"folder": home.data_folder()})
    print(_("Sign in with one of these usernames and passwords, which are new at every start:"))
    for username, password in passwords.items():
        print(f"  {username:<10}{password}")
    server.serve(ip_address, arguments.port)
