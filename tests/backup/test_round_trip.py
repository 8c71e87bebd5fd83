import pytest
from django.conf import settings
from django.db import connection

from assessments.services import software
from tests.backup.steps import (
    DIGEST,
    EVIDENCE,
    back_up,
    entries_of,
    every_row,
    evidence_files,
    lose_everything,
    restore_from,
)
from tests.conftest import pages_for
from topaas.audit import triggers
from topaas.audit.verification import verify
from topaas.errors import TopaasError


def execute(statement):
    with connection.cursor() as cursor:
        cursor.execute(statement)


def test_every_value_comes_back_under_the_same_head(record, assessor, tmp_path):
    rows, before = every_row(), verify()
    backup = back_up(tmp_path / "record.zip")
    assert (before.intact, verify()) == (True, before)
    lose_everything()
    assert restore_from(backup) == before
    assert every_row() == rows
    assert [path.read_bytes() for path in evidence_files()] == [EVIDENCE]
    assert software.create_module(actor=assessor, project=record.project, name="Pump").pk > record.task.module_id
    assert verify(before.head).intact


def test_it_holds_password_hashes_but_no_session_or_secret_key(record, assessor, tmp_path):
    session = pages_for(assessor).session.session_key
    entries = entries_of(back_up(tmp_path / "record.zip"))
    content = b"".join(entries.values())
    found = [secret.encode() in content for secret in (assessor.password, session, settings.SECRET_KEY)]
    assert found == [True, False, False]
    assert [name for name in entries if name.startswith(("tables/axes.", "tables/sessions."))] == []


def test_a_database_with_records_is_left_alone(backup):
    rows = every_row()
    with pytest.raises(TopaasError, match="is not empty"):
        restore_from(backup)
    assert (every_row(), verify().intact) == (rows, True)


def test_a_database_of_another_program_is_left_alone(backup):
    lose_everything()
    execute("CREATE TABLE invoices AS SELECT 1 AS amount")
    try:
        with pytest.raises(TopaasError, match="invoices has rows"):
            restore_from(backup)
    finally:
        execute("DROP TABLE invoices")


def test_a_record_that_was_not_intact_is_restored_with_its_faults(record, tmp_path):
    with triggers.lifted():
        execute("UPDATE audit_logentry SET note = 'changed' WHERE sequence = 3")
    evidence_files()[0].write_bytes(b"altered")
    rows, before = every_row(), verify()
    backup = back_up(tmp_path / "record.zip")
    lose_everything()
    assert restore_from(backup) == before
    assert every_row() == rows
    assert ("Log entry 3" in before.problems[0], DIGEST in before.problems[1]) == (True, True)


def test_new_triggers_do_not_hide_that_the_source_lacked_them(record, tmp_path):
    triggers.remove()
    backup = back_up(tmp_path / "record.zip")
    lose_everything()
    [problem] = restore_from(backup).problems
    assert ("topaas_audit_logentry_update" in problem, triggers.faulty()) == (True, [])


@pytest.mark.skipif(connection.vendor != "sqlite", reason="PostgreSQL cannot hold a row whose parent is gone")
def test_a_row_whose_parent_was_removed_is_restored(record, tmp_path):
    with connection.constraint_checks_disabled():
        execute("DELETE FROM assessments_module")
    backup = back_up(tmp_path / "record.zip")
    lose_everything()
    assert "is in the log, but not in the database" in restore_from(backup).problems[0]
