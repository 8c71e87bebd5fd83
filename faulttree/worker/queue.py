"""The queue. A task only says which run to look at, so one too many does no harm."""

from uuid import UUID

from django.db import transaction
from django.db.models import QuerySet
from django_tasks import task
from django_tasks_db.models import DBTaskResult

from faulttree.models import Run
from faulttree.models.run import UNFINISHED
from faulttree.worker.attempt import attempt


@task()
def do_run(run_id: int) -> None:
    attempt(run_id)


def enqueue(run: Run) -> None:
    """Call it in the transaction that stores the run."""
    do_run.enqueue(run.pk)


def waiting_runs() -> set[int]:
    return set(_runs_by_task(DBTaskResult.objects.ready()).values())


def claim(worker_name: str) -> int | None:
    """Take the run that has waited longest."""
    ready = DBTaskResult.objects.ready().filter(task_path=do_run.module_path)
    # A read first: on SQLite a transaction takes the one write lock.
    if not ready.exists():
        return None
    with transaction.atomic():
        if (row := ready.get_locked()) is None:
            return None
        row.claim(worker_name)
    return int(row.args_kwargs["args"][0])


def prune() -> None:
    """The run is the record; its tasks can go once it has ended."""
    taken = _runs_by_task(DBTaskResult.objects.filter(started_at__isnull=False))
    unfinished = set(Run.objects.filter(status__in=UNFINISHED).values_list("pk", flat=True))
    if spent := [task_id for task_id, run_id in taken.items() if run_id not in unfinished]:
        DBTaskResult.objects.filter(pk__in=spent).delete()


def _runs_by_task(rows: "QuerySet[DBTaskResult[..., None]]") -> dict[UUID, int]:
    ours = rows.filter(task_path=do_run.module_path)
    return {task_id: call["args"][0] for task_id, call in ours.values_list("pk", "args_kwargs")}
