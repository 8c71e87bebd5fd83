"""A model as JSON."""

import json
import re
from collections.abc import Collection, Iterable, Mapping
from typing import Any

from faulttree.engine.problems import Remark
from faulttree.studies.maintenance.schema import KIND
from faulttree.studies.maintenance.ship import SHIP, Ship
from faulttree.studies.portable.envelope import KEYS, FileFaultsError, ModelFile, located, read_envelope
from topaas import strict_json
from topaas.errors import InvalidInputError
from topaas.i18n import gettext as _
from topaas.tables import Place, Problem
from topaas.tables.decoding import decode

# Past any byte-order mark, and the zeros of UTF-16.
_OPENING = re.compile(rb"[\s\0\xef\xbb\xbf\xfe\xff]*\{")


def json_bytes(envelope: Mapping[str, Any], content: Mapping[str, Any]) -> bytes:
    return (json.dumps({**envelope, "content": content}, ensure_ascii=False, indent=2) + "\n").encode()


def is_json(content: bytes, name: str) -> bool:
    return bool(_OPENING.match(content)) or name.lower().endswith(".json")


def read_json(content: bytes, name: str, kinds: Collection[str]) -> ModelFile:
    """Raises FileFaultsError or TableError."""
    text, notes = decode(content, Place(name))
    try:
        data = strict_json.loads(text)
    except strict_json.RepeatedKeyError as error:
        raise FileFaultsError([f"{name}, {error.path}: {error}"]) from None
    except ValueError as error:
        raise FileFaultsError([f"{name}: " + _("This is not valid JSON: %(cause)s") % {"cause": error}]) from None
    if isinstance(data, dict) and SHIP in data and "content" not in data:
        return _ship_file(data, name, notes)
    if not isinstance(data, dict) or not isinstance(data.get("content"), dict):
        message = _("A model's file has the fields “format”, “kind” and “content”. A supply network may have “ship”.")
        raise FileFaultsError([f"{name}: " + message])
    model = data.pop("content")

    def locate(path: str) -> str:
        return f"{name}, {path if path in (*KEYS, *data, 'content') else 'content.' + path}"

    return ModelFile(*read_envelope(data, kinds, locate), model, locate, tuple(notes))


def _ship_file(data: Mapping[str, Any], name: str, notes: Iterable[Problem]) -> ModelFile:
    try:
        ship = Ship(data)
    except InvalidInputError as error:
        raise located(error, lambda path: f"{name}, {path}") from None
    message = _("The format has no field “%(field)s”, so it is not read.")
    unread = (Remark("unread", message % {"field": key}, f"{name}, {path}") for key, path in ship.unread.items())
    return ModelFile(
        KIND, "", {}, ship.content, lambda path: f"{name}, {ship.place_of(path)}", (*notes, *unread), ship.identities
    )
