"""Keep what was worked out from a project's records, for as long as its log has not grown.

Every write adds an entry to its project's log, so no change can slip past this, whichever process makes it.
"""

from collections.abc import Callable, Collection, Hashable, Iterable, Mapping
from typing import Any, TypeVar

from django.db.models import OuterRef, Subquery

from topaas.accounts.models import Project
from topaas.audit.models import LogEntry
from topaas.audit.snapshot import in_snapshot

T = TypeVar("T")
Shelf = dict[Hashable, Any]

_kept: dict[int, tuple[str, Shelf]] = {}


def shelves(project_ids: Iterable[int]) -> dict[int, Shelf]:
    """By project. Put on a shelf only what is read from the database after this call, and is in no language."""
    if in_snapshot.get():
        # What another thread puts on a shelf may follow from a write that the snapshot does not see.
        return {pk: {} for pk in project_ids}
    # By hash, not by number: after a rollback the next entry takes the same number.
    last = LogEntry.objects.filter(project_id=OuterRef("pk")).order_by("-sequence").values("hash")[:1]
    found = Project.objects.filter(pk__in=set(project_ids)).values_list("pk", Subquery(last))
    return {pk: _shelf(pk, last_hash) for pk, last_hash in found}


def from_each(
    shelf_of: Mapping[int, Shelf], key: Hashable, work_out: Callable[[Collection[int]], Mapping[int, T]]
) -> list[T]:
    """In order of project. One call works out all that is missing; it leaves out a project that has nothing."""
    if missing := [pk for pk, shelf in shelf_of.items() if key not in shelf]:
        found = work_out(missing)
        for pk in missing:
            shelf_of[pk][key] = found.get(pk)
    return [shelf[key] for _pk, shelf in sorted(shelf_of.items()) if shelf[key] is not None]


def _shelf(project_id: int, last_hash: str) -> Shelf:
    kept = _kept.get(project_id)
    if kept is None or kept[0] != last_hash:
        kept = _kept[project_id] = last_hash, {}
    return kept[1]
