"""JSON of bounded depth, in which no key stands twice. Python's parser would quietly keep the last."""

import json
from collections.abc import Callable, Iterator
from typing import Any

from topaas.i18n import gettext as _

# An expression nests 100 deep, at two levels each; what walks the data must stay within Python's 1,000 frames.
DEEPEST = 250


class RepeatedKeyError(Exception):
    def __init__(self, steps: tuple[str, ...]) -> None:
        super().__init__(_("This key stands twice in one object."))
        self.key, self.path = steps[-1], ".".join(steps)


class TooDeepError(ValueError):
    def __init__(self) -> None:
        super().__init__(_("JSON can be nested at most %(limit)s deep.") % {"limit": DEEPEST})


class _RepeatedError(Exception):
    pass


def loads(content: str | bytes, *, parse_float: Callable[[str], float] = float) -> Any:
    """Raises ValueError or RepeatedKeyError."""
    try:
        data = _parse(content, parse_float)
    except RecursionError:
        raise TooDeepError from None
    level = [data]
    for _depth in range(DEEPEST + 1):
        holders = [one.values() if type(one) is dict else one for one in level if type(one) in (dict, list)]
        if not holders:
            return data
        level = [inner for holder in holders for inner in holder]
    raise TooDeepError


def _parse(content: str | bytes, parse_float: Callable[[str], float]) -> Any:
    try:
        return json.loads(content, object_pairs_hook=_without_repeated_keys, parse_float=parse_float)
    except _RepeatedError:
        # The hook cannot see where it is, so the text is read again with every pair kept.
        raise RepeatedKeyError(next(_repeated_paths(json.loads(content, object_pairs_hook=tuple)))) from None


def _without_repeated_keys(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    if len(members := dict(pairs)) < len(pairs):
        raise _RepeatedError
    return members


def _repeated_paths(value: Any, *path: str) -> Iterator[tuple[str, ...]]:
    """An object is a tuple of its pairs."""
    if isinstance(value, list):
        for index, inner in enumerate(value):
            yield from _repeated_paths(inner, *path, str(index))
    elif isinstance(value, tuple):
        seen = set()
        for key, inner in value:
            if key in seen:
                yield *path, key
            seen.add(key)
            yield from _repeated_paths(inner, *path, key)
