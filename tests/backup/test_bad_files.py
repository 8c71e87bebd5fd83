import errno
import shutil
from unittest import mock

import pytest
from django.db import connection

from tests.backup.steps import (
    DIGEST,
    EVIDENCE,
    entries_of,
    evidence_files,
    lose_everything,
    move_to,
    restore_from,
    rewrite,
)
from topaas.audit import triggers
from topaas.backup import schema
from topaas.backup.archive import open_archive
from topaas.backup.new_file import new_private_file
from topaas.errors import TopaasError

LOG, TASKS = "tables/audit.logentry.jsonl", "tables/assessments.task.jsonl"


def test_a_bad_file_is_named_for_what_it_is_and_leaves_nothing(backup, tmp_path):
    entries = entries_of(backup)
    first_task = entries[TASKS].splitlines(keepends=True)[0]
    spoilers = [
        ("Cannot read", lambda path: path.unlink()),
        ("not a TOPAAS backup", lambda path: path.write_bytes(b"")),
        ("not a TOPAAS backup", lambda path: path.write_text("module,task")),
        ("not a TOPAAS backup", lambda path: rewrite(path, {"manifest.json": None})),
        ("not a TOPAAS backup", lambda path: rewrite(path, {"manifest.json": "[]"})),
        (r"newer release of TOPAAS \(9\.0\)", lambda path: rewrite(path, format_version=2, release="9.0", tables=1)),
        ("newer release", lambda path: rewrite(path, migrations=["faulttree.9999_unknown"])),
        ("damaged", lambda path: path.write_bytes(path.read_bytes()[:-30])),
        ("damaged", lambda path: rewrite(path, tables={})),
        ("damaged", lambda path: rewrite(path, migrations=None)),
        ("damaged", lambda path: rewrite(path, {LOG: None})),
        ("damaged", lambda path: rewrite(path, {LOG: entries[LOG].split(b"\n", 1)[1]})),
        ("damaged", lambda path: rewrite(path, {LOG: entries[LOG].replace(b"+00:00", b"+never")})),
        ("damaged", lambda path: rewrite(path, {f"evidence/{DIGEST}": b"other"})),
        ("damaged", lambda path: rewrite(path, {"evidence/../other": EVIDENCE}, evidence=["../other"])),
        ("database refused", lambda path: rewrite(path, {TASKS: first_task * 2})),
    ]
    lose_everything()
    for expected, spoil in spoilers:
        copy = shutil.copy(backup, tmp_path / "spoiled.zip")
        spoil(copy)
        with pytest.raises(TopaasError, match=expected):
            restore_from(copy)
        assert (schema.occupied_table(), evidence_files(), triggers.faulty()) == (None, [], [])


def test_a_changed_byte_is_noticed_or_changes_nothing(backup, tmp_path):
    def content(path):
        try:
            with open_archive(path) as archive:
                return archive.manifest, [list(archive.rows(label)) for label in archive.manifest.tables]
        except TopaasError:
            return None

    whole, original, changed = content(backup), backup.read_bytes(), tmp_path / "changed.zip"
    assert whole is not None
    for position in range(0, len(original), 23):
        changed.write_bytes(original[:position] + bytes([original[position] ^ 0xFF]) + original[position + 1 :])
        assert content(changed) in (None, whole)


def test_an_entry_that_the_manifest_does_not_list_is_ignored(backup, tmp_path):
    rewrite(backup, {"evidence/../stray": b"stray", str(tmp_path / "stray"): b"stray"})
    lose_everything()
    assert restore_from(backup).intact
    assert {path.name for path in tmp_path.rglob("*") if path.is_file()} == {backup.name, DIGEST}


@pytest.mark.parametrize("evidence_was_there", [False, True])
def test_a_failure_at_the_last_step_undoes_tables_rows_and_files(backup, tmp_path, evidence_was_there):
    shutil.copytree(tmp_path / "evidence", tmp_path / "kept")
    lose_everything()
    if evidence_was_there:
        (tmp_path / "kept").rename(tmp_path / "evidence")
    move_to([])
    try:
        before = connection.introspection.table_names(), evidence_files()
        full_disk = mock.patch.object(triggers, "install", side_effect=OSError(errno.ENOSPC, "No space left"))
        with full_disk, pytest.raises(TopaasError, match="No space left"):
            restore_from(backup)
        assert (connection.introspection.table_names(), evidence_files()) == before
    finally:
        move_to(schema.known_migrations())


@pytest.mark.parametrize(("name", "expected"), [("taken", "already exists"), ("no/folder.zip", "Cannot write")])
def test_a_target_that_will_not_do_is_refused(tmp_path, name, expected):
    (tmp_path / "taken").write_text("earlier")
    with pytest.raises(TopaasError, match=expected), new_private_file(tmp_path / name):
        pass
    assert [path.read_text() for path in tmp_path.iterdir()] == ["earlier"]


def test_a_file_that_appears_meanwhile_is_not_overwritten(tmp_path):
    with pytest.raises(TopaasError, match="already exists"), new_private_file(tmp_path / "record.zip"):
        (tmp_path / "record.zip").write_text("other")
    assert [path.read_text() for path in tmp_path.iterdir()] == ["other"]


def test_a_full_disk_leaves_no_part_of_a_backup(tmp_path):
    with pytest.raises(TopaasError, match="No space left"), new_private_file(tmp_path / "record.zip"):
        raise OSError(errno.ENOSPC, "No space left")
    assert list(tmp_path.iterdir()) == []
