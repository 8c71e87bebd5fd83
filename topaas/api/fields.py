"""Serializer and filter parts that every endpoint shares."""

from collections.abc import Mapping
from typing import Any

import django_filters
from django import forms
from django.db.models import Q, QuerySet
from django.utils.translation import gettext as _
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import extend_schema_field
from rest_framework import serializers

from topaas.accounts.access import LARGEST_ID
from topaas.notation import parse_number, refuse_ambiguous


class StrictSerializer(serializers.Serializer[Any]):
    """Refuses fields it does not know: a misspelt figure must not pass as an absent one."""

    def to_internal_value(self, data: Any) -> Any:
        if isinstance(data, Mapping) and (unknown := data.keys() - self.fields.keys()):
            raise serializers.ValidationError({name: [_("There is no such field.")] for name in sorted(unknown)})
        return super().to_internal_value(data)


def validated(serializer: serializers.BaseSerializer[Any]) -> dict[str, Any]:
    serializer.is_valid(raise_exception=True)
    return dict(serializer.validated_data)


class RecordSerializer(StrictSerializer):
    id = serializers.IntegerField(read_only=True)
    created_at = serializers.DateTimeField(read_only=True)
    updated_at = serializers.DateTimeField(read_only=True)


class ArchivableSerializer(RecordSerializer):
    archived = serializers.BooleanField(source="in_archive", read_only=True)


class NumberField(serializers.FloatField):
    """A finite number; as text it may have a decimal comma."""

    def to_internal_value(self, data: Any) -> float:
        try:
            return parse_number(str(data))
        except ValueError as error:
            raise serializers.ValidationError(str(error)) from None


class FigureField(NumberField):
    """Optional, and as text not ambiguous like "8.760"."""

    def __init__(self, help_text: str) -> None:
        super().__init__(required=False, allow_null=True, help_text=help_text)

    def to_internal_value(self, data: Any) -> float:
        try:
            refuse_ambiguous(data if isinstance(data, str) else "")
        except ValueError as error:
            raise serializers.ValidationError(str(error)) from None
        return super().to_internal_value(data) + 0.0


class IdField(serializers.IntegerField):
    def __init__(self, **kwargs: Any) -> None:
        super().__init__(min_value=0, max_value=LARGEST_ID, **kwargs)


def optional_text(**kwargs: Any) -> serializers.CharField:
    return serializers.CharField(required=False, allow_blank=True, **kwargs)


@extend_schema_field(OpenApiTypes.INT64)
class IdFilter(django_filters.NumberFilter):
    field_class = forms.IntegerField  # type: ignore[assignment]

    def __init__(self, field_name: str | None = None) -> None:
        super().__init__(field_name, min_value=0, max_value=LARGEST_ID)


@extend_schema_field(OpenApiTypes.BOOL)
class YesNoFilter(django_filters.TypedChoiceFilter):
    """Unlike BooleanFilter, it refuses a value that it does not understand."""

    def __init__(self, field_name: str | None = None, **kwargs: Any) -> None:
        choices = [(word, word) for word in ("true", "false")]
        super().__init__(field_name, choices=choices, coerce=lambda word: word == "true", **kwargs)


def condition_filter(condition: Q) -> YesNoFilter:
    def narrow(rows: QuerySet[Any], _name: str, wanted: bool) -> QuerySet[Any]:
        return rows.filter(condition if wanted else ~condition)

    return YesNoFilter(method=narrow)
