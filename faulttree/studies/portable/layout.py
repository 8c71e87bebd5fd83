"""Which sheets and columns a kind of model has in a workbook."""

from collections.abc import Mapping
from dataclasses import dataclass

from faulttree.studies.portable.cells import TEXT, Schema
from faulttree.studies.portable.references import SORTS
from faulttree.studies.schema import OWNER

MODEL_SHEET = "model"
SETTING, VALUE = "setting", "value"
REMARK = "#"
"""A sheet, column or setting whose name starts with this is not read."""
ENVELOPE: Mapping[str, Schema] = {
    "format": {"type": "integer"},
    **dict.fromkeys(("kind", "name", "description"), TEXT),
    "target": {"type": "number"},
}


@dataclass(frozen=True)
class Owner:
    """Whom the rows of a sheet belong to, as strategies do to a component."""

    sheet: str
    column: str
    """The first of the owned sheet. It holds the name of a row of `sheet`."""


@dataclass(frozen=True)
class Layout:
    settings: Mapping[str, Schema]
    lists: Mapping[str, Mapping[str, Schema]]
    """The columns of each sheet."""
    owners: Mapping[str, Owner]
    """For each sheet that holds a list within the objects of another."""

    @classmethod
    def of(cls, fields: Mapping[str, Schema]) -> "Layout":
        """From the schema of each field of the content."""
        settings, lists, owners = {}, {}, {}
        for key, schema in fields.items():
            if schema.get("type") != "array":
                settings[key] = schema
                continue
            lists[key] = _columns(schema)
            for name, inner in schema["items"]["properties"].items():
                if OWNER in inner:
                    owners[name] = Owner(key, inner[OWNER])
                    lists[name] = {inner[OWNER]: TEXT, **_columns(inner)}
        return cls(settings, lists, owners)


def _columns(schema: Schema) -> dict[str, Schema]:
    return {name: _by_name(name, one) for name, one in schema["items"]["properties"].items() if OWNER not in one}


def _by_name(field: str, schema: Schema) -> Schema:
    if field not in SORTS:
        return schema
    return {"type": "array", "items": TEXT} if schema.get("type") == "array" else TEXT
