from collections.abc import Callable, Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass
from heapq import merge
from itertools import islice
from typing import NamedTuple

from django_stubs_ext import StrOrPromise

from topaas.accounts import access
from topaas.accounts.models import Project, User
from topaas.audit.contributions import contributed
from topaas.audit.models import ArchivableRecord
from topaas.history.shelves import from_each, shelves


class Find(NamedTuple):
    rank: float
    """The lowest comes first."""
    pk: int
    project: int


@dataclass(frozen=True)
class Item:
    record: ArchivableRecord
    project: Project
    name: str
    detail: str


@dataclass(frozen=True)
class Topic:
    code: str
    heading: StrOrPromise
    advice: StrOrPromise
    find: Callable[[Collection[int]], Iterable[Find]]
    """In these projects. It must follow from their records alone, as it is kept until one changes."""
    describe: Callable[[Sequence[int]], Mapping[int, Item]]
    """By id. It may leave out what has changed since it was found."""

    def find_by_project(self, projects: Collection[int]) -> dict[int, list[Find]]:
        by_project: dict[int, list[Find]] = {}
        for find in sorted(self.find(projects)):
            by_project.setdefault(find.project, []).append(find)
        return by_project


@dataclass(frozen=True)
class Pile:
    """All that one topic found."""

    topic: Topic
    by_project: list[list[Find]]

    def __len__(self) -> int:
        return sum(map(len, self.by_project))

    def items(self, start: int, stop: int) -> list[Item]:
        ids = [find.pk for find in islice(merge(*self.by_project), start, stop)]
        described = self.topic.describe(ids) if ids else {}
        return [described[pk] for pk in ids if pk in described]


def all_topics() -> dict[str, Topic]:
    """The later apps' first: a mission's figure matters more than a task's."""
    return {topic.code: topic for topics in reversed(contributed("topics", "TOPICS")) for topic in topics}


def needing_attention(*, actor: User, topic: str = "", project: int | None = None) -> list[Pile]:
    """A pile for each topic, or for this one, from the actor's projects that are not archived."""
    projects = access.visible(Project.objects.filter(archived_at=None), actor)
    if project is not None:
        projects = projects.filter(pk=access.find(Project.objects.all(), actor, project).pk)
    shelf_of = shelves(projects.values_list("pk", flat=True))
    wanted = (one for one in all_topics().values() if topic in ("", one.code))
    return [Pile(one, from_each(shelf_of, ("attention", one.code), one.find_by_project)) for one in wanted]
