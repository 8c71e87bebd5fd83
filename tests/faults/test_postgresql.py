"""A database that comes and goes, and that several servers share."""

from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager

import psycopg
import pytest

from tests.children import Children, eventually
from tests.faults.clients import AS_JSON, ended_runs, expect, upload
from tests.faults.conftest import administer
from tests.faults.load import Load
from tests.faults.sites import Site
from topaas.audit.writing import WRITE_LOCK

AWAY = "database is not available"


@contextmanager
def stopped(postgresql, mode):
    postgresql.stop(mode)
    try:
        yield
    finally:
        postgresql.start()


def test_a_restart_and_a_crash_under_load(postgresql, on_postgresql, tmp_path):
    children = Children(tmp_path / "children")
    children.will("hold()")
    site = on_postgresql.twin("site", PYTHONPATH=str(children.folder))
    with site.serving("serve"):
        load = Load(site.scene, site.address)
        with load.writing():
            eventually(lambda: len(children.alive()) == 2)
            (worker,) = site.workers()
            for mode in ("fast", "immediate"):
                load.advance()
                with stopped(postgresql, mode):
                    load.suffer()
                    children.release()
            load.advance()
        load.assert_nothing_lost(may_fail_with=[503])
        assert site.workers() == [worker]
        assert ended_runs(site.api())[1] == ["queued", "started", "done"]
    site.assert_intact()


def test_answers_while_it_is_away_and_no_error_once_it_is_back(postgresql, on_postgresql):
    site = on_postgresql

    def statuses():
        with ThreadPoolExecutor(16) as pool:
            return set(pool.map(lambda _: site.api().get("projects/").status_code, range(32)))

    with site.serving("serve", "--no-worker"):
        # Every thread of the server now has a connection, which the restart breaks.
        assert statuses() == {200}
        with stopped(postgresql, "fast"):
            pass
        assert statuses() == {200}

        with stopped(postgresql, "fast"):
            page = site.browser().post("/projects/new/", data={"name": "Sluice", "description": "Typed with care"})
            assert (AWAY in expect(503, page).text, "Typed with care" in page.text) == (True, True)
            autosave = site.browser().post(f"/assessments/{site.scene.assessment}/questionnaire/", headers=AS_JSON)
            for answer in (autosave, site.api().get("projects/"), upload(site.api(), site.scene, bytes(20_000_000))):
                assert (AWAY in expect(503, answer).json()["detail"], answer.headers["Retry-After"]) == (True, "5")
            assert site.fetch("/health/")[0] == 503
        assert statuses() == {200}
    assert ("Answered 503" in site.log(), "Traceback" in site.log()) == (True, False)


@pytest.fixture
def empty_database(postgresql, database_name):
    administer(postgresql, f"CREATE DATABASE {database_name}")
    with psycopg.connect(postgresql.url(database_name), autocommit=True) as connection:
        yield connection


def waiting_for_locks(connection):
    query = "SELECT count(*) FROM pg_stat_activity WHERE datname = current_database() AND wait_event_type = 'Lock'"
    return connection.execute(query).fetchone()[0]


def test_commands_on_two_hosts_migrate_in_turn(postgresql, empty_database, database_name, tmp_path):
    first, second = (Site(tmp_path / name, DATABASE_URL=postgresql.url(database_name)) for name in ("first", "second"))
    # Held until both have found the database empty.
    empty_database.execute("SELECT pg_advisory_lock(%s)", [WRITE_LOCK])
    with first.running("user", "add", "newcomer") as (adding, _), second.running("migrate") as (migrating, _):
        eventually(lambda: waiting_for_locks(empty_database) == 2)
        empty_database.execute("SELECT pg_advisory_unlock_all()")
        assert (adding.wait(120), migrating.wait(120)) == (0, 0)
    first.assert_intact()


def test_a_server_on_another_data_folder_says_what_it_lacks(on_postgresql, tmp_path):
    with on_postgresql.serving("serve", "--no-worker"):
        expect(201, upload(on_postgresql.api(), on_postgresql.scene, b"Report"))
    with on_postgresql.serving("serve", "--no-worker") as said:
        assert "WARNING topaas.sharing" not in said
    stranger = on_postgresql.twin("stranger", TOPAAS_HOME=str(tmp_path / "elsewhere"), TOPAAS_SECRET_KEY="")
    with stranger.serving("serve", "--no-worker") as said:
        assert ("must share that folder" in said, "same TOPAAS_SECRET_KEY" in said) == (True, True)
