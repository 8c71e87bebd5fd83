"""What a worker does to a run's status. A `run` here is the run as its attempt began."""

import logging
from typing import Any

from django.db import transaction
from django.db.models import QuerySet
from django.db.models.functions import Now
from django.utils import timezone

from faulttree.models import Run, RunStatus
from faulttree.models.sealed import sealed
from faulttree.worker.child import Answer
from topaas.audit.writing import change_record, service
from topaas.multilingual import Texts

logger = logging.getLogger("faulttree.run")


def still_ours(run: Run) -> QuerySet[Run]:
    """Empty once the run is cancelled, or taken from this attempt."""
    return Run.objects.filter(pk=run.pk, status=RunStatus.RUNNING, attempts=run.attempts)


def beat(run: Run, progress: Texts) -> None:
    # On the database's clock: those of the hosts may differ.
    still_ours(run).update(heartbeat_at=Now(), progress=progress)


@service
def start(run_id: int) -> Run | None:
    """None if it no longer waits."""
    run = Run.objects.filter(pk=run_id, status=RunStatus.QUEUED).first()
    if run:
        change_record(None, "run.started", run, {"status": RunStatus.RUNNING, "attempts": run.attempts + 1})
        beat(run, {})
        _log(run, "run.started")
    return run


def finish(run: Run, answer: Answer) -> None:
    mission = answer.result["mission"]
    _change(
        run,
        "run.done",
        status=RunStatus.DONE,
        finished_at=timezone.now(),
        probability=mission["probability"],
        exact=mission["exact"],
        product_version=answer.product_version,
        **sealed("result", answer.result),
    )


def fail(run: Run, failure: Texts) -> None:
    _change(run, "run.failed", status=RunStatus.FAILED, finished_at=timezone.now(), failure=failure)


def put_back(run: Run, *, counts: bool) -> None:
    """Only an attempt that has itself given up may go uncounted, as the next one gets the same number."""
    _change(run, "run.requeued", status=RunStatus.QUEUED, attempts=run.attempts if counts else run.attempts - 1)


@service
def _change(run: Run, action: str, **changes: Any) -> None:
    if current := still_ours(run).first():
        change_record(None, action, current, changes)
        _log(run, action)


def _log(run: Run, action: str) -> None:
    transaction.on_commit(lambda: logger.info("Run %s %s.", run.pk, action.removeprefix("run.")))
