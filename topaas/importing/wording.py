"""A record's values in words, for the preview."""

from collections.abc import Mapping
from datetime import date
from typing import Any

from django.db.models import Model
from django.utils.translation import gettext as _

from topaas.dates import format_day
from topaas.notation import format_number
from topaas.tables.problems import excerpt


def described(record: Model, values: Mapping[str, Any], old: Mapping[str, Any] | None = None) -> list[str]:
    """A phrase for each value that is filled. What replaces an `old` value is given in full."""
    phrases = []
    for name, value in values.items():
        if value not in (None, ""):
            text = shown(record, name, value)
            text = f"{shown(record, name, old[name]) or _('(empty)')} → {text}" if old else excerpt(text)
            phrases.append(f"{_field(record, name).verbose_name}: {text}")
    return phrases


def shown(record: Model, name: str, value: object) -> str:
    if isinstance(value, bool):
        return _("Yes") if value else _("No")
    if isinstance(value, float):
        return format_number(value)
    if isinstance(value, date):
        return format_day(value)
    return "" if value is None else str(dict(_field(record, name).flatchoices).get(value, value))


def _field(record: Model, name: str) -> Any:
    return record._meta.get_field(name)
