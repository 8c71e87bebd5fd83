"""Answers and results in the API."""

import re
from typing import Any

from django.utils.translation import gettext as _
from drf_spectacular.utils import extend_schema_field
from rest_framework import serializers

from assessments.answers import StoredAnswers

_FACTOR_NUMBER = re.compile("0|[1-9][0-9]{0,5}")
_OPTION = {"type": "integer", "minimum": 1, "nullable": True}
_ANSWER = {"type": "object", "properties": {"option": _OPTION, "evidence": {"type": "string"}}}


def factor_number(key: str) -> int:
    # One spelling for each factor, so that "4" and "04" cannot both be given.
    if not _FACTOR_NUMBER.fullmatch(key):
        raise ValueError(_("The scheme has no factor %(factor)s.") % {"factor": key})
    return int(key)


@extend_schema_field(
    {
        "type": "object",
        "additionalProperties": {"oneOf": [_OPTION, _ANSWER]},
        "example": {"4": {"option": 4, "evidence": "Audit report 12, section 3"}, "5": 5},
    }
)
class AnswersField(serializers.Field[StoredAnswers, Any, StoredAnswers, Any]):
    """By factor number: an option number, an object with `option` and `evidence`, or null to clear it."""

    def to_representation(self, value: StoredAnswers) -> StoredAnswers:
        return value

    def to_internal_value(self, data: Any) -> Any:
        if not isinstance(data, dict):
            raise serializers.ValidationError(_("Give an object with an answer for each factor number."))
        changes: dict[int, dict[str, Any]] = {}
        errors = {}
        for key, answer in data.items():
            try:
                changes[factor_number(key)] = _change(answer)
            except ValueError as error:
                errors[key] = [str(error)]
        if errors:
            raise serializers.ValidationError(errors)
        return changes


def _change(answer: Any) -> dict[str, Any]:
    if answer is None:
        return {"option": None, "evidence": ""}
    change = dict(answer) if isinstance(answer, dict) else {"option": answer}
    if change.keys() - {"option", "evidence"} or not isinstance(change.get("evidence", ""), str):
        raise ValueError(_("An answer has an “option”, which is a number, and “evidence”, which is text."))
    option = change.get("option")
    if isinstance(option, float | str) and re.fullmatch(r"[0-9]{1,6}([.,]0+)?", str(option)):
        change["option"] = int(re.split("[.,]", str(option))[0])
    return change


class WarningSerializer(serializers.Serializer[Any]):
    code = serializers.CharField(help_text="incomplete, capped, below_calibration or illustration")
    message = serializers.CharField()


class FactorScoreSerializer(serializers.Serializer[Any]):
    factor = serializers.IntegerField()
    option = serializers.IntegerField(allow_null=True)
    score = serializers.CharField()


class CorrectionSerializer(serializers.Serializer[Any]):
    row_factor = serializers.IntegerField()
    column_factor = serializers.IntegerField()
    score = serializers.CharField()


class MatrixLineSerializer(serializers.Serializer[Any]):
    kind = serializers.CharField(help_text="replace or add")
    row_factor = serializers.IntegerField()
    column_factor = serializers.IntegerField()
    cell = serializers.CharField(help_text="A fraction, or NVT in an incomplete result.")
    contribution = serializers.CharField(help_text="To n. For `replace`, the cell less the column factor's own score.")


class ResultSerializer(serializers.Serializer[Any]):
    exponent = serializers.CharField(help_text="The sum n as an exact fraction, such as -13/3.")
    probability = serializers.FloatField()
    order = serializers.IntegerField()
    complete = serializers.BooleanField(help_text="If false, the figure is provisional.")
    missing = serializers.ListField(child=serializers.IntegerField())
    warnings = WarningSerializer(many=True)
    factors = FactorScoreSerializer(many=True)
    corrections = CorrectionSerializer(many=True)
    matrices = MatrixLineSerializer(
        many=True, help_text="Each matrix that contributes. `factors` and `corrections` already include these."
    )


class ClaimedResultSerializer(ResultSerializer):
    claimed_probability = serializers.FloatField(help_text="The probability, but no lower than the project's floor.")
