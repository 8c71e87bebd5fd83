"""The real commands, in processes of their own."""

import json
import shutil
from concurrent.futures import ThreadPoolExecutor
from itertools import count
from threading import Event

from tests.backup.steps import DIGEST, entries_of
from tests.installed.conftest import Installation
from tests.postgresql import find_programs, postgresql_url
from tests.programs import not_installed
from topaas.audit.verification import verify


def output_of(result):
    assert result.returncode == 0, result.stderr
    return result.stdout.strip()


def assert_fails(result, expected):
    assert (result.returncode, expected in result.stderr, "Traceback" in result.stderr) == (1, True, False), result


def test_moving_to_postgresql_and_back(backup, tmp_path):
    if not find_programs():
        not_installed("PostgreSQL")
    head, topaas = verify().head, Installation(tmp_path / "first")
    assert output_of(topaas.run("restore", backup)) == head
    assert output_of(topaas.run("backup", "sqlite.zip")) == head
    assert (topaas.folder / "sqlite.zip").stat().st_mode & 0o077 == 0
    with postgresql_url() as url:
        assert output_of(topaas.run("restore", "sqlite.zip", DATABASE_URL=url)) == head
        assert output_of(topaas.run("audit", "verify", DATABASE_URL=url)) == head
        output_of(topaas.run("user", "add", "newcomer", DATABASE_URL=url))
        later_head = output_of(topaas.run("backup", "postgresql.zip", DATABASE_URL=url))
    assert later_head != head
    assert output_of(Installation(tmp_path / "second").run("restore", topaas.folder / "postgresql.zip")) == later_head


def test_a_backup_while_the_server_writes(backup, tmp_path):
    topaas, writing, done = Installation(tmp_path / "first"), Event(), Event()
    output_of(topaas.run("restore", backup))
    token = output_of(topaas.run("token", "add", "manager"))
    headers = {"Authorization": f"Bearer {token}", "Content_Type": "application/json"}

    def keep_writing():
        for number in count():
            status, _body = topaas.fetch("/api/v1/projects/", json.dumps({"name": f"P{number}"}).encode(), **headers)
            writing.set()
            if status != 201 or done.is_set():
                return status
        return None

    with topaas.serving("serve"), ThreadPoolExecutor() as pool:
        writer = pool.submit(keep_writing)
        try:
            assert writing.wait(60)
            head = output_of(topaas.run("backup", tmp_path / "busy.zip"))
        finally:
            done.set()
        assert writer.result() == 201
    assert output_of(Installation(tmp_path / "second").run("restore", tmp_path / "busy.zip")) == head
    assert b'"P0"' in entries_of(tmp_path / "busy.zip")["tables/accounts.project.jsonl"]


def test_missing_evidence_is_reported_by_both_commands(backup, tmp_path):
    topaas, head = Installation(tmp_path / "first"), verify().head
    output_of(topaas.run("restore", backup))
    shutil.rmtree(topaas.home / "evidence")
    saved = topaas.run("backup", tmp_path / "partial.zip")
    assert_fails(saved, DIGEST)
    restored = Installation(tmp_path / "second").run("restore", tmp_path / "partial.zip")
    assert_fails(restored, "NOT intact")
    assert (saved.stdout.strip(), restored.stdout.strip()) == (head, head)


def test_a_wrong_folder_or_file_is_noticed(tmp_path):
    topaas = Installation(tmp_path)
    assert_fails(topaas.run("restore", "absent.zip"), "Cannot read absent.zip")
    assert list(tmp_path.iterdir()) == []
    assert_fails(topaas.run("backup", "empty.zip"), "holds no TOPAAS records")
    assert list(tmp_path.iterdir()) == [topaas.home]
