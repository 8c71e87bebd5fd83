"""What one release stored opens in every later one."""

from unittest import mock

import pytest
from django.db import connection
from django.db.migrations.recorder import MigrationRecorder

from tests.backup.steps import back_up, every_row, lose_everything, move_to, restore_from
from topaas.accounts import migrations as accounts_migrations
from topaas.audit import triggers
from topaas.audit.verification import verify
from topaas.backup import schema
from topaas.errors import TopaasError

FIRST_MIGRATIONS = ["accounts.0001_initial", "assessments.0001_initial", "audit.0001_initial"]
LATER_MIGRATION = """
from django.db import migrations, models

def fill(apps, editor):
    apps.get_model("accounts", "Project").objects.update(code=models.F("name"))

class Migration(migrations.Migration):
    dependencies = [("accounts", {parent!r})]
    operations = [
        migrations.AddField("project", "code", models.TextField(default="")),
        migrations.RunPython(fill, migrations.RunPython.noop),
    ]
"""


@pytest.fixture
def later_release(backup, tmp_path, monkeypatch):
    """Once the backup is made, `accounts` gains a migration that fills a new column from the rows."""
    present = schema.known_migrations()
    parent = max(name for name in present if name.startswith("accounts.")).removeprefix("accounts.")
    (tmp_path / "later").mkdir()
    (tmp_path / "later" / "9999_later.py").write_text(LATER_MIGRATION.format(parent=parent))
    with monkeypatch.context() as patch:
        # Django reloads the package, which would reset a changed __path__.
        patch.setattr("django.db.migrations.loader.reload", lambda module: module)
        patch.setattr(accounts_migrations, "__path__", [*accounts_migrations.__path__, str(tmp_path / "later")])
        yield
        move_to(present)
    triggers.install()


@pytest.mark.parametrize("target", ["new", "migrated further"])
def test_a_later_release_migrates_the_restored_rows(backup, later_release, target):
    before = verify()
    lose_everything()
    move_to([] if target == "new" else schema.known_migrations())
    assert restore_from(backup) == before
    assert [project["code"] for project in every_row()["accounts.project"]] == ["Barrier"]


def test_a_backup_from_the_first_migrations_opens(record, tmp_path):
    """This also takes every migration since then backwards."""
    before = verify()
    move_to(FIRST_MIGRATIONS)
    try:
        # That release had none of the later triggers to miss.
        with mock.patch.object(triggers, "faulty", list):
            backup = back_up(tmp_path / "first.zip")
    finally:
        move_to(schema.known_migrations())
    lose_everything()
    assert restore_from(backup) == before
    assert schema.applied_migrations() == schema.known_migrations()


def test_the_database_of_a_newer_release_is_not_backed_up_in_part(record, tmp_path):
    recorder = MigrationRecorder(connection)
    recorder.record_applied("accounts", "9999_unknown")
    try:
        with pytest.raises(TopaasError, match="newer release"):
            back_up(tmp_path / "record.zip")
    finally:
        recorder.record_unapplied("accounts", "9999_unknown")
    assert [path.name for path in tmp_path.iterdir()] == ["evidence"]
