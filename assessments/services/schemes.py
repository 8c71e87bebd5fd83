"""Published schemes, and which one a project uses."""

import hashlib
from functools import cache
from pathlib import Path

from django.db.models import QuerySet
from django.utils.translation import gettext as _

from assessments.method import Scheme, builtin_scheme, read_scheme
from assessments.method.illustration import ILLUSTRATION_FILE
from assessments.method.scheme_file import BUILTIN_FILE
from assessments.models import SchemeChoice, StoredScheme
from topaas.accounts.access import require_writable
from topaas.accounts.models import Project, Role, User
from topaas.audit.writing import change_record, create_record, require_edition, reread, service
from topaas.errors import InvalidInputError

SHIPPED_FILES = (BUILTIN_FILE, ILLUSTRATION_FILE)
# The edition of a choice that was never made. Not 0, which stands for an ETag that matches nothing.
_UNMADE = -1


def published_schemes() -> QuerySet[StoredScheme]:
    """Every scheme that a project can pick, oldest first."""
    for file in SHIPPED_FILES:
        shipped_scheme(file)
    return StoredScheme.objects.order_by("pk")


def published_scheme(pk: int | str) -> StoredScheme:
    is_id = str(pk).isdecimal() and len(str(pk)) < 20
    scheme = StoredScheme.objects.filter(pk=int(pk)).defer("content").first() if is_id else None
    if scheme is None:
        raise InvalidInputError({"scheme": _("There is no published scheme with this id.")})
    return scheme


def scheme_for_new_assessments(project: Project) -> StoredScheme:
    return choice_of(project).scheme


def present_scheme(project: Project) -> Scheme:
    """The same, but it never writes, so it serves a preview or a read-only snapshot."""
    choice = _stored_choice(project)
    return choice.scheme.parsed if choice else builtin_scheme()


def _stored_choice(project: Project) -> SchemeChoice | None:
    return SchemeChoice.objects.filter(project=project).select_related("scheme").defer("scheme__content").first()


def choice_of(project: Project) -> SchemeChoice:
    """For a project that never chose, an unsaved choice of the built-in scheme."""
    choice = _stored_choice(project)
    return choice or SchemeChoice(project=project, scheme=shipped_scheme(BUILTIN_FILE), edition=_UNMADE)


@service
def choose_scheme(*, actor: User, project: Project, scheme: StoredScheme, edition: int | None = None) -> SchemeChoice:
    """For the project's new assessments. Those that exist keep theirs."""
    project = reread(project)
    require_writable(actor, project, Role.MANAGER)
    choice = choice_of(project)
    require_edition(choice, edition)
    if choice.scheme_id == scheme.pk:
        return choice
    note = f"{choice.scheme} → {scheme}"
    if choice.pk is None:
        return create_record(actor, "scheme.chosen", SchemeChoice(project=project, scheme=scheme), note=note)
    return change_record(actor, "scheme.chosen", choice, {"scheme": scheme}, note=note)


def shipped_scheme(file: Path) -> StoredScheme:
    """Stored on first use; only then does it wait for the write lock."""
    return _stored(file) or _install(file)


@service
def _install(file: Path) -> StoredScheme:
    return _stored(file) or store_scheme(None, "scheme.installed", _read(file)[0])


def _stored(file: Path) -> StoredScheme | None:
    scheme = _read(file)[1]
    return StoredScheme.objects.filter(name=scheme.name, version=scheme.version).defer("content").first()


@cache
def _read(file: Path) -> tuple[str, Scheme]:
    content = file.read_text(encoding="utf-8")
    return content, read_scheme(content)


def store_scheme(actor: User | None, action: str, content: str) -> StoredScheme:
    return create_record(actor, action, scheme_record(content))


def scheme_record(content: str) -> StoredScheme:
    scheme, digest = read_scheme(content), hashlib.sha256(content.encode()).hexdigest()
    return StoredScheme(name=scheme.name, version=scheme.version, content=content, digest=digest)
