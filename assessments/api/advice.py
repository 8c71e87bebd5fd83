from typing import Any

from drf_spectacular.utils import extend_schema_field
from rest_framework import serializers

from assessments.api.comparison import MatrixEffectSerializer
from assessments.explanation import matrix_effects
from assessments.method import Plan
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
    matrices = serializers.SerializerMethodField(help_text="The part of the gain that comes from each matrix.")

    @extend_schema_field(MatrixEffectSerializer(many=True))
    def get_matrices(self, plan: Plan) -> Any:
        return MatrixEffectSerializer(matrix_effects(self.context["assessment"], plan), many=True).data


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
    fewest_changes = PlanSerializer(
        allow_null=True, help_text="Null if no answers reach the target, or if `too_entangled`."
    )
    too_entangled = serializers.BooleanField(help_text="The search for the fewest changes was given up.")
    range_too_entangled = serializers.BooleanField(
        source="foundation.too_entangled", help_text="The search for the best and worst n was given up."
    )
