"""Published schemes, and which one a project uses."""

import hashlib
from functools import cache
from pathlib import Path

from django.db.models import QuerySet

from assessments.method import Scheme, read_scheme
from assessments.method.illustration import ILLUSTRATION_FILE
from assessments.method.scheme_file import BUILTIN_FILE
from assessments.models import SchemeChoice, StoredScheme
from topaas.accounts.models import Project, User
from topaas.audit.writing import create_record, service

SHIPPED_FILES = (BUILTIN_FILE, ILLUSTRATION_FILE)


def published_schemes() -> QuerySet[StoredScheme]:
    """Every scheme that a project can pick, oldest first."""
    for file in SHIPPED_FILES:
        shipped_scheme(file)
    return StoredScheme.objects.order_by("pk")


def scheme_for_new_assessments(project: Project) -> StoredScheme:
    choice = SchemeChoice.objects.filter(project=project).select_related("scheme").first()
    return choice.scheme if choice else shipped_scheme(BUILTIN_FILE)


def shipped_scheme(file: Path) -> StoredScheme:
    """Stored on first use; only then does it wait for the write lock."""
    return _stored(file) or _install(file)


@service
def _install(file: Path) -> StoredScheme:
    return _stored(file) or store_scheme(None, "scheme.installed", _read(file)[0])


def _stored(file: Path) -> StoredScheme | None:
    scheme = _read(file)[1]
    return StoredScheme.objects.filter(name=scheme.name, version=scheme.version).first()


@cache
def _read(file: Path) -> tuple[str, Scheme]:
    content = file.read_text(encoding="utf-8")
    return content, read_scheme(content)


def store_scheme(actor: User | None, action: str, content: str) -> StoredScheme:
    scheme, digest = read_scheme(content), hashlib.sha256(content.encode()).hexdigest()
    return create_record(
        actor, action, StoredScheme(name=scheme.name, version=scheme.version, content=content, digest=digest)
    )
