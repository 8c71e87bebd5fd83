from typing import Any

from django.http import HttpResponseBase
from django.urls import path
from django.utils.translation import gettext as _
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.views import APIView

from assessments.api.export import DialectSerializer
from assessments.calibration.export import Selection, Shape
from assessments.models import Status
from assessments.views.exports import csv_response, selection_from, xlsx_response
from topaas.api.fields import IdField, StrictSerializer, validated
from topaas.api.negotiation import AlwaysAcceptable
from topaas.errors import InvalidInputError
from topaas.tables.xlsx_writer import XLSX_TYPE
from topaas.web.incoming import actor_of

_CSV = {(200, "text/csv"): OpenApiTypes.STR}


class SelectionSerializer(StrictSerializer):
    project = IdField(required=False)
    status = serializers.ChoiceField(Status.choices, required=False)
    scheme = IdField(required=False)
    date_from = serializers.DateField(required=False, help_text="Revisions started on or after this day.")
    date_to = serializers.DateField(required=False, help_text="Revisions started on or before this day.")
    archived = serializers.BooleanField(required=False, help_text="Both if absent.")
    pseudonymised = serializers.BooleanField(default=False)


class WorkbookQuerySerializer(SelectionSerializer):
    layout = serializers.ChoiceField(["wide", "long"], default="wide")


class AssessmentsQuerySerializer(WorkbookQuerySerializer, DialectSerializer):
    pass


class ObservationsQuerySerializer(SelectionSerializer, DialectSerializer):
    pass


class ExportView(APIView):
    content_negotiation_class = AlwaysAcceptable

    def read(self, serializer_class: type[SelectionSerializer]) -> tuple[Selection, Shape, Any]:
        """Strictly: a misspelt `pseudonymised` must not hand out the names."""
        given = self.request.query_params
        if unclear := [name for name, values in given.lists() if len(values) > 1 or not values[0].strip()]:
            raise InvalidInputError(dict.fromkeys(unclear, _("Give this filter exactly one value.")))
        chosen = validated(serializer_class(data=given.dict()))
        shape = Shape(chosen.get("layout", "wide"), chosen["pseudonymised"])
        return selection_from(chosen), shape, chosen.get("dialect")


class AssessmentsCsvView(ExportView):
    """Every assessment revision in your projects, with answers, scores and a summary of the observations."""

    @extend_schema(parameters=[AssessmentsQuerySerializer], responses=_CSV)
    def get(self, request: Request) -> HttpResponseBase:
        selection, shape, dialect = self.read(AssessmentsQuerySerializer)
        return csv_response(actor_of(request), selection, shape, "assessments", dialect)


class ObservationsCsvView(ExportView):
    """Every observation in your projects. A filter on assessments leaves the observations of their tasks."""

    @extend_schema(parameters=[ObservationsQuerySerializer], responses=_CSV)
    def get(self, request: Request) -> HttpResponseBase:
        selection, shape, dialect = self.read(ObservationsQuerySerializer)
        return csv_response(actor_of(request), selection, shape, "observations", dialect)


class WorkbookView(ExportView):
    """Assessments, observations and a dictionary of their columns. Too many rows is 400."""

    @extend_schema(parameters=[WorkbookQuerySerializer], responses={(200, XLSX_TYPE): OpenApiTypes.BINARY})
    def get(self, request: Request) -> HttpResponseBase:
        selection, shape, _dialect = self.read(WorkbookQuerySerializer)
        return xlsx_response(actor_of(request), selection, shape)


urlpatterns = [
    path("exports/assessments.csv", AssessmentsCsvView.as_view(), name="export-assessments"),
    path("exports/observations.csv", ObservationsCsvView.as_view(), name="export-observations"),
    path("exports/assessments.xlsx", WorkbookView.as_view(), name="export-workbook"),
]
