"""How two versions of a study's content differ. Parts in a list are matched by their names."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Any, Literal


@dataclass(frozen=True)
class FieldChange:
    field: str
    before: Any
    after: Any


@dataclass(frozen=True)
class Difference:
    part: str
    """The list that it is in, such as `nodes`; empty for the study's own settings."""
    name: str
    change: Literal["added", "removed", "changed"]
    fields: tuple[FieldChange, ...]


def differences(old: Mapping[str, Any], new: Mapping[str, Any]) -> list[Difference]:
    lists = [key for key, value in {**old, **new}.items() if isinstance(value, list)]
    settings = _field_changes(*({key: side[key] for key in side if key not in lists} for side in (old, new)))
    found = [Difference("", "", "changed", settings)] if settings else []
    for key in lists:
        found += _list_differences(key, *({one["name"]: one for one in side.get(key, ())} for side in (old, new)))
    return found


def _list_differences(part: str, old: dict[str, Any], new: dict[str, Any]) -> Iterator[Difference]:
    for name in new | old:
        if fields := _field_changes(old.get(name, {}), new.get(name, {})):
            yield Difference(
                part, name, "added" if name not in old else "changed" if name in new else "removed", fields
            )


def _field_changes(old: Mapping[str, Any], new: Mapping[str, Any]) -> tuple[FieldChange, ...]:
    keys = (key for key in {**new, **old} if key != "name" and old.get(key) != new.get(key))
    return tuple(FieldChange(key, old.get(key), new.get(key)) for key in keys)
