from typing import Any

from rest_framework import serializers

from topaas.api.fields import IdField


class AgainstSerializer(serializers.Serializer[Any]):
    against = IdField(help_text="The assessment to compare with; it is shown as `old`.")


class FileSerializer(serializers.Serializer[Any]):
    name = serializers.CharField()
    sha256 = serializers.CharField()


class SideSerializer(serializers.Serializer[Any]):
    option = serializers.IntegerField(source="option.number", allow_null=True)
    score = serializers.CharField()
    evidence = serializers.CharField(allow_blank=True)
    attachments = FileSerializer(many=True)


class PairSerializer(serializers.Serializer[Any]):
    factor = serializers.IntegerField(source="factor.number")
    changed = serializers.BooleanField()
    effect = serializers.CharField(help_text="On n, as an exact fraction.")
    old = SideSerializer(allow_null=True)
    new = SideSerializer(allow_null=True)


class ComparisonSerializer(serializers.Serializer[Any]):
    old = serializers.IntegerField(source="old.pk")
    new = serializers.IntegerField(source="new.pk")
    effect = serializers.CharField()
    effect_of_corrections = serializers.CharField()
    factors = PairSerializer(source="pairs", many=True)
