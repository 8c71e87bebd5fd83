"""Draft schemes: only administrators see them, and each is at all times a valid scheme."""

from collections.abc import Callable, Mapping
from dataclasses import replace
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
from assessments.method.scheme_numbers import next_factor_number
from assessments.method.scheme_writing import scheme_data, write_scheme
from assessments.models import SchemeDraft, StoredScheme
from assessments.services import schemes
from assessments.services.scheme_lines import is_shipped, latest_of, line_conflicts, line_of, name_for_copy, named
from topaas import files
from topaas.accounts import access
from topaas.accounts.models import User
from topaas.audit.models import LogEntry
from topaas.audit.writing import change_record, create_record, log_event, require_edition, reread, service
from topaas.errors import InvalidInputError, StaleEditError, TopaasError, WrongStateError

LARGEST_FILE_MB = 1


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
    scheme = _valid(content)
    based_on = based_on or latest_of(scheme.name)
    scheme = named(scheme, name or name_for_copy(scheme.name))
    if based_on and is_shipped(based_on.name) and scheme.title == based_on.parsed.title:
        # A dossier prints the title, and changed scores must not pass for the report's.
        scheme = replace(scheme, title=Text(f"Adapted from: {scheme.title.en}", f"Bewerking van: {scheme.title.nl}"))
    if conflicts := line_conflicts(scheme, based_on):
        raise InvalidInputError({"content": conflicts})
    draft = SchemeDraft(content=scheme_data(scheme), based_on=based_on, notes=notes, created_by=actor)
    note = [_("Based on %(scheme)s.") % {"scheme": based_on}, _in_words(based_on.parsed, scheme)] if based_on else []
    return create_record(actor, "schemedraft.created", draft, note="\n".join(note).strip())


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
    data = scheme_data(named(edited, edited.name))
    try:
        new = scheme_from_data(data)
    except SchemeError as error:
        raise InvalidInputError({"content": error.cause}) from None
    except TopaasError as error:
        raise InvalidInputError({"content": str(error)}) from None
    # A conflict that came with a colleague's publication must not block the edits that mend it.
    known = line_conflicts(old, draft.based_on)
    if conflicts := [conflict for conflict in line_conflicts(new, draft.based_on) if conflict not in known]:
        raise InvalidInputError({"content": conflicts})
    changes = {"content": scheme_data(new), "notes": draft.notes if notes is None else notes}
    return change_record(actor, "schemedraft.changed", draft, changes, note=_in_words(old, new))


def update_draft(*, actor: User, draft: SchemeDraft, edition: int | None, **fields: Any) -> SchemeDraft:
    """Change any of `content`, `name`, `title` and `notes`."""

    def edit(scheme: Scheme) -> Scheme:
        scheme = _valid(fields["content"]) if "content" in fields else scheme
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
    return scheme if draft.published_as_id else named(scheme, scheme.name)


def obstacles(draft: SchemeDraft) -> list[str]:
    """Why it cannot be published now."""
    scheme, latest = draft.parsed, latest_of(str(draft))
    if latest and not scheme_differences(latest.parsed, scheme):
        return [_("This is the same as %(scheme)s, so there is nothing to publish.") % {"scheme": latest}]
    return line_conflicts(scheme, draft.based_on)


def passed_over(draft: SchemeDraft) -> StoredScheme | None:
    """The latest version of the draft's name, if the draft does not build on it."""
    latest = latest_of(str(draft))
    return latest if latest != draft.based_on else None


def export_scheme(*, actor: User, scheme: StoredScheme) -> files.File:
    log_event(actor, "export.scheme", about=scheme)
    name = f"{slugify(scheme.name) or 'scheme'}-v{scheme.version}.json"
    return files.File(scheme.content.encode(), name, "application/json")


def export_draft(*, actor: User, draft: SchemeDraft) -> files.File:
    access.require_admin(actor)
    log_event(actor, "export.scheme", about=draft)
    name = f"{slugify(str(draft)) or 'scheme'}-draft.json"
    return files.File(write_scheme(draft.parsed).encode(), name, "application/json")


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


def _valid(content: Any) -> Scheme:
    try:
        return scheme_from_data(content)
    except TopaasError as error:
        raise InvalidInputError({"content": str(error)}) from None


def _in_words(old: Scheme, new: Scheme) -> str:
    return "\n".join(map(str, scheme_differences(old, new)))
