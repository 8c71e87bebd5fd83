"""JSON in which no key stands twice. Python's parser would quietly keep the last."""

import json
from collections.abc import Callable
from typing import Any

from topaas.i18n import gettext as _


class RepeatedKeyError(Exception):
    def __init__(self, key: str) -> None:
        super().__init__(_("This key stands twice in one object."))
        self.key = key


def loads(content: str | bytes, *, parse_float: Callable[[str], float] = float) -> Any:
    return json.loads(content, object_pairs_hook=_without_repeated_keys, parse_float=parse_float)


def _without_repeated_keys(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    members: dict[str, Any] = {}
    for key, value in pairs:
        if key in members:
            raise RepeatedKeyError(key)
        members[key] = value
    return members
