"""See to runs that nobody else will. Every worker does this, and looks before it takes the write lock."""

from collections.abc import Collection
from datetime import timedelta

from django.db.models import Q, QuerySet
from django.db.models.functions import Now

from faulttree.models import Run, RunStatus
from faulttree.worker import queue, transitions
from topaas.audit.writing import write_transaction
from topaas.i18n import gettext_noop
from topaas.multilingual import in_every_language

SILENCE = timedelta(seconds=15)
_MOST_ATTEMPTS = 2
_ABANDONED = gettext_noop("The worker that did this run stopped responding, also at the second attempt.")


def recover(*, in_hand: Collection[int] = ()) -> None:
    """`in_hand` are the runs that the caller is doing itself."""
    if _silent(in_hand).exists() or _without_task(in_hand):
        with write_transaction():
            for run in _silent(in_hand):
                if run.attempts < _MOST_ATTEMPTS:
                    transitions.put_back(run, counts=True)
                else:
                    transitions.fail(run, in_every_language(_ABANDONED))
            for run in _without_task(in_hand):
                queue.enqueue(run)
    queue.prune()


def _silent(in_hand: Collection[int]) -> QuerySet[Run]:
    overdue = Q(heartbeat_at__lt=Now() - SILENCE) | Q(heartbeat_at=None)
    return _runs(RunStatus.RUNNING, in_hand).filter(overdue)


def _without_task(in_hand: Collection[int]) -> list[Run]:
    """Put back, restored from a backup, or claimed by a worker that died before it began."""
    queued, waiting = list(_runs(RunStatus.QUEUED, in_hand)), queue.waiting_runs()
    return [run for run in queued if run.pk not in waiting]


def _runs(status: RunStatus, in_hand: Collection[int]) -> QuerySet[Run]:
    return Run.objects.filter(status=status).exclude(pk__in=in_hand).only("attempts").order_by("pk")
