"""Tamper in raw SQL, as somebody who can drop the triggers and put them back."""

import re
from datetime import UTC, datetime
from unittest import mock

import pytest
from django.core.files.base import ContentFile
from django.core.files.storage import default_storage
from django.db import connection

from assessments.models import Attachment
from assessments.services import attachments, drafts, review
from tests.conftest import api_for, pages_for
from topaas.audit import chain, triggers
from topaas.audit.models import LogEntry
from topaas.audit.verification import verify
from topaas.audit.writing import log_event


@pytest.fixture
def record(assessor, reviewer, assessment):
    attachments.attach(actor=assessor, assessment=assessment, factor=4, file=ContentFile(b"x", "audit.pdf"))
    approved = review.approve(actor=reviewer, assessment=review.submit(actor=assessor, assessment=assessment))
    log_event(assessor, "export.calibration", about=approved.project)
    assert verify().problems == []
    return approved


def tamper(*statements):
    with triggers.lifted(), connection.cursor() as cursor:
        for statement in statements:
            cursor.execute(statement)


def rehash():
    """What a forger who knows the format does after an edit."""
    previous = chain.GENESIS
    with triggers.lifted():
        for entry in LogEntry.objects.order_by("sequence"):
            entry.previous_hash = previous
            previous = entry.hash = chain.entry_hash([getattr(entry, name) for name in chain.HASHED_FIELDS])
            entry.save()


def test_the_hash_of_an_entry_is_fixed_for_good():
    at = datetime(2026, 1, 2, 3, 4, 5, tzinfo=UTC)
    values = [1, at, None, "", "task.created", 2, "assessments.task", 3, "Zeeën", "{}", '{"a":1}', "", chain.GENESIS]
    # sha256sum of the array, written out by hand as docs/audit.md describes it.
    assert chain.entry_hash(values) == "e74e983a4a05e40339de2e75eea4376f3785d5ced50fefdeaaa875747e407b56"


@pytest.mark.parametrize(
    "change",
    [
        "actor_name = 'other'",
        "actor_id = 99",
        "action = 'x'",
        "at = '2001-01-01 00:00:00'",
        "project_id = 99",
        "record_id = 99",
        "record_label = 'x'",
        "before_json = '[]'",
        "after_json = 'not json'",
        "note = 'x'",
        "hash = 'x'",
    ],
)
def test_an_edited_entry(record, change):
    tamper(f"UPDATE audit_logentry SET {change} WHERE sequence = 5")
    assert "Log entry 5 was altered" in verify().problems[0]


@pytest.mark.parametrize("number", [1, 5])
def test_a_deleted_entry(record, number):
    tamper(f"DELETE FROM audit_logentry WHERE sequence = {number}")
    assert verify().problems[0] == f"Log entry {number} is missing."


def test_two_entries_swapped(record):
    tamper(
        *(
            f"UPDATE audit_logentry SET sequence = {to} WHERE sequence = {old}"
            for old, to in [(4, 999), (5, 4), (999, 5)]
        )
    )
    assert "Log entry 4 was altered or moved" in verify().problems[0]


def test_an_entry_edited_with_its_own_hash_mended(record):
    entry = LogEntry.objects.get(sequence=5)
    entry.actor_name = "other"
    forged = chain.entry_hash([getattr(entry, name) for name in chain.HASHED_FIELDS])
    tamper(f"UPDATE audit_logentry SET actor_name = 'other', hash = '{forged}' WHERE sequence = 5")
    assert "Log entry 6 does not follow" in verify().problems[0]


def test_an_emptied_log(record):
    tamper("DELETE FROM audit_logentry")
    assert "is in the database, but not in the log" in verify().problems[0]


def test_only_an_earlier_head_catches_a_clean_truncation(record):
    before = verify()
    tamper(f"DELETE FROM audit_logentry WHERE sequence = {before.entries}")
    assert verify().intact
    assert "is not in the log" in verify(before.head).problems[0]


def test_only_an_earlier_head_catches_a_full_rewrite(record):
    head = verify().head
    tamper("UPDATE audit_logentry SET actor_name = 'other' WHERE actor_name = 'reviewer'")
    rehash()
    assert (verify().intact, verify(head).intact) == (True, False)


