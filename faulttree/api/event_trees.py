"""An event tree's content in the OpenAPI schema."""

from typing import Any

from rest_framework import serializers

from faulttree.api.content import NumberContent, PartsSerializer, objects_field
from faulttree.engine.components import FIELDS
from faulttree.studies.event_tree.reading import KINDS
from faulttree.studies.schema import ATTRIBUTES, ID, NUMBER, TEXT, list_schema

_ANSWERS = {"type": "object", "additionalProperties": TEXT}
_BASIS: dict[str, Any] = {
    "kind": {"type": "string", "enum": list(KINDS)},
    "description": TEXT,
    **dict.fromkeys(("task", "host", "component", "model"), ID),
    "node": TEXT,
    "states": list_schema({"type": "object", "properties": {"name": TEXT, "probability": NUMBER}}),
    "expression": {},
    **dict.fromkeys(FIELDS, NUMBER),
    "attributes": ATTRIBUTES,
}
_CASE = {"type": "object", "required": ["when", "kind"], "properties": {"when": _ANSWERS, **_BASIS}}
_Questions = objects_field(["kind"], success_label=TEXT, failure_label=TEXT, cases=list_schema(_CASE), **_BASIS)
_Sequences = objects_field([], path=_ANSWERS, outcome=TEXT)
_Outcomes = objects_field([], damage=NUMBER, unwanted={"type": "boolean"}, description=TEXT)


def _text(key: str, help_text: str) -> serializers.CharField:
    return serializers.CharField(source=f"content.{key}", required=False, allow_blank=True, help_text=help_text)


class EventTreeContentSerializer(PartsSerializer):
    initiator = _text("initiator", "What starts every sequence.")
    probability = NumberContent(source="content.probability", required=False, allow_null=True)
    frequency = NumberContent(
        source="content.frequency", required=False, allow_null=True, help_text="Per year, instead of a probability."
    )
    initiator_node = _text("initiator_node", "One of the nodes, which must occur as well.")
    damage_unit = _text("damage_unit", "Shown after each damage and risk.")
    questions = _Questions(
        source="content.questions", required=False, help_text="In the order in which they are asked."
    )
    sequences = _Sequences(source="content.sequences")
    outcomes = _Outcomes(source="content.outcomes", required=False)
