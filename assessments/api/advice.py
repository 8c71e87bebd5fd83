from typing import Any

from rest_framework import serializers

from topaas.api.fields import NumberField


class TargetSerializer(serializers.Serializer[Any]):
    target = NumberField(required=False, help_text="The probability to reach, such as 1e-4.")


class ChangeSerializer(serializers.Serializer[Any]):
    factor = serializers.IntegerField()
    from_option = serializers.IntegerField(allow_null=True)
    to_option = serializers.IntegerField()
    rescores = serializers.ListField(child=serializers.IntegerField())
    weaker_claim = serializers.BooleanField(help_text="The gain comes only from how other factors are re-scored.")


class PlanSerializer(serializers.Serializer[Any]):
    changes = ChangeSerializer(many=True)
    exponent = serializers.CharField(source="result.exponent")
    probability = serializers.FloatField(source="result.probability")


class FoundationSerializer(serializers.Serializer[Any]):
    factors = serializers.IntegerField()
    answered = serializers.IntegerField(help_text="Neither skipped nor unknown.")
    with_evidence = serializers.IntegerField()
    best_exponent = serializers.CharField(allow_null=True)
    worst_exponent = serializers.CharField(allow_null=True)


class AdviceSerializer(serializers.Serializer[Any]):
    foundation = FoundationSerializer()
    best_changes = PlanSerializer(many=True)
    target = serializers.FloatField()
    fewest_changes = PlanSerializer(allow_null=True, help_text="Null if no answers reach the target.")
