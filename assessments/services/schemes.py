"""Published schemes, and which one a project uses."""

import hashlib
from functools import cache
from pathlib import Path

from assessments.method import Scheme, read_scheme
from assessments.method.scheme_file import BUILTIN_FILE
from assessments.models import SchemeChoice, StoredScheme
from topaas.accounts.models import Project, User
from topaas.audit.writing import create_record, service


@service
def scheme_for_new_assessments(project: Project) -> StoredScheme:
    choice = SchemeChoice.objects.filter(project=project).select_related("scheme").first()
    return choice.scheme if choice else shipped_scheme(BUILTIN_FILE)


@service
def shipped_scheme(file: Path) -> StoredScheme:
    """Stored on first use."""
    content, scheme = _read(file)
    stored = StoredScheme.objects.filter(name=scheme.name, version=scheme.version).first()
    return stored or store_scheme(None, "scheme.installed", content)


@cache
def _read(file: Path) -> tuple[str, Scheme]:
    content = file.read_text(encoding="utf-8")
    return content, read_scheme(content)


def store_scheme(actor: User | None, action: str, content: str) -> StoredScheme:
    scheme, digest = read_scheme(content), hashlib.sha256(content.encode()).hexdigest()
    return create_record(
        actor, action, StoredScheme(name=scheme.name, version=scheme.version, content=content, digest=digest)
    )
