import argparse
import sys

from topaas.errors import TopaasError
from topaas.i18n import gettext as _
from topaas.startup import open_database


def add_arguments(parser: argparse.ArgumentParser) -> None:
    actions = parser.add_subparsers(dest="action", required=True)
    verify = actions.add_parser("verify", help=_("check the record and print the head hash"))
    verify.add_argument("--expect", metavar="HASH", help=_("an earlier head hash that must still be in the log"))
    actions.add_parser("protect", help=_("put missing database triggers back, and log that"))


def run(arguments: argparse.Namespace) -> None:
    open_database()
    if arguments.action == "verify":
        _verify(arguments.expect)
    else:
        _protect()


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
