"""A tree's content in the OpenAPI schema. `studies.tree.reading` checks it, for pages and API alike."""

from typing import Any

from drf_spectacular.utils import extend_schema_field
from rest_framework import serializers

from faulttree.engine.components import FIELDS
from faulttree.studies.tree.document import KINDS

_TEXT, _NUMBER, _ID = {"type": "string"}, {"type": "number"}, {"type": "integer"}


def _list_of(items: dict[str, Any]) -> dict[str, Any]:
    return {"type": "array", "items": items}


def _objects(required: list[str], **properties: dict[str, Any]) -> type[serializers.JSONField]:
    schema = _list_of({"type": "object", "required": ["name", *required], "properties": {"name": _TEXT, **properties}})
    return extend_schema_field(schema)(type("Objects", (serializers.JSONField,), {}))


_Nodes = _objects(
    ["kind"],
    kind={"type": "string", "enum": list(KINDS)},
    description=_TEXT,
    inputs=_list_of(_TEXT),
    k=_ID,
    task=_ID,
    host=_ID,
    component=_ID,
    expression={},
    attributes=_list_of({"type": "object"}),
    **dict.fromkeys(FIELDS, _NUMBER),
)
_Diverse = _objects(["tasks", "beta"], tasks=_list_of(_ID), beta=_NUMBER, unexpected_input_beta=_NUMBER)
_Parameters = _objects(["expression"], expression={}, unit=_TEXT, description=_TEXT)
_Groups = _objects(
    ["model", "members", "probability", "factors"],
    model=_TEXT,
    members=_list_of(_TEXT),
    probability={},
    factors=_list_of({}),
    description=_TEXT,
)


@extend_schema_field(_NUMBER)
class _Number(serializers.JSONField):
    pass


class TreeContentSerializer(serializers.Serializer[Any]):
    nodes = _Nodes(source="content.nodes", help_text="Gates and events, as the rows of a tree sheet.")
    top = serializers.CharField(
        source="content.top",
        required=False,
        allow_blank=True,
        help_text="If several gates are used by no other; the likeliest if absent.",
    )
    mission_time = _Number(source="content.mission_time", required=False, allow_null=True, help_text="In hours.")
    error_factor = _Number(source="content.error_factor", required=False, help_text="Of TOPAAS figures; 10 if absent.")
    diverse = _Diverse(source="content.diverse", required=False)
    parameters = _Parameters(source="content.parameters", required=False)
    ccf_groups = _Groups(source="content.ccf_groups", required=False)
