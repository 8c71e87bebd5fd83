from typing import Any

from django.http import StreamingHttpResponse
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.generics import GenericAPIView
from rest_framework.request import Request

from assessments.api.assessments import AssessmentFilters
from assessments.calibration.export import export_csv
from assessments.models import Assessment
from assessments.views.exports import streamed_csv
from topaas.api.fields import validated
from topaas.api.filtering import StrictFilterBackend
from topaas.api.negotiation import AlwaysAcceptable
from topaas.web.incoming import actor_of


class DialectSerializer(serializers.Serializer[Any]):
    dialect = serializers.ChoiceField(
        ["standard", "excel-nl"],
        default="standard",
        help_text="excel-nl: semicolons, decimal commas and a BOM.",
    )


class CalibrationExportView(GenericAPIView[Assessment]):
    """Every assessment revision in your projects, archived ones included."""

    queryset = Assessment.objects.all()
    filter_backends = [StrictFilterBackend]
    other_parameters = ["dialect"]
    filterset_class = AssessmentFilters
    pagination_class = None
    content_negotiation_class = AlwaysAcceptable

    @extend_schema(parameters=[DialectSerializer], filters=True, responses={(200, "text/csv"): OpenApiTypes.STR})
    def get(self, request: Request) -> StreamingHttpResponse:
        query = validated(DialectSerializer(data=request.query_params))
        rows = self.filter_queryset(self.get_queryset())
        chunks = export_csv(actor=actor_of(request), assessments=rows, **query)
        return streamed_csv(chunks, "topaas-assessments.csv")