def test_an_earlier_head_stays_valid_as_the_log_grows(assessor, record):
    head = verify().head
    review.revise(actor=assessor, assessment=record)
    verdict = verify(f" {head.upper()}\n")
    assert (verdict.intact, verdict.head == head) == (True, False)


@pytest.mark.parametrize(
    ("statement", "expected"),
    [
        ("UPDATE assessments_assessment SET answers = '{}'", "Assessment .* in: answers"),
        ("UPDATE assessments_assessment SET answers = '[1]'", "Assessment .* in: answers"),
        ("UPDATE assessments_assessment SET status = 'draft'", "Assessment .* in: status"),
        ("UPDATE assessments_reviewstep SET independent = TRUE", "ReviewStep .* in: independent"),
        ("UPDATE accounts_project SET floor = 1e-9", "Project .* in: floor"),
        ("UPDATE accounts_membership SET role = 'manager'", "Membership .* in: role"),
        ("UPDATE accounts_user SET is_admin = TRUE", "User .* in: is_admin"),
        ("UPDATE assessments_storedscheme SET content = ''", "StoredScheme .* in: content"),
        ("DELETE FROM assessments_attachment", "Attachment .* is in the log, but not in the database"),
    ],
)
def test_an_edited_record(record, statement, expected):
    tamper(statement)
    assert re.match(expected, verify().problems[0])


def test_a_result_that_matches_the_log_but_not_its_answers(assessor, task):
    optimistic = drafts.scored_fields

    def miscalculated(scheme, answers):
        return optimistic(scheme, {"14": {"option": 5}}) | {"answers": answers}

    with mock.patch.object(drafts, "scored_fields", miscalculated):
        wrong = drafts.start_assessment(actor=assessor, task=task)
    assert verify().problems == [f"The answers of assessment {wrong.pk} do not give its stored result."]


@pytest.mark.parametrize("content", [None, b"y"])
def test_a_missing_or_altered_file(record, content):
    digest = Attachment.objects.get().sha256
    default_storage.delete(f"{digest[:2]}/{digest}")
    if content:
        default_storage.save(f"{digest[:2]}/{digest}", ContentFile(content))
    assert "“audit.pdf”" in verify().problems[0]


def test_a_trigger_that_is_there_in_name_only(record):
    name = "topaas_audit_logentry_update"
    connection.check_constraints()
    with connection.cursor() as cursor:
        if connection.vendor == "postgresql":
            cursor.execute(f"ALTER TABLE audit_logentry DISABLE TRIGGER {name}")
        else:
            cursor.execute(f"DROP TRIGGER {name}")
            cursor.execute(f"CREATE TRIGGER {name} BEFORE UPDATE ON audit_logentry BEGIN SELECT 1; END")
    assert name in verify().problems[0]


def test_a_dropped_constraint(record):
    connection.check_constraints()
    tamper("DROP INDEX one_current_approval")
    assert "one_current_approval" in verify().problems[0]


@pytest.mark.skipif(connection.vendor != "sqlite", reason="SQLite's own ways")
@pytest.mark.parametrize(
    ("statement", "expected"),
    [
        ("UPDATE audit_logentry SET at = replace(at, ' ', 'T') WHERE sequence > 4", "Log entry 5"),
        ("UPDATE audit_logentry SET at = CAST(at AS BLOB) WHERE sequence > 4", "Log entry 5"),
        ("CREATE TRIGGER quiet BEFORE INSERT ON Audit_LogEntry BEGIN SELECT RAISE(IGNORE); END", "quiet"),
    ],
)
def test_hiding_entries_without_changing_a_hash(record, statement, expected):
    tamper(statement)
    assert expected in verify().problems[0]


def test_an_administrator_checks_from_a_page_or_the_api(admin, record):
    api = api_for(admin)
    head = verify().head
    assert api.post("audit/verify/", {"expect": head}).json()["head"] == head
    assert list(api.post("audit/verify/", {"expect": head[:12]}).json()) == ["expect"]
    tamper("UPDATE accounts_project SET floor = 1e-9")
    assert "NOT intact" in pages_for(admin).post("/history/verify/").text
