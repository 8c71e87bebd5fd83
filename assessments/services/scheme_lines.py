"""A line of schemes: the published versions of a name, and those that they were based on."""

from dataclasses import replace
from functools import cache

from django.utils.text import slugify
from django.utils.translation import gettext as _

from assessments.method import Scheme, read_scheme
from assessments.method.scheme_numbers import number_conflicts
from assessments.models import SchemeDraft, StoredScheme
from assessments.services import schemes
from topaas.errors import InvalidInputError
from topaas.text import clean_text, same_name

LONGEST_NAME = 100


def name_for_copy(name: str) -> str:
    return f"{name}-custom" if is_shipped(name) else name


def named(scheme: Scheme, name: str) -> Scheme:
    """With the spelling and the next version of that name."""
    try:
        name = clean_text(name, max_length=LONGEST_NAME, single_line=True)
    except ValueError as error:
        raise InvalidInputError({"name": str(error)}) from None
    if not name:
        raise InvalidInputError({"name": _("Expected a text.")})
    if is_shipped(name):
        raise InvalidInputError({"name": _("This is the name of a scheme that comes with TOPAAS. Choose another.")})
    latest = latest_of(name)
    return replace(scheme, name=latest.name if latest else name, version=latest.version + 1 if latest else 1)


def latest_of(name: str) -> StoredScheme | None:
    published = schemes.published_schemes().order_by("-version")
    return next((stored for stored in published if same_name(stored.name, name)), None)


def is_shipped(name: str) -> bool:
    return slugify(name) in _shipped_names()


def line_of(name: str, based_on: StoredScheme | None) -> list[StoredScheme]:
    """Every version of this name and of the base's, and in the same way of all that those were based on."""
    published = list(schemes.published_schemes())
    parents = list(SchemeDraft.objects.exclude(published_as=None).values_list("published_as__name", "based_on__name"))
    names = {name, based_on.name if based_on else name}
    while more := {parent for child, parent in parents if parent and child in names} - names:
        names |= more
    return [stored for stored in published if stored.name in names]


def line_conflicts(scheme: Scheme, based_on: StoredScheme | None) -> list[str]:
    before = line_of(based_on.name, None) if based_on else []
    others = [stored.parsed for stored in line_of(scheme.name, None) if stored not in before]
    return number_conflicts(scheme, based_on.parsed if based_on else None, [one.parsed for one in before], others)


@cache
def _shipped_names() -> set[str]:
    return {slugify(read_scheme(file.read_bytes()).name) for file in schemes.SHIPPED_FILES}
