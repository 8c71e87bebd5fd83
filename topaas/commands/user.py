import argparse
import sys

from topaas import home
from topaas.i18n import gettext as _
from topaas.startup import open_database


def add_arguments(parser: argparse.ArgumentParser) -> None:
    actions = parser.add_subparsers(dest="action", required=True)
    add = actions.add_parser("add", help=_("create a user and print a one-time link to set the password"))
    add.add_argument("name")
    add.add_argument("--admin", action="store_true", help=_("make the user an administrator"))
    add.add_argument("--email", default="")
    add.add_argument("--full-name", default="")
    add.add_argument("--organisation", default="")
    link = actions.add_parser("link", help=_("print a new one-time link to set a user's password"))
    link.add_argument("name")


def run(arguments: argparse.Namespace) -> None:
    open_database()
    from topaas.accounts.services import users

    if arguments.action == "add":
        user = users.add_user(
            actor=None,
            username=arguments.name,
            is_admin=arguments.admin,
            email=arguments.email,
            full_name=arguments.full_name,
            organisation=arguments.organisation,
        )
    else:
        user = users.find_user(arguments.name)
    path = users.issue_password_link(actor=None, user=user)
    print(
        _("%(name)s can set a password with this link, once, within three days:") % {"name": user},
        file=sys.stderr,
    )
    print(home.site_address() + path)
