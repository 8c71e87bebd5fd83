"""Work that is done outside the request, because its duration would give something away."""

import logging
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from threading import BoundedSemaphore

from django.db import connection
from django.utils import translation

MOST_WAITING = 100

logger = logging.getLogger(__name__)
_worker = ThreadPoolExecutor(max_workers=1, thread_name_prefix="accounts")
_places = BoundedSemaphore(MOST_WAITING)


def run_later(job: Callable[[], None]) -> bool:
    """Queue the job, to run in the present language. False if the queue is full."""
    if not _places.acquire(blocking=False):
        return False
    _worker.submit(_run, job, translation.get_language())
    return True


def wait_until_done() -> None:
    _worker.submit(lambda: None).result()


def _run(job: Callable[[], None], language: str | None) -> None:
    try:
        with translation.override(language):
            job()
    except Exception:
        logger.exception("A background job failed.")
    finally:
        _places.release()
        connection.close()
