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
    own_effect = serializers.CharField(help_text="Without any matrix. These and `matrices` add up to the whole.")
    old = SideSerializer(allow_null=True)
    new = SideSerializer(allow_null=True)


class MatrixEffectSerializer(serializers.Serializer[Any]):
    kind = serializers.CharField(source="line.kind")
    row_factor = serializers.IntegerField(source="line.row_factor")
    column_factor = serializers.IntegerField(source="line.column_factor")
    effect = serializers.CharField(help_text="On n, as an exact fraction.")


class ComparisonSerializer(serializers.Serializer[Any]):
    old = serializers.IntegerField(source="old.pk")
    new = serializers.IntegerField(source="new.pk")
    effect = serializers.CharField()
    effect_of_corrections = serializers.CharField()
    factors = PairSerializer(source="pairs", many=True)
    matrices = MatrixEffectSerializer(many=True)
    old_scheme = serializers.CharField(source="old.scheme")
    new_scheme = serializers.CharField(source="new.scheme")
    same_scheme = serializers.BooleanField(help_text="If false, an effect can come from the scheme too.")
