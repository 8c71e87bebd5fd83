"""Real workers on the test's database."""

import os
import signal
from contextlib import contextmanager

import pytest
from django.db import connection

from faulttree.services import runs
from faulttree.worker import queue, transitions
from tests.children import eventually
from tests.trees.worker.conftest import EITHER_PUMP, fall_silent, history, now, once


@pytest.fixture
def busy(start_worker, ask_run, children):
    """Starts a worker, and returns it with a run whose child is held up."""

    def start(*options):
        children.will("hold()")
        worker, run = start_worker(*options), ask_run()
        eventually(children.alive)
        children.will("")
        return worker, run

    return start


def test_a_small_run_overtakes_a_long_one_which_keeps_beating_until_cancelled(busy, ask_run, children, assessor):
    _worker, long = busy()
    assert once(ask_run(), "done").probability == pytest.approx(EITHER_PUMP)
    beat = now(long).heartbeat_at
    eventually(lambda: now(long).heartbeat_at > beat)
    runs.cancel_run(actor=assessor, run=long)
    eventually(lambda: not children.alive())
    assert history(long) == ["queued", "started", "cancelled"]


def test_a_killed_worker_takes_its_child_along_and_another_does_the_run(busy, start_worker, children, scratch):
    worker, run = busy()
    worker.kill()
    eventually(lambda: not children.alive())
    assert list(scratch.iterdir()) == []
    fall_silent(run)
    start_worker()
    assert once(run, "done").probability == pytest.approx(EITHER_PUMP)
    assert history(run) == ["queued", "started", "requeued", "started", "done"]


@pytest.mark.parametrize("number", [signal.SIGTERM, signal.SIGINT])
def test_a_stopped_worker_puts_its_run_back(busy, children, number):
    worker, run = busy()
    os.killpg(worker.pid, number)
    assert (worker.wait(60), children.alive()) == (0, [])
    assert (now(run).status, now(run).attempts, "Traceback" in worker.said()) == ("queued", 0, False)


def test_a_worker_without_a_free_slot_still_recovers(busy, ask_run):
    busy("--at-once", "1")
    orphan = transitions.start(ask_run().pk)
    fall_silent(orphan)
    once(orphan, "queued")
    assert orphan.pk in queue.waiting_runs()


def test_several_workers_do_each_run_once(start_worker, ask_run, children):
    workers = [start_worker("--at-once", "1") for _ in range(3)]
    eventually(lambda: all("ready" in worker.said() for worker in workers))
    children.will("hold()")
    asked = [ask_run() for _ in range(6)]
    eventually(lambda: len(children.alive()) == 3)
    children.release()
    assert [history(once(run, "done")) for run in asked] == 6 * [["queued", "started", "done"]]
    assert len(children.started()) == 6


@contextmanager
def outage():
    """The worker's queries fail; on PostgreSQL it also loses its connections."""
    with connection.cursor() as cursor:
        cursor.execute("ALTER TABLE django_tasks_database_dbtaskresult RENAME TO away")
        if connection.vendor == "postgresql":
            cursor.execute(
                "SELECT pg_terminate_backend(pid, 5000) FROM pg_stat_activity"
                " WHERE datname = current_database() AND pid <> pg_backend_pid()"
            )
        try:
            yield
        finally:
            cursor.execute("ALTER TABLE away RENAME TO django_tasks_database_dbtaskresult")


def test_a_worker_and_its_run_survive_an_outage(busy, ask_run, children):
    worker, run = busy()
    with outage():
        eventually(lambda: "waits for the database" in worker.said())
    once(ask_run(), "done")
    children.release()
    assert history(once(run, "done")) == ["queued", "started", "done"]
