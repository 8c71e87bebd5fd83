"""A figure in the API: read in hours, and written in hours or with a unit."""

from typing import Any

from django.utils.translation import gettext as _
from drf_spectacular.extensions import OpenApiSerializerFieldExtension
from rest_framework import serializers

from faulttree.studies.reliability.units import HOURS, Entered
from topaas.api.fields import FigureField

_ENTERED = {
    "type": "object",
    "required": ["value", "unit"],
    "properties": {"value": {"type": "number"}, "unit": {"type": "string", "pattern": f"^({'|'.join(HOURS)})$"}},
}
ENTERED_FIGURES = {"type": "object", "additionalProperties": _ENTERED, "description": "By figure, as it was entered."}


class TimeField(FigureField):
    def to_internal_value(self, data: Any) -> Any:
        if not isinstance(data, dict):
            return super().to_internal_value(data)
        if data.keys() != {"value", "unit"} or data["unit"] not in list(HOURS):
            raise serializers.ValidationError(_("Give a value, and hours, days or years as its unit."))
        return Entered(super().to_internal_value(data["value"]), data["unit"])


class TimeFieldSchema(OpenApiSerializerFieldExtension):  # type: ignore[no-untyped-call]
    target_class = TimeField

    def map_serializer_field(self, auto_schema: Any, direction: str) -> dict[str, Any]:
        number = {"type": "number", "format": "double"}
        return {"oneOf": [number, _ENTERED]} if direction == "request" else number


class ComponentWarningSerializer(serializers.Serializer[Any]):
    code = serializers.CharField()
    message = serializers.CharField()
