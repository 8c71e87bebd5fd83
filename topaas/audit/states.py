"""A record's state as JSON data, and the change between two states as a JSON merge patch (RFC 7396)."""

from collections.abc import Mapping
from datetime import date, datetime
from typing import Any

from django.db import models

from topaas.audit.chain import moment_text
from topaas.audit.models import Record

State = dict[str, Any]


def logged_fields(model: type[Record]) -> list["models.Field[Any, Any]"]:
    return [field for field in model._meta.concrete_fields if field.name not in model.unlogged_fields]


def state_of(record: Record) -> State:
    return as_state({field.name: getattr(record, field.attname) for field in logged_fields(type(record))})


def as_state(values: Mapping[str, Any]) -> State:
    """None is left out at every depth, since a merge patch uses it to mean "removed"."""
    state = {}
    for key, value in values.items():
        if isinstance(value, dict):
            state[key] = as_state(value)
        elif isinstance(value, datetime):
            state[key] = moment_text(value)  # type: ignore[assignment]
        elif isinstance(value, date):
            state[key] = value.isoformat()  # type: ignore[assignment]
        elif value is not None:
            state[key] = value
    return state


def patch_between(old: State, new: State) -> State:
    patch: State = {key: None for key in old if key not in new}
    for key, value in new.items():
        if old.get(key) != value:
            nested = isinstance(value, dict) and isinstance(old.get(key), dict)
            patch[key] = patch_between(old[key], value) if nested else value
    return patch


def apply_patch(state: State, patch: State) -> None:
    for key, value in patch.items():
        if value is None:
            state.pop(key, None)
        elif isinstance(value, dict) and isinstance(state.get(key), dict):
            apply_patch(state[key], value)
        else:
            state[key] = value
