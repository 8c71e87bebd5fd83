"""The `topaas` command. Each subcommand is imported only when it is called, so start-up stays quick."""

import argparse
import gc
import io
import os
import sys
from collections.abc import Sequence
from importlib import import_module
from types import ModuleType

from topaas import __version__
from topaas.columns import for_terminal
from topaas.errors import TopaasError
from topaas.i18n import gettext as _
from topaas.i18n import gettext_noop

# Each module has `add_arguments(parser)` and `run(arguments)`, and starts Django itself if it needs to.
COMMANDS = {
    "serve": ("topaas.commands.serve", gettext_noop("Serve the pages and the API.")),
    "demo": (
        "assessments.commands.demo",
        gettext_noop("Serve the examples from a data folder of their own."),
    ),
    "worker": ("faulttree.commands.worker", gettext_noop("Do runs in the background, beside a server.")),
    "user": ("topaas.commands.user", gettext_noop("Add or unlock a user, or make a new password link.")),
    "token": ("topaas.commands.token", gettext_noop("Make an API token for a user.")),
    "audit": ("topaas.commands.audit", gettext_noop("Check that the record is intact.")),
    "backup": ("topaas.commands.backup", gettext_noop("Write the whole record, with its evidence, to one file.")),
    "restore": ("topaas.commands.restore", gettext_noop("Fill an empty database from a backup.")),
    "export": ("assessments.commands.export", gettext_noop("Write the assessments of all projects as CSV or XLSX.")),
    "score": ("assessments.commands.score", gettext_noop("Score the tasks in a sheet, without a database.")),
    "tree": ("faulttree.commands.tree", gettext_noop("Analyse a fault tree, without a database.")),
    "maintenance": (
        "faulttree.commands.maintenance",
        gettext_noop("Choose maintenance strategies, without a database."),
    ),
}


def main(argv: Sequence[str] | None = None) -> int:
    words = list(sys.argv[1:] if argv is None else argv)
    for stream in (sys.stdout, sys.stderr):
        # Windows pipes default to a code page without − and ⅓.
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="backslashreplace", line_buffering=True)
    # No command multiplies large matrices, and starting the threads for it slows every start.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    try:
        _dispatch(words)
    except TopaasError as error:
        print(for_terminal(error), file=sys.stderr)
        return 1
    except KeyboardInterrupt:
        return 130
    except BrokenPipeError:
        # The reader (`head`, say) has left; keep Python from failing again on its last flush.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 141
    except Exception as error:
        from topaas.outages import outage_behind

        if not (outage := outage_behind(error)):
            raise
        print(for_terminal(f"{outage} ({outage.cause})"), file=sys.stderr)
        return 1
    return 0


def _dispatch(words: list[str]) -> None:
    name = words[0] if words else "--help"
    if name.startswith("-"):
        _overview().parse_args(words or [name])
    elif name in COMMANDS:
        module_name, summary = COMMANDS[name]
        module = _import_quickly(module_name)
        parser = argparse.ArgumentParser(prog=f"topaas {name}", description=_(summary))
        module.add_arguments(parser)
        module.run(parser.parse_args(words[1:]))
    else:
        import_module("topaas.startup").run_django_command(words)


def _import_quickly(name: str) -> ModuleType:
    """What an import makes lives until the end, so the collector need not search it, now or on leaving."""
    gc.disable()
    try:
        return import_module(name)
    finally:
        gc.freeze()
        gc.enable()


def _overview() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="topaas", epilog=_("Django's own commands, such as migrate and check, work too.")
    )
    parser.add_argument("--version", action="version", version=f"topaas {__version__}")
    commands = parser.add_subparsers(metavar="COMMAND", required=True)
    for name, (_module, summary) in COMMANDS.items():
        commands.add_parser(name, help=_(summary))
    return parser
