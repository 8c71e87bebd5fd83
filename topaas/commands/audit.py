import argparse
import sys

from django.db import connection

from topaas.errors import TopaasError
from topaas.i18n import gettext as _
from topaas.startup import check_database, is_up_to_date, start_django


def add_arguments(parser: argparse.ArgumentParser) -> None:
    actions = parser.add_subparsers(dest="action", required=True)
    verify = actions.add_parser("verify", help=_("check the record and print the head hash"))
    verify.add_argument("--expect", metavar="HASH", help=_("an earlier head hash that must still be in the log"))
    actions.add_parser("protect", help=_("put missing database triggers back, and log that"))


def run(arguments: argparse.Namespace) -> None:
    _open_without_changing()
    if arguments.action == "verify":
        _verify(arguments.expect)
    else:
        _protect()


def _open_without_changing() -> None:
    """A check must not create or migrate what it checks: a wrong folder would pass as an empty record."""
    start_django()
    check_database()
    from topaas.audit.models import LogEntry
    from topaas.backup.saving import database_name

    if LogEntry._meta.db_table not in connection.introspection.table_names():
        message = _("The database %(database)s has no audit log. Check TOPAAS_HOME and DATABASE_URL.")
        raise TopaasError(message % {"database": database_name()})
    if not is_up_to_date():
        raise TopaasError(_("The database is not up to date with this release. Run “topaas migrate” first."))


def _verify(expect: str | None) -> None:
    from topaas.audit.verification import verify

    verdict = verify(expect)
    if not verdict.intact:
        raise TopaasError("\n".join([_("The record is NOT intact."), *verdict.problems]))
    print(_("The record is intact. Log entries: %(count)s. Head hash:") % {"count": verdict.entries}, file=sys.stderr)
    print(verdict.head)


def _protect() -> None:
    from topaas.audit import triggers
    from topaas.audit.writing import log_event, write_transaction

    with write_transaction():
        if faulty := triggers.faulty():
            triggers.install()
            log_event(None, "audit.triggers_restored", note=", ".join(faulty))
    print(_("Triggers put back: %(count)s.") % {"count": len(faulty)}, file=sys.stderr)
