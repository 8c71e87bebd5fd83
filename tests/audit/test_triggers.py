"""What the database refuses in raw SQL."""

import pytest
from django.core.files.base import ContentFile
from django.core.management import call_command
from django.db import IntegrityError, connection, migrations, models, transaction
from django.db.migrations.loader import MigrationLoader

from assessments.services import attachments, review
from topaas.audit import triggers


@pytest.fixture
def record(assessor, reviewer, assessment):
    attachments.attach(actor=assessor, assessment=assessment, factor=4, file=ContentFile(b"x", "audit.pdf"))
    return review.approve(actor=reviewer, assessment=review.submit(actor=assessor, assessment=assessment))


def expect_refusal(statement):
    connection.check_constraints()
    with pytest.raises(IntegrityError, match=r"append-only|never"), transaction.atomic(), connection.cursor() as cursor:
        cursor.execute(statement)


ATTACHMENT = "created_at, updated_at, edition, project_id, assessment_id, factor, name, sha256, size, uploaded_by_id"


@pytest.mark.parametrize(
    "statement",
    [
        "UPDATE audit_logentry SET actor_name = 'other' WHERE sequence = 2",
        "DELETE FROM audit_logentry WHERE sequence = 2",
        "DELETE FROM audit_logentry",
        "UPDATE assessments_assessment SET answers = '{}'",
        "UPDATE assessments_assessment SET stored_result = '{}'",
        "UPDATE assessments_assessment SET log10_probability = -9",
        "UPDATE assessments_assessment SET module_version = '9'",
        "UPDATE assessments_assessment SET submitted_by_id = NULL",
        "UPDATE assessments_assessment SET status = 'draft'",
        "UPDATE assessments_assessment SET created_at = '2020-01-01 00:00:00'",
        "DELETE FROM assessments_assessment",
        "UPDATE assessments_attachment SET sha256 = 'other'",
        "DELETE FROM assessments_attachment",
        f"INSERT INTO assessments_attachment ({ATTACHMENT}) SELECT {ATTACHMENT} FROM assessments_attachment",
        "UPDATE assessments_reviewstep SET independent = TRUE",
        "DELETE FROM assessments_reviewstep",
        "UPDATE assessments_storedscheme SET content = ''",
    ],
)
def test_refused(record, statement):
    expect_refusal(statement)


@pytest.mark.parametrize("table", ["audit_logentry", "assessments_assessment", "assessments_reviewstep"])
def test_each_databases_own_way_round_delete(record, table):
    postgresql = connection.vendor == "postgresql"
    expect_refusal(
        f"TRUNCATE {table} CASCADE" if postgresql else f"INSERT OR REPLACE INTO {table} SELECT * FROM {table}"
    )


def test_a_draft_cannot_displace_an_approval(assessor, record):
    draft = review.revise(actor=assessor, assessment=record)
    update = "UPDATE OR REPLACE" if connection.vendor == "sqlite" else "UPDATE"
    for change in ("revision = 1", "status = 'approved'", f"id = {record.pk}"):
        expect_refusal(f"{update} assessments_assessment SET {change} WHERE id = {draft.pk}")


def test_a_withdrawn_approval_cannot_be_revived(reviewer, record):
    review.withdraw(actor=reviewer, assessment=record, comment="Wrong")
    expect_refusal("UPDATE assessments_assessment SET status = 'approved'")


def test_they_are_there_after_the_last_migration(db):
    assert triggers.faulty() == []


@pytest.mark.django_db(transaction=True)
def test_they_survive_a_migration_that_rebuilds_a_table(record, monkeypatch):
    load_disk = MigrationLoader.load_disk
    ((_app, latest),) = MigrationLoader(None).graph.leaf_nodes("assessments")
    rebuild = migrations.Migration("9999_rebuild", "assessments")
    rebuild.dependencies = [("assessments", latest)]
    rebuild.operations = [migrations.AlterField("assessment", "module_version", models.CharField(max_length=300))]

    def load_with_rebuild(loader):
        load_disk(loader)
        loader.disk_migrations["assessments", rebuild.name] = rebuild

    monkeypatch.setattr(MigrationLoader, "load_disk", load_with_rebuild)
    call_command("migrate", verbosity=0)
    try:
        expect_refusal("UPDATE assessments_assessment SET answers = '{}'")
    finally:
        call_command("migrate", "assessments", latest, verbosity=0)
    assert triggers.faulty() == []


@pytest.mark.django_db(transaction=True)
def test_a_start_with_nothing_to_migrate_does_not_hide_that_they_were_dropped():
    triggers.remove()
    call_command("migrate", verbosity=0)
    assert "topaas_audit_logentry_update" in triggers.faulty()
