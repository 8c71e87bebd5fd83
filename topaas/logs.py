"""The log on standard error. It holds no secret and no user's text, and nothing can forge a line in it."""

import logging
import os
import re
import sqlite3
import traceback
from collections.abc import Iterator
from typing import Any

from topaas.errors import TopaasError
from topaas.i18n import gettext as _

_VARIABLE = "TOPAAS_LOG_LEVEL"
_LEVELS = ("debug", "info", "warning", "error")
_METHODS = {"GET", "HEAD", "OPTIONS", "POST", "PUT", "PATCH", "DELETE"}
# The parts of our own paths. Every one-time link and token is longer.
_PLAIN_SEGMENT = re.compile(r"[a-z0-9.-]{0,30}")
_MOST_SEGMENTS = 10
_AFTER_EXCEPTION_TYPE = re.compile(r"(Traceback .*\n(?: .*\n)*[\w.]*)(?s:.*)")
# By name, because Django and each database driver have a class of their own.
_OUTAGES = {"OperationalError", "InterfaceError"}


def level() -> int:
    name = os.environ.get(_VARIABLE, "").strip().lower() or "warning"
    if name not in _LEVELS:
        message = _("%(variable)s must be one of: %(choices)s.")
        raise TopaasError(message % {"variable": _VARIABLE, "choices": ", ".join(_LEVELS)})
    return logging.getLevelNamesMapping()[name.upper()]


def default_to(name: str) -> None:
    """For this process and those that it starts. Call it before Django starts."""
    os.environ[_VARIABLE] = os.environ.get(_VARIABLE, "").strip() or name


def configuration() -> dict[str, Any]:
    return {
        "version": 1,
        "disable_existing_loggers": False,
        "formatters": {"discreet": {"()": DiscreetFormatter}},
        "handlers": {"stderr": {"class": "logging.StreamHandler", "formatter": "discreet", "level": level()}},
        # Below warnings, libraries tell addresses and queries.
        "root": {"handlers": ["stderr"], "level": "WARNING"},
        "loggers": {
            **{name: {"level": level()} for name in ("topaas", "assessments", "faulttree")},
            "django": {"level": "WARNING"},
            # A 4xx has its line in the request log.
            "django.request": {"level": "ERROR"},
            # Axes warns at every wrong password; the locks are in the audit log.
            "axes": {"level": "ERROR"},
        },
    }


def for_granian() -> dict[str, Any]:
    """Its messages go to our handler, not to one of its own on standard output."""
    return {"handlers": {}, "loggers": {"_granian": {"propagate": True}}}


def request_line(method: str | None, path: str) -> str:
    segments = path.split("/")[: _MOST_SEGMENTS + 1]
    plain = "/".join(segment if _PLAIN_SEGMENT.fullmatch(segment) else "*" for segment in segments)
    return f"{method if method in _METHODS else '*'} {plain}"


def traceback_text(error: BaseException) -> str:
    """Every line is indented, so none passes for an entry of its own."""
    return "\n".join(f"  {_one_line(line)}" for line in _traceback_lines(error, set()))


class DiscreetFormatter(logging.Formatter):
    def format(self, record: logging.LogRecord) -> str:
        time = self.formatTime(record, "%Y-%m-%dT%H:%M:%S%z")
        line = f"{time} {record.levelname} {record.name}: {_one_line(_message(record))}"
        error = record.exc_info[1] if record.exc_info else None
        # Django logs a request that it refuses as suspicious with a traceback, though nothing broke.
        return f"{line}\n{traceback_text(error)}" if error and not record.name.startswith("django.security.") else line


def _message(record: logging.LogRecord) -> str:
    if record.name.startswith("_granian") and level() > logging.DEBUG:
        # When a streamed answer fails, Granian writes the traceback into its message.
        return _AFTER_EXCEPTION_TYPE.sub(r"\1", record.getMessage())
    request: Any = getattr(record, "request", None)
    if not hasattr(request, "path"):
        return record.getMessage()
    # Django's own message has the whole path, and may quote a header.
    line = f"{request_line(request.method, request.path)} {getattr(record, 'status_code', '-')}"
    if record.name == "django.security.csrf" and isinstance(record.args, tuple):
        return f"{line}: {str(record.args[0]).partition(' - ')[0]}"
    return line


def _traceback_lines(error: BaseException, seen: set[int]) -> Iterator[str]:
    seen.add(id(error))
    cause = error.__cause__ or (None if error.__suppress_context__ else error.__context__)
    if cause and id(cause) not in seen:
        yield from _traceback_lines(cause, seen)
    yield "Traceback (most recent call last):"
    yield from "".join(traceback.format_tb(error.__traceback__)).splitlines()
    name = f"{type(error).__module__}.{type(error).__qualname__}".removeprefix("builtins.")
    yield f"{name}: {detail}" if (detail := _detail(error)) else name


def _detail(error: BaseException) -> str | None:
    """An exception's message often quotes its input. Only those about the machine are sure not to."""
    if level() == logging.DEBUG:
        return str(error)
    if isinstance(error, OSError):
        return os.strerror(error.errno) if isinstance(error.errno, int) else None
    if isinstance(error, ImportError) or type(error).__name__ in _OUTAGES:
        return str(error).partition("\n")[0]
    return getattr(error, "sqlite_errorname" if isinstance(error, sqlite3.Error) else "sqlstate", None)


def _one_line(text: str) -> str:
    return text if text.isprintable() else "".join(one if one.isprintable() else ascii(one)[1:-1] for one in text)
