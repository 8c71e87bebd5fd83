"""What the calibration routes answer."""

from typing import Any

from drf_spectacular.utils import extend_schema_field
from rest_framework import serializers

from assessments.calibration import wording
from assessments.calibration.comparing import Agreement
from assessments.calibration.factors import Spread


def _figure(help_text: str = "", source: str | None = None) -> serializers.FloatField:
    return serializers.FloatField(allow_null=True, help_text=help_text, source=source)


def _points(help_text: str) -> serializers.ListField:
    return serializers.ListField(child=serializers.ListField(child=serializers.FloatField()), help_text=help_text)


class CalibrationSampleSerializer(serializers.Serializer[Any]):
    cases = serializers.IntegerField(source="size")
    observations = serializers.IntegerField()
    left_out = serializers.DictField(
        child=serializers.IntegerField(), help_text="Observations, by reason: not_assessed, withdrawn, other_scheme."
    )


class CalibrationPairSerializer(serializers.Serializer[Any]):
    name = serializers.CharField()
    assessment = serializers.IntegerField(allow_null=True)
    kind = serializers.CharField()
    model = serializers.FloatField(help_text="The TOPAAS probability, without the project's floor.")
    observed = _figure("Null without failures: `high` is then a one-sided bound.")
    demands = serializers.IntegerField(allow_null=True)
    failures = serializers.IntegerField(allow_null=True)
    low = _figure("With `high`, the exact 95% interval of a count.", "interval.low")
    high = _figure(source="interval.high")
    contradiction = serializers.CharField(allow_null=True, help_text="too_optimistic or too_cautious.")


class TrendSerializer(serializers.Serializer[Any]):
    r = _figure(source="trend.r")
    slope = _figure(source="trend.slope")
    intercept = _figure(source="trend.intercept")
    obstacle = serializers.CharField(
        source="trend.obstacle", allow_null=True, help_text="Why there is no r: too_few_points or no_spread."
    )


class AgreementSerializer(TrendSerializer):
    """Statistics are of −log₁₀P; the line gives the model's figure from the other."""

    bias = _figure("The mean of model minus observation. Above 0 the model is too optimistic.")
    points = serializers.IntegerField()
    bounds = serializers.IntegerField()
    findings = serializers.SerializerMethodField()
    pairs = CalibrationPairSerializer(many=True)

    def get_findings(self, agreement: Agreement) -> list[str]:
        return wording.agreement_text(agreement)


class ScopedSerializer(serializers.Serializer[Any]):
    scheme = serializers.IntegerField(source="scope.scheme.pk")
    project = serializers.IntegerField(source="scope.project.pk", allow_null=True)
    sample = CalibrationSampleSerializer(source="scope.sample")


class CalibrationSerializer(ScopedSerializer):
    expert = AgreementSerializer()
    observed = AgreementSerializer()
    reference = AgreementSerializer(help_text="From the TOPAAS report, version 2.0 (Rijkswaterstaat, 2011).")


class InfluenceSerializer(TrendSerializer):
    points = _points("Pairs of the factor's score and the outcome as −log₁₀P.")
    bounds = _points("The same for cases without failures, whose −log₁₀P is at least this.")


class CalibrationFactorSerializer(serializers.Serializer[Any]):
    factor = serializers.IntegerField(source="spread.factor.number")
    answers = serializers.SerializerMethodField(help_text="By option, how many assessments chose it.")
    skipped = serializers.IntegerField(source="spread.skipped")
    outcome = InfluenceSerializer()

    @extend_schema_field(serializers.DictField(child=serializers.IntegerField()))
    def get_answers(self, row: dict[str, Spread]) -> dict[str, int]:
        return {str(option.number): count for option, count in row["spread"].counts}


class CalibrationFactorsSerializer(ScopedSerializer):
    factors = CalibrationFactorSerializer(many=True)


class RefitGainSerializer(serializers.Serializer[Any]):
    mean = serializers.FloatField(help_text="In log-likelihood per held-out module.")
    at_least = serializers.FloatField(help_text="The one-sided 99% limit.")


class RefitValidationSerializer(serializers.Serializer[Any]):
    folds = serializers.IntegerField()
    over_current = RefitGainSerializer()
    over_constant = RefitGainSerializer()
    current_error = serializers.FloatField(help_text="Root mean square, in orders of magnitude.")
    refitted_error = serializers.FloatField()


class RefitScoreSerializer(serializers.Serializer[Any]):
    factor = serializers.IntegerField(source="score.factor")
    option = serializers.IntegerField(source="score.option")
    rows = serializers.ListField(
        source="score.rows", child=serializers.IntegerField(), help_text="The rows of a `replace` matrix that have it."
    )
    current = serializers.CharField(source="score.current")
    fitted = serializers.FloatField(source="score.fitted")
    low = serializers.FloatField(source="score.low")
    high = serializers.FloatField(source="score.high")
    proposed = serializers.CharField(help_text="Rounded to twelfths, as in the draft.")
    modules = serializers.IntegerField(source="score.modules", help_text="How many gave this answer.")


class RefitSerializer(serializers.Serializer[Any]):
    verdict = serializers.ChoiceField(["too_little_data", "no_gain", "gain"], source="result.verdict")
    explanation = serializers.ListField(child=serializers.CharField())
    draft = serializers.IntegerField(source="draft.pk", allow_null=True)
    sample = CalibrationSampleSerializer()
    modules = serializers.IntegerField(source="result.modules")
    modules_with_outcome = serializers.IntegerField(source="result.modules_with_outcome")
    validation = RefitValidationSerializer(source="result.validation", allow_null=True)
    scores = RefitScoreSerializer(source="rows", many=True)
