"""Tell a full disk or an absent database, which pass, from a fault in TOPAAS."""

import errno
import sqlite3

from topaas.errors import TopaasError
from topaas.i18n import gettext as _

_NO_ROOM = {errno.ENOSPC, errno.EDQUOT, errno.EFBIG}
# lxml, through which openpyxl writes its temporary files, gives only the name.
_NO_ROOM_IN_LXML = {"IO_ENOSPC", "IO_EFBIG"}
# SQLite says FULL only for ENOSPC in the database itself: not for a quota, or for the index of its log.
_NO_ROOM_IN_SQLITE = {sqlite3.SQLITE_FULL, sqlite3.SQLITE_IOERR_WRITE, sqlite3.SQLITE_IOERR_SHMSIZE}
_SQLITE_AWAY = {sqlite3.SQLITE_BUSY, sqlite3.SQLITE_IOERR, sqlite3.SQLITE_CANTOPEN, sqlite3.SQLITE_READONLY}
_NO_ROOM_IN_POSTGRESQL = "53100"
# A lost connection, a read-only standby, too few resources, a lock's time limit, a shutdown, a failing disk.
_POSTGRESQL_AWAY = ("08", "25006", "53", "55P03", "57P", "58")


class OutageError(TopaasError):
    """It makes no promise that nothing was saved: the reply to a commit can be what got lost."""

    def __init__(self, message: str, cause: BaseException) -> None:
        super().__init__(message)
        self.cause = getattr(cause, "strerror", None) or str(cause).strip().partition("\n")[0]


class DiskFullError(OutageError):
    http_status = 507

    def __init__(self, cause: BaseException) -> None:
        super().__init__(_("The server's disk is full. Ask an administrator to make room."), cause)


class DatabaseAwayError(OutageError):
    http_status = 503

    def __init__(self, cause: BaseException) -> None:
        super().__init__(_("The database is not available at the moment."), cause)


def outage_behind(error: BaseException | None) -> OutageError | None:
    """Also looks at what led to the error: Django wraps a driver's, and cleaning up can fail in its own way."""
    seen = set()
    while error is not None and id(error) not in seen:
        if _tells_of_no_room(error):
            return DiskFullError(error)
        if _tells_of_no_database(error):
            return DatabaseAwayError(error)
        seen.add(id(error))
        error = error.__cause__ or error.__context__
    return None


def _tells_of_no_room(error: BaseException) -> bool:
    return (
        (isinstance(error, OSError) and error.errno in _NO_ROOM)
        or (type(error).__module__ == "lxml.etree" and str(error) in _NO_ROOM_IN_LXML)
        or getattr(error, "sqlite_errorcode", None) in _NO_ROOM_IN_SQLITE
        or getattr(error, "sqlstate", None) == _NO_ROOM_IN_POSTGRESQL
    )


def _tells_of_no_database(error: BaseException) -> bool:
    if isinstance(error, sqlite3.Error):
        return getattr(error, "sqlite_errorcode", 0) & 0xFF in _SQLITE_AWAY
    if not hasattr(error, "sqlstate"):
        return False
    import psycopg  # slow, and by now loaded

    # Without a state the server never answered.
    return bool(
        error.sqlstate.startswith(_POSTGRESQL_AWAY) if error.sqlstate else isinstance(error, psycopg.OperationalError)
    )
