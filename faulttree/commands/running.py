"""What the commands that use the engine share."""

import argparse
import os
import sys
from collections.abc import Iterator
from contextlib import contextmanager

from faulttree.engine.limits import work_left_behind
from topaas.columns import for_terminal
from topaas.errors import TopaasError
from topaas.i18n import gettext as _
from topaas.notation import parse_number, refuse_ambiguous


def number_argument(text: str) -> float:
    try:
        refuse_ambiguous(text)
        number = parse_number(text)
    except ValueError as error:
        raise argparse.ArgumentTypeError(str(error)) from None
    if not 0 <= number <= 1e15:
        raise argparse.ArgumentTypeError(_("Give a number from 0 to 1e15."))
    return number


@contextmanager
def ending_at_once() -> Iterator[None]:
    """If a thread is left inside OxiDD, which could crash Python's orderly shutdown."""
    try:
        yield
    except (TopaasError, KeyboardInterrupt) as error:
        if work_left_behind():
            print(for_terminal(error), file=sys.stderr)
            _leave(130 if isinstance(error, KeyboardInterrupt) else 1)
        raise
    if work_left_behind():
        _leave(0)


def _leave(status: int) -> None:
    sys.stdout.flush()
    sys.stderr.flush()
    os._exit(status)
