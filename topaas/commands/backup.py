import argparse
import signal
import sys
from pathlib import Path

from topaas.backup.new_file import new_private_file
from topaas.errors import TopaasError
from topaas.i18n import gettext as _
from topaas.startup import check_database, open_database, start_django


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("file", metavar="FILE", type=Path, help=_("the file to make; it must not exist yet"))


def run(arguments: argparse.Namespace) -> None:
    # Stopped by a service manager, clean up as after Ctrl-C.
    signal.signal(signal.SIGTERM, signal.default_int_handler)
    start_django()
    from topaas.backup import saving

    check_database()
    # Before migrating, which would set up a database that was named by mistake.
    saving.require_records()
    open_database()
    with new_private_file(arguments.file) as file:
        manifest = saving.write_backup(file)
    message = _("Saved %(database)s to %(file)s. Log entries: %(entries)s. Evidence files: %(files)s. Head hash:")
    counts = {"entries": manifest.log_entries, "files": len(manifest.evidence)}
    print(message % {"database": saving.database_name(), "file": arguments.file, **counts}, file=sys.stderr)
    print(manifest.head)
    if manifest.missing_evidence:
        message = _(
            "The backup is NOT complete: these evidence files are missing or altered. Everything else was saved. "
            "Check TOPAAS_HOME, and run “topaas audit verify”."
        )
        raise TopaasError("\n".join([message, *manifest.missing_evidence]))
