"""Which sheets and columns a kind of model has in a workbook."""

from collections.abc import Mapping
from dataclasses import dataclass

from faulttree.studies.portable.cells import TEXT, Schema
from faulttree.studies.portable.references import SORTS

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
class Layout:
    settings: Mapping[str, Schema]
    lists: Mapping[str, Mapping[str, Schema]]

    @classmethod
    def of(cls, fields: Mapping[str, Schema]) -> "Layout":
        """From the schema of each field of the content."""
        lists = {
            key: {name: _by_name(name, one) for name, one in schema["items"]["properties"].items()}
            for key, schema in fields.items()
            if schema.get("type") == "array"
        }
        return cls({key: schema for key, schema in fields.items() if key not in lists}, lists)


def _by_name(field: str, schema: Schema) -> Schema:
    if field not in SORTS:
        return schema
    return {"type": "array", "items": TEXT} if schema.get("type") == "array" else TEXT
