"""Pieces of the JSON schemas that describe each kind's content."""

from typing import Any

TEXT, NUMBER, ID = {"type": "string"}, {"type": "number"}, {"type": "integer"}
OWNER = "x-owner"
"""On a list within a list's objects: it gets a sheet of its own in a workbook, where this column names the owner."""


def list_schema(items: dict[str, Any]) -> dict[str, Any]:
    return {"type": "array", "items": items}


def objects_schema(required: list[str], **properties: dict[str, Any]) -> dict[str, Any]:
    return list_schema({"type": "object", "required": ["name", *required], "properties": {"name": TEXT, **properties}})


ATTRIBUTES = list_schema({"type": "object"})
"""Of a node, in whichever kind of model it stands."""
DIVERSE = objects_schema(["tasks", "beta"], tasks=list_schema(ID), beta=NUMBER, unexpected_input_beta=NUMBER)
