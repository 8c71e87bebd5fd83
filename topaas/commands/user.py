import argparse
import sys

from topaas import home
from topaas.i18n import gettext as _
from topaas.startup import open_database


def add_arguments(parser: argparse.ArgumentParser) -> None:
    actions = parser.add_subparsers(dest="action", required=True)
    add = actions.add_parser("add", help=_("create a user, with a one-time link to set the password"))
    add.add_argument("name")
    add.add_argument("--admin", action="store_true", help=_("make the user an administrator"))
    add.add_argument("--email", default="")
    add.add_argument("--full-name", default="")
    add.add_argument("--organisation", default="")
    link = actions.add_parser("link", help=_("make a new one-time link to set a user's password"))
    link.add_argument("name")
    for command in (add, link):
        command.add_argument("--no-mail", action="store_true", help=_("print the link, even if it can be mailed"))
    unlock = actions.add_parser("unlock", help=_("lift the lock that wrong passwords put on an account"))
    unlock.add_argument("name")


def run(arguments: argparse.Namespace) -> None:
    open_database()
    from topaas.accounts.services import locks, password_links, users

    if arguments.action == "unlock":
        locks.unlock(actor=None, user=users.find_user(arguments.name))
        print(_("The account is unlocked."), file=sys.stderr)
        return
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
    delivery = password_links.deliver_link(actor=None, user=user, by_mail=not arguments.no_mail)
    if delivery.path is None:
        message = _("The link is mailed to %(address)s. It works once, within three days.")
        print(message % {"address": delivery.mailed_to}, file=sys.stderr)
        return
    if delivery.mail_error:
        print(delivery.mail_error, file=sys.stderr)
    print(
        _("%(name)s can set a password with this link, once, within three days:") % {"name": user},
        file=sys.stderr,
    )
    print(home.site_address() + delivery.path)
