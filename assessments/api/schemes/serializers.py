from typing import Any

from rest_framework import serializers

from assessments.method.scheme_cautions import cautions
from assessments.method.scheme_parts import matrix_key
from assessments.models import SchemeDraft
from topaas.api.fields import ArchivableSerializer, IdField, StrictSerializer, optional_text


def _score() -> serializers.CharField:
    return serializers.CharField(allow_blank=True, help_text="Such as -1/3, -⅓ or 0,5. A cell may be NVT.")


class SchemeTextSerializer(StrictSerializer):
    """A blank language takes the other's text."""

    en = optional_text()
    nl = optional_text()


class SchemeDraftSerializer(ArchivableSerializer):
    name = serializers.CharField(source="__str__", read_only=True)
    edition = serializers.IntegerField(read_only=True)
    based_on = serializers.IntegerField(source="based_on_id", read_only=True, allow_null=True)
    published_as = serializers.IntegerField(source="published_as_id", read_only=True, allow_null=True)
    notes = serializers.CharField(read_only=True)
    content = serializers.DictField(read_only=True, help_text="As in a scheme file.")
    cautions = serializers.SerializerMethodField(help_text="By matrix: what is allowed, but probably not meant.")

    def get_cautions(self, draft: SchemeDraft) -> dict[str, list[str]]:
        scheme = draft.parsed
        return {matrix_key(matrix): found for matrix in scheme.matrices if (found := cautions(scheme, matrix))}


class NewSchemeDraftSerializer(StrictSerializer):
    based_on = IdField(required=False, help_text="A published scheme. Without `content`, it is copied.")
    content = serializers.DictField(required=False, help_text="As in a scheme file.")
    name = optional_text()
    notes = optional_text()


class SchemeImportSerializer(StrictSerializer):
    file = serializers.FileField()
    based_on = IdField(required=False)
    name = optional_text()


class SchemeDraftChangeSerializer(StrictSerializer):
    name = optional_text()
    title = SchemeTextSerializer(required=False)
    notes = optional_text()
    content = serializers.DictField(required=False, help_text="Replaces the whole scheme, just as given.")


class SchemeOptionSerializer(StrictSerializer):
    label = SchemeTextSerializer()  # type: ignore[assignment]
    score = _score()


class NumberedOptionSerializer(SchemeOptionSerializer):
    number = serializers.IntegerField(required=False, help_text="If given, its place in the list.")


class NewOptionSerializer(SchemeOptionSerializer):
    cells = serializers.DictField(
        child=serializers.ListField(child=_score()),
        required=False,
        help_text="The new row or column of each of the factor's matrices, under a key such as `1-2`.",
    )


class SchemeFactorSerializer(StrictSerializer):
    dimension = SchemeTextSerializer()
    title = SchemeTextSerializer()
    guidance = SchemeTextSerializer()
    options = NumberedOptionSerializer(many=True)


class ChangedFactorSerializer(SchemeFactorSerializer):
    number = serializers.IntegerField(required=False, help_text="If given, the one in the address.")


class MatrixCellsSerializer(StrictSerializer):
    reason = SchemeTextSerializer()
    cells = serializers.ListField(child=serializers.ListField(child=_score()), required=False)
    block = serializers.CharField(required=False, trim_whitespace=False, help_text="The cells as copied from Excel.")


class NewMatrixSerializer(MatrixCellsSerializer):
    kind = serializers.RegexField("^(replace|add)$", help_text="`replace` or `add`.")
    row_factor = serializers.IntegerField()
    column_factor = serializers.IntegerField()


class PreviewQuerySerializer(StrictSerializer):
    unscorable = serializers.BooleanField(default=False, help_text="List those that cannot be scored instead.")
    page = serializers.IntegerField(default=1, min_value=1, max_value=10**7)
    page_size = serializers.IntegerField(default=100, min_value=1, max_value=1000, source="size")


class SchemeDifferenceSerializer(serializers.Serializer[Any]):
    place = serializers.CharField()
    before = serializers.CharField()
    after = serializers.CharField()


class MoveSerializer(serializers.Serializer[Any]):
    assessment = serializers.IntegerField(source="assessment.pk")
    name = serializers.CharField(source="assessment")
    project = serializers.IntegerField(source="assessment.project_id")
    status = serializers.CharField(source="assessment.status")
    scheme = serializers.CharField(source="assessment.scheme")
    exponent_before = serializers.CharField(source="assessment.result.exponent")
    exponent_after = serializers.CharField(source="exponent", allow_null=True)
    shift = serializers.CharField(allow_null=True)
    claimed_probability_before = serializers.FloatField(source="assessment.claimed_probability")
    claimed_probability_after = serializers.FloatField(source="claimed_probability", allow_null=True)
    provisional = serializers.BooleanField()
    faults = serializers.ListField(child=serializers.CharField())


class ImpactCountsSerializer(serializers.Serializer[Any]):
    total = serializers.IntegerField()
    worse = serializers.IntegerField()
    better = serializers.IntegerField()
    unchanged = serializers.IntegerField()
    unscorable = serializers.IntegerField()


class PublishingPreviewSerializer(serializers.Serializer[Any]):
    publishes_as = serializers.CharField()
    notice = serializers.CharField()
    obstacles = serializers.ListField(child=serializers.CharField())
    passed_over = serializers.CharField(allow_null=True, help_text="A version of this name that it does not build on.")
    differences = SchemeDifferenceSerializer(many=True)
    counts = ImpactCountsSerializer()
    next = serializers.URLField(allow_null=True)
    previous = serializers.URLField(allow_null=True)
    results = MoveSerializer(many=True)
