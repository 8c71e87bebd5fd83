"""A log entry in words."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache
from typing import Any

from django.apps import apps
from django.utils.text import capfirst
from django.utils.translation import gettext as _

from topaas.audit.contributions import contributed
from topaas.audit.models import LogEntry


@dataclass(frozen=True)
class Difference:
    label: str
    before: str
    after: str


@cache
def action_labels() -> dict[str, Any]:
    """By action code. An app lists its own as ACTIONS in a module `actions`."""
    return {code: label for actions in contributed("actions", "ACTIONS") for code, label in actions.items()}


def action_label(entry: LogEntry) -> str:
    return str(action_labels().get(entry.action, entry.action))


def actor_label(entry: LogEntry) -> str:
    return entry.actor_name or _("(system)")


def differences(entry: LogEntry) -> list[Difference]:
    """What changed, less the ids and derived values that mean nothing to a reader."""
    if not entry.after:
        return []
    model: Any = apps.get_model(entry.record_type)
    before, after = dict(_leaves(entry.before)), dict(_leaves(entry.after))
    found = []
    for path in after | before:
        field = model._meta.get_field(path[0])
        label = model.history_label(path) if len(path) > 1 else field._verbose_name
        choices = dict(field.flatchoices)
        old, new = (_shown(side.get(path), choices) for side in (before, after))
        if label and not field.is_relation and old != new:
            found.append(Difference(str(capfirst(label)), old, new))
    return found


def _leaves(state: dict[str, Any], path: tuple[str, ...] = ()) -> Iterator[tuple[tuple[str, ...], Any]]:
    for key, value in state.items():
        if isinstance(value, dict):
            yield from _leaves(value, (*path, key))
        elif value is not None:
            yield (*path, key), value


def _shown(value: Any, choices: dict[Any, Any]) -> str:
    if isinstance(value, bool):
        return _("Yes") if value else _("No")
    return "" if value is None else str(choices.get(str(value), value))
