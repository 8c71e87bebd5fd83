import threading
from concurrent.futures import ThreadPoolExecutor
from functools import partial

import pytest
from django.db import connection

from assessments.services import drafts, review, software
from topaas.audit.verification import verify
from topaas.errors import TopaasError

pytestmark = pytest.mark.django_db(transaction=True)


def at_once(*jobs):
    """Each job's result, or the refusal that it met."""
    start = threading.Barrier(len(jobs))

    def run(job):
        start.wait()
        try:
            return job()
        except TopaasError as error:
            return error
        finally:
            connection.close()

    with ThreadPoolExecutor(len(jobs)) as pool:
        return list(pool.map(run, jobs))


def test_writers_do_not_fork_the_chain_or_lose_an_update_and_a_reader_sees_it_whole(assessor, assessment):
    def write(factor):
        for count in range(10):
            drafts.change_answers(actor=assessor, assessment=assessment, answers={factor: {"evidence": str(count)}})

    entries = verify().entries
    *_writers, verdicts = at_once(
        *(partial(write, factor) for factor in range(1, 6)), lambda: [verify() for _ in range(10)]
    )
    assessment.refresh_from_db()
    assert [assessment.answers[str(factor)]["evidence"] for factor in range(1, 6)] == ["9"] * 5
    assert [verdict.problems for verdict in verdicts] == [[]] * 10
    assert (verify().problems, verify().entries) == ([], entries + 50)


def test_two_approvals_at_once_leave_one_current(assessor, reviewer, manager, submitted):
    rival = review.submit(actor=assessor, assessment=drafts.start_assessment(actor=assessor, task=submitted.task))
    at_once(
        partial(review.approve, actor=reviewer, assessment=submitted),
        partial(review.approve, actor=manager, assessment=rival),
    )
    assert list(submitted.task.assessments.filter(status="approved")) == [rival]


def test_one_submission_is_approved_once(reviewer, manager, submitted):
    outcomes = at_once(*(partial(review.approve, actor=user, assessment=submitted) for user in (reviewer, manager)))
    assert sorted(type(outcome).__name__ for outcome in outcomes) == ["Assessment", "WrongStateError"]


def test_one_name_is_taken_once(assessor, project):
    at_once(
        *(partial(software.create_module, actor=assessor, project=project, name=name) for name in ("PLC", "plc", "PLC"))
    )
    assert project.modules.count() == 1
