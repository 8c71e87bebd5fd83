"""A study's content in the OpenAPI schema. Each kind's `reading` checks it, for pages and API alike."""

from typing import Any

from drf_spectacular.utils import extend_schema_field
from rest_framework import serializers

from faulttree.engine.components import FIELDS
from faulttree.studies.schema import ATTRIBUTES, DIVERSE, ID, NUMBER, TEXT, list_schema, objects_schema
from faulttree.studies.tree.document import KINDS


def field_of(schema: dict[str, Any]) -> type[serializers.JSONField]:
    return extend_schema_field(schema)(type("Described", (serializers.JSONField,), {}))


def objects_field(required: list[str], **properties: dict[str, Any]) -> type[serializers.JSONField]:
    return field_of(objects_schema(required, **properties))


_Nodes = objects_field(
    ["kind"],
    kind={"type": "string", "enum": list(KINDS)},
    description=TEXT,
    inputs=list_schema(TEXT),
    k=ID,
    task=ID,
    host=ID,
    component=ID,
    expression={},
    attributes=ATTRIBUTES,
    **dict.fromkeys(FIELDS, NUMBER),
)
_Diverse = field_of(DIVERSE)
_Parameters = objects_field(["expression"], expression={}, unit=TEXT, description=TEXT)
_Groups = objects_field(
    ["model", "members", "probability", "factors"],
    model=TEXT,
    members=list_schema(TEXT),
    probability={},
    factors=list_schema({}),
    description=TEXT,
)


@extend_schema_field(NUMBER)
class NumberContent(serializers.JSONField):
    pass


class SoftwareSettingsSerializer(serializers.Serializer[Any]):
    error_factor = NumberContent(
        source="content.error_factor", required=False, help_text="Of TOPAAS figures; 10 if absent."
    )
    diverse = _Diverse(source="content.diverse", required=False)


class SettingsSerializer(SoftwareSettingsSerializer):
    mission_time = NumberContent(source="content.mission_time", required=False, allow_null=True, help_text="In hours.")
    formulas = serializers.CharField(
        source="content.formulas", required=False, help_text="`default` (if absent), `first_order` or `pairs`."
    )


class PartsSerializer(SettingsSerializer):
    nodes = _Nodes(source="content.nodes", required=False, help_text="Gates and events, as in a fault tree.")
    parameters = _Parameters(source="content.parameters", required=False)
    ccf_groups = _Groups(source="content.ccf_groups", required=False)


class TreeContentSerializer(SettingsSerializer):
    nodes = _Nodes(source="content.nodes", help_text="Gates and events, as the rows of a tree sheet.")
    top = serializers.CharField(
        source="content.top",
        required=False,
        allow_blank=True,
        help_text="If several gates are used by no other; the likeliest if absent.",
    )
    parameters = _Parameters(source="content.parameters", required=False)
    ccf_groups = _Groups(source="content.ccf_groups", required=False)
