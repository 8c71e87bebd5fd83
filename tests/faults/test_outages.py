"""An outage is not taken for something else, nor something else for an outage."""

import errno
import sqlite3
from contextlib import closing

import psycopg
import pytest
from django.contrib.sessions.models import Session
from django.db import OperationalError

from tests.conftest import PASSWORD
from topaas.audit import triggers
from topaas.audit.verification import verify
from topaas.outages import outage_behind


def raised_by(connection, statement):
    with pytest.raises(sqlite3.Error) as raised:
        connection.execute(statement)
    return raised.value


def status_for(error):
    outage = outage_behind(error)
    return outage and outage.http_status


def test_errors_of_sqlite(tmp_path):
    with closing(sqlite3.connect(tmp_path / "a")) as one, closing(sqlite3.connect(tmp_path / "a", timeout=0)) as other:
        one.executescript("PRAGMA max_page_count = 2; CREATE TABLE t (x)")
        assert status_for(raised_by(one, "SELECT * FROM absent")) is None
        assert status_for(raised_by(one, "INSERT INTO t VALUES (zeroblob(100000))")) == 507
        one.executescript("BEGIN IMMEDIATE")
        assert status_for(raised_by(other, "BEGIN IMMEDIATE")) == 503


@pytest.mark.parametrize(
    ("error", "status"),
    [
        (OSError(errno.EDQUOT, "Disk quota exceeded"), 507),
        (psycopg.errors.TooManyConnections(), 503),
        (psycopg.errors.ReadOnlySqlTransaction(), 503),
        (psycopg.errors.ConnectionTimeout(), 503),
        (psycopg.errors.ProgramLimitExceeded(), None),
        (psycopg.errors.UniqueViolation(), None),
        (psycopg.ProgrammingError(), None),
        (FileNotFoundError(errno.ENOENT, "No such file"), None),
        (ValueError("IO_ENOSPC"), None),
    ],
)
def test_other_errors(error, status):
    assert status_for(error) == status


def failing_with(cause):
    def fail(*_arguments, **_options):
        raise OperationalError from cause

    return fail


def test_a_session_that_cannot_be_stored_is_not_a_bad_request(client, assessor, monkeypatch):
    # Django first adds an empty session, and updates it on the way out.
    monkeypatch.setattr(Session, "_do_update", failing_with(psycopg.errors.DiskFull()))
    assert client.post("/sign-in/", {"username": "assessor", "password": PASSWORD}).status_code == 507


def test_a_lost_connection_is_not_a_damaged_record(project, monkeypatch):
    monkeypatch.setattr(triggers, "faulty", failing_with(psycopg.errors.AdminShutdown()))
    with pytest.raises(OperationalError):
        verify()
