"""Draft schemes: only administrators see them, and each is at all times a valid scheme."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace
from functools import cache
from typing import Any

from django.core.files.base import File
from django.db.models import QuerySet
from django.utils import timezone
from django.utils.text import slugify
from django.utils.translation import gettext as _

from assessments.method import Scheme, read_scheme, scheme_editing
from assessments.method.scheme import Text
from assessments.method.scheme_differences import scheme_differences
from assessments.method.scheme_file import SchemeError, scheme_from_data
from assessments.method.scheme_numbers import next_factor_number, number_conflicts
from assessments.method.scheme_writing import scheme_data, write_scheme
from assessments.models import SchemeDraft, StoredScheme
from assessments.services import schemes
from topaas.accounts import access
from topaas.accounts.models import User
from topaas.audit.models import LogEntry
from topaas.audit.writing import change_record, create_record, log_event, require_edition, reread, service
from topaas.errors import InvalidInputError, StaleEditError, TopaasError, WrongStateError
from topaas.text import clean_text, same_name

LONGEST_NAME = 100
LARGEST_FILE_MB = 1


@dataclass(frozen=True)
class SchemeFile:
    name: str
    content: bytes


def drafts_for(actor: User) -> QuerySet[SchemeDraft]:
    access.require_admin(actor)
    return SchemeDraft.objects.select_related("based_on", "published_as", "created_by")


def find_published(pk: int) -> StoredScheme:
    found = schemes.published_schemes().filter(pk=pk).first()
    if found is None:
        raise access.not_found()
    return found


@service
def create_draft(
    *, actor: User, content: dict[str, Any], based_on: StoredScheme | None = None, notes: str = "", name: str = ""
) -> SchemeDraft:
    """Without `based_on`, it follows the latest scheme of the content's name. A shipped name gets a suffix."""
    access.require_admin(actor)
    scheme = _valid(content, "content")
    based_on = based_on or _latest(scheme.name)
    scheme = _named(scheme, name or name_for_copy(scheme.name))
    if based_on and _is_shipped(based_on.name) and scheme.title == based_on.parsed.title:
        # A dossier prints the title, and changed scores must not pass for the report's.
        scheme = replace(scheme, title=Text(f"Adapted from: {scheme.title.en}", f"Bewerking van: {scheme.title.nl}"))
    if conflicts := _conflicts(scheme, based_on):
        raise InvalidInputError({"content": conflicts})
    draft = SchemeDraft(content=scheme_data(scheme), based_on=based_on, notes=notes, created_by=actor)
    note = [_("Based on %(scheme)s.") % {"scheme": based_on}, _in_words(based_on.parsed, scheme)] if based_on else []
    return create_record(actor, "schemedraft.created", draft, note="\n".join(note).strip())


def name_for_copy(name: str) -> str:
    return f"{name}-custom" if _is_shipped(name) else name


def copy_scheme(*, actor: User, scheme: StoredScheme, name: str = "", notes: str = "") -> SchemeDraft:
    return create_draft(actor=actor, content=scheme_data(scheme.parsed), based_on=scheme, name=name, notes=notes)


def import_file(*, actor: User, file: "File[Any]", based_on: StoredScheme | None = None, name: str = "") -> SchemeDraft:
    access.require_admin(actor)
    content = file.read(LARGEST_FILE_MB * 2**20 + 1)
    if len(content) > LARGEST_FILE_MB * 2**20:
        raise InvalidInputError({"file": _("A scheme file is at most %(limit)s MB.") % {"limit": LARGEST_FILE_MB}})
    try:
        scheme = read_scheme(content)
    except TopaasError as error:
        raise InvalidInputError({"file": str(error)}) from None
    return create_draft(actor=actor, content=scheme_data(scheme), based_on=based_on, name=name)


@service
def edit_draft(
    *, actor: User, draft: SchemeDraft, edition: int | None, edit: Callable[[Scheme], Scheme], notes: str | None = None
) -> SchemeDraft:
    """Apply an edit from `scheme_editing`, if the result is a valid scheme."""
    draft = _opened(actor, draft, edition)
    old = draft.parsed
    edited = edit(old)
    data = scheme_data(_named(edited, edited.name))
    try:
        new = scheme_from_data(data)
    except SchemeError as error:
        raise InvalidInputError({"content": error.cause}) from None
    except TopaasError as error:
        raise InvalidInputError({"content": str(error)}) from None
    # A conflict that came with a colleague's publication must not block the edits that mend it.
    known = _conflicts(old, draft.based_on)
    if conflicts := [conflict for conflict in _conflicts(new, draft.based_on) if conflict not in known]:
        raise InvalidInputError({"content": conflicts})
    changes = {"content": scheme_data(new), "notes": draft.notes if notes is None else notes}
    return change_record(actor, "schemedraft.changed", draft, changes, note=_in_words(old, new))


def update_draft(*, actor: User, draft: SchemeDraft, edition: int | None, **fields: Any) -> SchemeDraft:
    """Change any of `content`, `name`, `title` and `notes`."""

    def edit(scheme: Scheme) -> Scheme:
        scheme = _valid(fields["content"], "content") if "content" in fields else scheme
        scheme = scheme_editing.retitle(scheme, fields["title"]) if "title" in fields else scheme
        return replace(scheme, name=fields.get("name", scheme.name))

    return edit_draft(actor=actor, draft=draft, edition=edition, edit=edit, notes=fields.get("notes"))


