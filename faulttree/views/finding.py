from collections.abc import Mapping
from typing import Any

from django.db.models import QuerySet
from django.http import HttpRequest

from faulttree.models import Run, Study, StudyKind, Version
from topaas.accounts import access
from topaas.web.incoming import actor_of


def trees() -> QuerySet[Study]:
    return Study.objects.filter(kind=StudyKind.TREE).select_related("project")


def find_tree(request: HttpRequest, pk: int | str) -> Study:
    return find_study(request, pk, StudyKind.TREE)


def find_study(request: HttpRequest, pk: int | str, kind: str | None = None) -> Study:
    studies = Study.objects.select_related("project")
    return access.find(studies.filter(kind=kind) if kind else studies, actor_of(request), pk)


def find_run(request: HttpRequest, pk: int | str) -> Run:
    return access.find(Run.objects.select_related("study__project", "created_by"), actor_of(request), pk)


def find_version(study: Study, number: int | str | None) -> Version:
    """The current one if no number is given."""
    if number is None:
        return study.current_version()
    is_number = str(number).isdecimal() and len(str(number)) < 10
    version = study.versions.filter(number=int(number)).first() if is_number else None
    if version is None:
        raise access.not_found()
    return version


def find_version_pair(study: Study, query: Mapping[str, Any]) -> tuple[Version, Version]:
    """`from` and `to`; by default the current version and the one before it."""
    new = find_version(study, query.get("to"))
    return find_version(study, query.get("from", max(new.number - 1, 1))), new
