"""Tasks, components and other models by name, since an id means nothing in another project."""

import unicodedata
from collections import defaultdict
from collections.abc import Callable, Iterable, Mapping
from difflib import get_close_matches
from itertools import count
from typing import Any

from faulttree.studies.figures import Figures
from topaas.errors import InvalidInputError
from topaas.i18n import gettext as _

Directory = Mapping[str, Mapping[int, str]]
"""For `task`, `component` and `model`, the name of each id."""

SORTS = {"task": "task", "tasks": "task", "host": "component", "component": "component", "model": "model"}


def directory_of(figures: Figures) -> Directory:
    parts: dict[str, Mapping[int, object]] = {
        "task": figures.tasks,
        "component": figures.components,
        "model": figures.studies,
    }
    return {sort: {pk: str(one) for pk, one in found.items()} for sort, found in parts.items()}


def with_names(content: Mapping[str, Any], directory: Directory) -> dict[str, Any]:
    return _swapped(content, lambda sort, pk, _path: directory[sort][pk])


def with_ids(content: Mapping[str, Any], *directories: Directory) -> dict[str, Any]:
    """An earlier directory goes before a later one. Raises InvalidInputError by path."""
    errors: dict[str, list[str]] = defaultdict(list)
    indexes = {sort: _indexes(directory[sort] for directory in directories) for sort in set(SORTS.values())}

    def find(sort: str, name: Any, path: str) -> int | None:
        keys = (str(name), _loose(str(name)))
        found = next((index[key] for exact, index in indexes[sort] if (key := keys[not exact]) in index), [])
        if len(found) == 1:
            return found[0]
        if found:
            errors[path].append(_("Several have the name “%(name)s”. Rename one of them first.") % {"name": name})
        else:
            hinted = directories[-1][sort].values() if len(errors) < 10 else ()
            errors[path].append(_lacking(sort, str(name), hinted))
        return None

    swapped = _swapped(content, find)
    if errors:
        raise InvalidInputError(errors)
    return swapped


def with_stand_in_ids(content: Mapping[str, Any]) -> dict[str, Any]:
    """Without a project to look the names up in, any ids will do to check the rest."""
    ids = count(1)
    return _swapped(content, lambda _sort, name, _path: next(ids) if name else name)


def _indexes(directories: Iterable[Mapping[int, str]]) -> list[tuple[bool, dict[str, list[int]]]]:
    """By exact name in each directory, and then by loose name in all together."""
    found: list[tuple[bool, dict[str, list[int]]]] = []
    everything: dict[int, str] = {}
    for names in directories:
        found.append((True, _grouped(names, str)))
        everything |= names
    return [*found, (False, _grouped(everything, _loose))]


def _grouped(names: Mapping[int, str], key: Callable[[str], str]) -> dict[str, list[int]]:
    groups: dict[str, list[int]] = {}
    for pk, name in names.items():
        groups.setdefault(key(name), []).append(pk)
    return groups


def _loose(name: str) -> str:
    return "/".join(" ".join(part.split()) for part in unicodedata.normalize("NFKC", name).casefold().split("/"))


def _lacking(sort: str, name: str, known: Iterable[str]) -> str:
    message = {
        "task": _("This project has no task “%(name)s”. Write a task as “module / task”."),
        "component": _("This project has no component “%(name)s”."),
        "model": _("This project has no fault tree or block diagram “%(name)s”."),
    }[sort] % {"name": name[:200]}
    close = get_close_matches(name[:200], list(known), 1)
    return message + " " + _("The nearest is “%(name)s”.") % {"name": close[0]} if close else message


def _swapped(part: Mapping[str, Any], swap: Callable[[str, Any, str], Any], path: str = "") -> dict[str, Any]:
    """Only in the objects of lists: the keys of any other object are a user's words."""
    swapped = dict(part)
    for key, value in part.items():
        here = f"{path}{key}"
        # A common-cause group has a `model` too, but no kind.
        if path and key in SORTS and value not in (None, "") and (key != "model" or "kind" in part):
            many = key == "tasks" and isinstance(value, list)
            swapped[key] = [swap(SORTS[key], one, here) for one in value] if many else swap(SORTS[key], value, here)
        elif isinstance(value, list) and path.count(".") < 6:
            swapped[key] = [
                _swapped(one, swap, f"{here}.{index}.") if isinstance(one, Mapping) else one
                for index, one in enumerate(value)
            ]
    return swapped