def add_factor(*, actor: User, draft: SchemeDraft, edition: int | None, fields: Mapping[str, Any]) -> SchemeDraft:
    def edit(scheme: Scheme) -> Scheme:
        line = [stored.parsed for stored in line_of(scheme.name, draft.based_on)]
        return scheme_editing.add_factor(scheme, next_factor_number([scheme, *line]), fields)

    return edit_draft(actor=actor, draft=draft, edition=edition, edit=edit)


@service
def discard(*, actor: User, draft: SchemeDraft, edition: int | None = None) -> SchemeDraft:
    return change_record(actor, "schemedraft.archived", _opened(actor, draft, edition), {"archived_at": timezone.now()})


@service
def publish(*, actor: User, draft: SchemeDraft, edition: int) -> StoredScheme:
    """`edition` is the one that was previewed."""
    draft = _opened(actor, draft, edition)
    if reasons := obstacles(draft):
        raise WrongStateError(" ".join(reasons))
    scheme = as_published(draft)
    stored = schemes.store_scheme(actor, "scheme.published", write_scheme(scheme))
    changes = {"published_as": stored, "content": scheme_data(scheme)}
    change_record(actor, "schemedraft.changed", draft, changes, note=_("Published as %(scheme)s.") % {"scheme": stored})
    return stored


def as_published(draft: SchemeDraft) -> Scheme:
    """The draft with the version that it would get now."""
    scheme = draft.parsed
    return scheme if draft.published_as_id else _named(scheme, scheme.name)


def obstacles(draft: SchemeDraft) -> list[str]:
    """Why it cannot be published now."""
    scheme, latest = draft.parsed, _latest(str(draft))
    if latest and not scheme_differences(latest.parsed, scheme):
        return [_("This is the same as %(scheme)s, so there is nothing to publish.") % {"scheme": latest}]
    return _conflicts(scheme, draft.based_on)


def passed_over(draft: SchemeDraft) -> StoredScheme | None:
    """The latest version of the draft's name, if the draft does not build on it."""
    latest = _latest(str(draft))
    return latest if latest != draft.based_on else None


def line_of(name: str, based_on: StoredScheme | None) -> list[StoredScheme]:
    """Every version of this name and of the base's, and in the same way of all that those were based on."""
    published = list(schemes.published_schemes())
    parents = list(SchemeDraft.objects.exclude(published_as=None).values_list("published_as__name", "based_on__name"))
    names = {name, based_on.name if based_on else name}
    while more := {parent for child, parent in parents if parent and child in names} - names:
        names |= more
    return [stored for stored in published if stored.name in names]


def export_scheme(*, actor: User, scheme: StoredScheme) -> SchemeFile:
    log_event(actor, "export.scheme", about=scheme)
    return SchemeFile(f"{slugify(scheme.name) or 'scheme'}-v{scheme.version}.json", scheme.content.encode())


def export_draft(*, actor: User, draft: SchemeDraft) -> SchemeFile:
    access.require_admin(actor)
    log_event(actor, "export.scheme", about=draft)
    return SchemeFile(f"{slugify(str(draft)) or 'scheme'}-draft.json", write_scheme(draft.parsed).encode())


def require_editable(draft: SchemeDraft) -> None:
    if not draft.editable:
        raise WrongStateError(_("This draft was published or discarded, so it no longer changes."))


def _opened(actor: User, draft: SchemeDraft, edition: int | None) -> SchemeDraft:
    access.require_admin(actor)
    draft = reread(draft)
    require_editable(draft)
    try:
        require_edition(draft, edition)
    except StaleEditError as error:
        entries = LogEntry.objects.filter(record_type=draft._meta.label_lower, record_id=draft.pk)
        missed = entries.filter(action="schemedraft.changed").order_by("-sequence")
        notes = [entry.note for entry in missed[: min(max(draft.edition - (edition or 0), 0), 10)]]
        raise StaleEditError("\n".join([str(error), *filter(None, reversed(notes))])) from None
    return draft


def _valid(content: Any, field: str) -> Scheme:
    try:
        return scheme_from_data(content)
    except TopaasError as error:
        raise InvalidInputError({field: str(error)}) from None


def _named(scheme: Scheme, name: str) -> Scheme:
    """With the spelling and the next version of that name."""
    try:
        name = clean_text(name, max_length=LONGEST_NAME, single_line=True)
    except ValueError as error:
        raise InvalidInputError({"name": str(error)}) from None
    if not name:
        raise InvalidInputError({"name": _("Expected a text.")})
    if _is_shipped(name):
        raise InvalidInputError({"name": _("This is the name of a scheme that comes with TOPAAS. Choose another.")})
    latest = _latest(name)
    return replace(scheme, name=latest.name if latest else name, version=latest.version + 1 if latest else 1)


def _latest(name: str) -> StoredScheme | None:
    published = schemes.published_schemes().order_by("-version")
    return next((stored for stored in published if same_name(stored.name, name)), None)


def _is_shipped(name: str) -> bool:
    return slugify(name) in _shipped_names()


@cache
def _shipped_names() -> set[str]:
    return {slugify(read_scheme(file.read_bytes()).name) for file in schemes.SHIPPED_FILES}


def _conflicts(scheme: Scheme, based_on: StoredScheme | None) -> list[str]:
    before = line_of(based_on.name, None) if based_on else []
    others = [stored.parsed for stored in line_of(scheme.name, None) if stored not in before]
    return number_conflicts(scheme, based_on.parsed if based_on else None, [one.parsed for one in before], others)


def _in_words(old: Scheme, new: Scheme) -> str:
    return "\n".join(map(str, scheme_differences(old, new)))
