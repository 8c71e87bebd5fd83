"""JSON in which no key stands twice. Python's parser would quietly keep the last."""

import json
from collections.abc import Callable, Iterator
from typing import Any

from topaas.i18n import gettext as _


class RepeatedKeyError(Exception):
    def __init__(self, key: str, path: str) -> None:
        super().__init__(_("This key stands twice in one object."))
        self.key, self.path = key, path


class _RepeatedError(Exception):
    pass


def loads(content: str | bytes, *, parse_float: Callable[[str], float] = float) -> Any:
    try:
        return json.loads(content, object_pairs_hook=_without_repeated_keys, parse_float=parse_float)
    except _RepeatedError:
        # The hook cannot see where it is, so the text is read again with every pair kept.
        path = next(_repeated_paths(json.loads(content, object_pairs_hook=tuple)))
        raise RepeatedKeyError(path[-1], ".".join(path)) from None


def _without_repeated_keys(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    if len(members := dict(pairs)) < len(pairs):
        raise _RepeatedError
    return members


def _repeated_paths(value: Any, *path: str) -> Iterator[tuple[str, ...]]:
    seen = set()
    for key, inner in value if isinstance(value, tuple) else enumerate(value) if isinstance(value, list) else ():
        if key in seen:
            yield *path, str(key)
        seen.add(key)
        yield from _repeated_paths(inner, *path, str(key))
