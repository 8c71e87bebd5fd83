import os
import shutil
import subprocess
from pathlib import Path
from uuid import uuid4

import psutil
import pytest

from tests.children import eventually
from tests.faults.clients import ended_runs, expect, sign_in, upload
from tests.faults.conftest import administer, copy_of
from tests.faults.disks import SmallDisk, disk_at
from tests.faults.load import Load
from tests.installed.conftest import PROGRAM
from tests.postgresql import OWNER

FULL = "disk is full"


@pytest.fixture(autouse=True)
def _no_bytecode(monkeypatch):
    """Under a limit on the size of files, Python would leave half a compiled module in the checkout."""
    monkeypatch.setenv("PYTHONDONTWRITEBYTECODE", "1")


@pytest.fixture
def disk(tmp_path):
    with disk_at(tmp_path / "disk") as disk:
        yield disk


def lasting_processes(site):
    return [psutil.Process(site.server.pid), *site.web_processes(), *site.workers()]


def assert_no_room(response):
    assert (FULL in expect(507, response).text, response.headers["Retry-After"]) == (True, "5")


def files_in(folder):
    return [path for path in folder.rglob("*") if path.is_file() and path.name != "ballast"]


def test_sqlite_with_its_evidence_and_the_log(sqlite_template, disk):
    site = copy_of(sqlite_template, disk.folder)
    with site.serving("serve"):
        load = Load(site.scene, site.address)
        with load.writing():
            load.advance()
            (worker,) = site.workers()
            with disk.full(lasting_processes(site)):
                load.suffer()
                expect(200, site.browser().get(f"/assessments/{site.scene.assessment}/"))
                # The write-ahead log may have room left inside it, which these use up.
                (refused,) = eventually(lambda: failing(new_project(site, "Typed with <care>")))
                assert_no_room(refused)
                assert "Typed with &lt;care&gt;" in refused.text
                assert_no_room(*eventually(lambda: failing(sign_in(site.address))))
            load.advance()
        load.assert_nothing_lost(may_fail_with=[507])
        assert site.workers() == [worker]
    site.assert_intact()


def new_project(site, description):
    return site.browser().post("/projects/new/", data={"name": uuid4().hex, "description": description})


def failing(response):
    """In a list, since a response with an error is false."""
    return [] if response.ok else [response]


def test_the_evidence_folder_and_the_temporary_folder(on_postgresql, disk):
    site = on_postgresql.twin("site", TMPDIR=str(disk.folder))
    site.home.mkdir()
    (disk.folder / "evidence").mkdir()
    (site.home / "evidence").symlink_to(disk.folder / "evidence")
    # Only the larger passes through a temporary file.
    small, large = os.urandom(100_000), os.urandom(20_000_000)
    page, run = f"/assessments/{site.scene.assessment}/files/1/", f"trees/{site.scene.tree}/runs/"
    with site.serving("serve"), site.api() as api:
        eventually(lambda: "worker is ready" in site.log())
        with disk.full(lasting_processes(site), but_for=50_000):
            for content in (small, large):
                assert_no_room(upload(api, site.scene, content))
                assert_no_room(site.browser().post(page, files={"file": content}))
            eventually(lambda: files_in(disk.folder) == [])
            assert api.rows("attachments/") == []
        with disk.full(lasting_processes(site)):
            assert_no_room(api.get("exports/assessments.xlsx"))
            failed = expect(201, api.post(run, json={})).json()["id"]
            ended_runs(api)
            assert "temporary folder is full" in str(api.read(f"runs/{failed}/"))
        for content in (small, large):
            stored = expect(201, upload(api, site.scene, content)).json()["id"]
            assert api.get(f"attachments/{stored}/content/").content == content
        expect(200, api.get("exports/assessments.xlsx"))
        done = expect(201, api.post(run, json={})).json()["id"]
        assert ended_runs(api)[done][-1] == "done"
    site.assert_intact()


@pytest.fixture
def postgresql_disk(postgresql, on_postgresql, database_name):
    with disk_at(Path(postgresql.folder) / "small") as disk:
        if not isinstance(disk, SmallDisk):
            pytest.skip("It takes the right to mount a tmpfs.")
        if OWNER:
            shutil.chown(disk.folder, OWNER)
        administer(postgresql, f"CREATE TABLESPACE small LOCATION '{disk.folder}'")
        administer(postgresql, f"ALTER DATABASE {database_name} SET TABLESPACE small")
        yield disk
        administer(postgresql, f"DROP DATABASE {database_name} WITH (FORCE)")
        administer(postgresql, "DROP TABLESPACE small")


def test_the_tables_of_postgresql(on_postgresql, postgresql_disk):
    site = on_postgresql
    with site.serving("serve"):
        load = Load(site.scene, site.address)
        with load.writing():
            load.advance()
            with postgresql_disk.full():
                load.suffer()
                expect(200, site.browser().get(f"/assessments/{site.scene.assessment}/"))
            load.advance()
        assert FULL in load.failures[507]
        load.assert_nothing_lost(may_fail_with=[507])
    site.assert_intact()


def run_on_full_disk(site, disk, *words, but_for=0):
    """The command waits at a `read` until the disk is full."""
    command = ["sh", "-c", 'read go; exec "$@"', "sh", *PROGRAM, *map(str, words)]
    pipes = dict.fromkeys(["stdin", "stderr"], subprocess.PIPE)
    with (
        subprocess.Popen(command, env=site.environment, cwd=site.folder, text=True, **pipes) as process,
        disk.full([psutil.Process(process.pid)], but_for=but_for),
    ):
        said = process.communicate("\n", timeout=120)[1]
    return process.returncode, said


def test_a_backup_that_does_not_fit_says_so_and_leaves_nothing(on_postgresql, disk):
    status, said = run_on_full_disk(on_postgresql, disk, "backup", disk.folder / "backup.zip", but_for=4096)
    assert (status, "that has room" in said, "Traceback" in said) == (1, True, False), said
    assert files_in(disk.folder) == []


def test_a_command_that_cannot_write_says_why(sqlite_template, disk):
    site = copy_of(sqlite_template, disk.folder)
    # Room for SQLite's shared memory, and for no change.
    status, said = run_on_full_disk(site, disk, "user", "add", "newcomer", but_for=2**15)
    assert (status, FULL in said, "Traceback" in said) == (1, True, False), said
    site.assert_intact()
