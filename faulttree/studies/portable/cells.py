"""A field's value in one cell. What a cell means follows from the field's JSON schema."""

import json
import re
from collections.abc import Mapping
from contextlib import suppress
from typing import Any

from topaas import strict_json
from topaas.i18n import gettext as _
from topaas.tables.cells import Value, as_number, as_text
from topaas.tables.writer import Cell

Schema = Mapping[str, Any]

TEXT: Schema = {"type": "string"}
_JSON = re.compile(r'\[\s*["{\d]|\{')
_TRUTHS = dict.fromkeys(("true", "yes", "waar", "ja", "1"), True) | dict.fromkeys(
    ("false", "no", "onwaar", "nee", "0"), False
)


def cell_of(value: Any, schema: Schema) -> Cell:
    """A list is `a; b`, and pairs are `a = 1; b = 2`. What would not be read back the same is JSON."""
    if not isinstance(value, list | dict):
        return value  # type: ignore[no-any-return]
    with suppress(ValueError, KeyError, TypeError):
        second = _second_field(schema)
        pairs = {one["name"]: one[second] for one in value} if second else value
        text = "; ".join([f"{key} = {pairs[key]}" for key in pairs] if isinstance(pairs, dict) else map(str, pairs))
        if not value or value_of(text, schema) == value:
            return text
    return json.dumps(value, ensure_ascii=False)


def value_of(cell: Value, schema: Schema) -> Any:
    """None for an empty cell. Raises ValueError with a message fit to show."""
    if cell == "":
        return None
    match schema.get("type"):
        case "string":
            text = as_text(cell)
            return next((one for one in schema.get("enum", ()) if one.casefold() == text.casefold()), text)
        case "number" | "integer":
            return int(cell) if isinstance(cell, bool) else as_number(cell)
        case "boolean":
            if (truth := _TRUTHS.get(as_text(cell).casefold())) is None:
                raise ValueError(_("Give true or false."))
            return truth
        case "array" | "object":
            text = as_text(cell)
            return _from_json(text) if _JSON.match(text) else _collection(cell, schema)
    if isinstance(cell, str) and _JSON.match(cell):
        return _from_json(cell)
    return cell if isinstance(cell, bool) or cell == "mission-time" else as_number(cell)


def _collection(cell: Value, schema: Schema) -> Any:
    if schema["type"] == "array" and not isinstance(cell, str):
        return [value_of(cell, schema.get("items", {}))]
    items = [item.strip() for item in re.split(r"[;\n]", as_text(cell)) if item.strip()]
    second = _second_field(schema)
    if schema["type"] == "array" and not second:
        return [value_of(item, schema.get("items", {})) for item in items]
    pairs = {name.strip(): value.strip() for name, sign, value in (item.rpartition("=") for item in items) if sign}
    if len(pairs) < len(items):
        raise ValueError(_("Write “name = value” for each, with semicolons between them and no name twice."))
    if not second:
        return pairs
    inner = schema["items"]["properties"][second]
    return [{"name": name, second: value_of(value, inner)} for name, value in pairs.items()]


def _second_field(schema: Schema) -> str:
    """Of a list of objects that have only a name and one other field."""
    fields = list(schema.get("items", {}).get("properties", ()))
    return str(fields[1]) if len(fields) == 2 and fields[0] == "name" else ""


def _from_json(text: str) -> Any:
    try:
        return strict_json.loads(text)
    except (ValueError, strict_json.RepeatedKeyError) as error:
        raise ValueError(_("This is not valid JSON: %(cause)s") % {"cause": error}) from None
