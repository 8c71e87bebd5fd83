"""The worker's steps, taken one by one in this process."""

from unittest import mock

import pytest
from django.db import OperationalError, connection
from django.test.utils import CaptureQueriesContext
from django_tasks_db.models import DBTaskResult

from faulttree.jobs import job_of
from faulttree.services import runs
from faulttree.worker import attempt, queue, transitions
from faulttree.worker.child import ask_child
from faulttree.worker.recovery import recover
from tests.backup.steps import back_up, lose_everything, restore_from
from tests.trees.worker.conftest import EITHER_PUMP, fall_silent, history, now
from tests.trees.worker.inline import do_waiting_runs
from topaas import __version__
from topaas.audit.verification import verify


def begin():
    return transitions.start(queue.claim("doomed"))


def test_a_run_is_done_logged_and_its_task_pruned(ask_run):
    with mock.patch.object(runs, "__version__", "0.0.0"):
        run = ask_run()
    do_waiting_runs()
    run = now(run)
    assert (run.probability, run.exact, run.product_version) == (pytest.approx(EITHER_PUMP), True, __version__)
    assert (history(run), verify().intact) == (["queued", "started", "done"], True)
    recover()
    assert not DBTaskResult.objects.exists()


def test_a_limit_fails_the_run_with_its_reason(ask_run, settings, children):
    settings.RUN_MB, run = 1, ask_run()
    children.will("hold()")
    do_waiting_runs()
    assert (now(run).status, now(run).result) == ("failed", "")
    assert "memory limit of 1 MB" in now(run).failure_text


def test_a_fault_in_the_worker_fails_the_run_plainly(ask_run, caplog):
    run = ask_run()
    with mock.patch.object(attempt, "job_of", side_effect=KeyError("a detail")):
        do_waiting_runs()
    assert now(run).failure_text == "The calculation stopped unexpectedly. The server's log has the details."
    assert "a detail" in caplog.text


def test_a_run_cancelled_in_the_queue_never_starts(ask_run, assessor):
    run = runs.cancel_run(actor=assessor, run=ask_run())
    do_waiting_runs()
    assert history(run) == ["queued", "cancelled"]


def test_a_task_too_many_does_no_harm(ask_run):
    queue.enqueue(run := ask_run())
    do_waiting_runs()
    assert history(run) == ["queued", "started", "done"]


def test_a_result_outlasts_an_outage(ask_run):
    run, outage = ask_run(), [OperationalError("gone"), mock.DEFAULT]
    with mock.patch.object(transitions, "finish", wraps=transitions.finish, side_effect=outage):
        do_waiting_runs()
    assert history(run) == ["queued", "started", "done"]


def test_a_silent_run_is_retried_once_and_then_failed(ask_run):
    run = ask_run()
    for _attempt in range(2):
        fall_silent(begin())
        recover()
    assert history(run) == ["queued", "started", "requeued", "started", "failed"]
    assert "stopped responding" in now(run).failure_text


def test_being_put_back_does_not_count(ask_run):
    run = ask_run()
    for _restart in range(3):
        transitions.put_back(begin(), counts=False)
        recover()
    fall_silent(begin())
    recover()
    assert now(run).status == "queued"


def test_only_the_latest_attempt_may_end_the_run(ask_run):
    run = ask_run()
    fall_silent(first := begin())
    recover()
    second, answer = begin(), ask_child(job_of(run))
    transitions.finish(first, answer)
    transitions.fail(first, {"en": "late"})
    transitions.put_back(first, counts=False)
    transitions.beat(first, {"en": "late"})
    assert (now(run).status, now(run).progress) == ("running", {})
    transitions.finish(second, answer)
    transitions.beat(second, {"en": "late"})
    assert (now(run).status, now(run).progress) == ("done", {})


def test_a_task_that_was_claimed_and_lost_is_replaced(ask_run):
    run = ask_run()
    queue.claim("doomed")
    recover()
    recover()
    assert DBTaskResult.objects.ready().count() == 1
    do_waiting_runs()
    assert now(run).status == "done"


def test_looking_for_work_only_reads(transactional_db, ask_run):
    ask_run()
    begin()
    with CaptureQueriesContext(connection) as queries:
        recover()
        assert queue.claim("idle") is None
    assert {query["sql"].split()[0] for query in queries} == {"SELECT"}


def test_the_unfinished_runs_of_a_restored_backup_get_done(transactional_db, ask_run, tmp_path):
    running, queued = ask_run(), ask_run()
    fall_silent(begin())
    backup = back_up(tmp_path / "record.zip")
    lose_everything()
    restore_from(backup)
    assert not DBTaskResult.objects.exists()
    recover()
    do_waiting_runs()
    assert (now(running).status, now(queued).status, verify().intact) == ("done", "done", True)
