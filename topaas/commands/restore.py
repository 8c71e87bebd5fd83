import argparse
import signal
import sys
from pathlib import Path

from topaas import home
from topaas.backup.archive import open_archive
from topaas.errors import TopaasError
from topaas.i18n import gettext as _
from topaas.startup import check_database, start_django


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("file", metavar="FILE", type=Path, help=_("a file that “topaas backup” made"))


def run(arguments: argparse.Namespace) -> None:
    # Stopped by a service manager, clean up as after Ctrl-C.
    signal.signal(signal.SIGTERM, signal.default_int_handler)
    with open_archive(arguments.file) as archive:
        start_django()
        from topaas.backup.restoring import restore, verify_restored

        with home.setup_lock():
            check_database()
            restore(archive)
        verdict = verify_restored(archive)
    message = _("Restored %(file)s. Log entries: %(entries)s. Evidence files: %(files)s. Head hash:")
    counts = {"entries": verdict.entries, "files": len(archive.manifest.evidence)}
    print(message % {"file": arguments.file, **counts}, file=sys.stderr)
    print(verdict.head)
    if not verdict.intact:
        raise TopaasError(
            "\n".join([_("The backup was restored, but the record in it is NOT intact."), *verdict.problems])
        )
    print(_("The record is intact."), file=sys.stderr)
