import argparse

from topaas.i18n import gettext as _
from topaas.startup import open_database


def add_arguments(parser: argparse.ArgumentParser) -> None:
    actions = parser.add_subparsers(dest="action", required=True)
    add = actions.add_parser("add", help=_("print a new API token for a user"))
    add.add_argument("name")
    add.add_argument("--label", default="topaas token add", help=_("what the token is for"))
    add.add_argument("--days", type=int, default=365, help=_("how long it is valid (default: 365)"))
    add.add_argument("--read-only", action="store_true", help=_("the token cannot change anything"))


def run(arguments: argparse.Namespace) -> None:
    open_database()
    from topaas.accounts.services import tokens, users

    _token, secret = tokens.create_token(
        actor=None,
        user=users.find_user(arguments.name),
        name=arguments.label,
        days=arguments.days,
        read_only=arguments.read_only,
    )
    print(secret)
