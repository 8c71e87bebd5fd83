from django.http import FileResponse
from django.urls import path
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import OpenApiParameter, extend_schema
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.views import APIView

from assessments.api import calibration_data as data
from assessments.services import calibration
from assessments.views.calibration import plot_response
from topaas.accounts import access
from topaas.api.fields import IdField, StrictSerializer, validated
from topaas.api.negotiation import AlwaysAcceptable
from topaas.plots import MEDIA_TYPES
from topaas.web.incoming import actor_of


class CalibrationScopeSerializer(StrictSerializer):
    project = IdField(required=False, help_text="If absent, all your projects.")
    scheme = IdField(required=False, help_text="If absent, the one that most current assessments use.")


class CalibrationPlotSerializer(CalibrationScopeSerializer):
    factor = IdField(required=False, help_text="For `spread` and `outcome`.")


class RefitOrderSerializer(CalibrationScopeSerializer):
    scheme = IdField()
    draft_without_gain = serializers.BooleanField(default=False)


def _scope(request: Request) -> calibration.Scope:
    filters = validated(CalibrationScopeSerializer(data=request.query_params.dict()))
    return calibration.scope_of(actor=actor_of(request), **filters)


class CalibrationView(APIView):
    """The model against experts and against observations; and, apart from those, the report's cases."""

    @extend_schema(parameters=[CalibrationScopeSerializer], responses=data.CalibrationSerializer)
    def get(self, request: Request) -> Response:
        scope = _scope(request)
        found = {name: calibration.agreement(scope, name) for name in calibration.COMPARISONS}
        return Response(data.CalibrationSerializer({"scope": scope, **found}).data)


class CalibrationFactorsView(APIView):
    """For each factor: the spread of the current assessments' answers, and its score against the outcome."""

    @extend_schema(parameters=[CalibrationScopeSerializer], responses=data.CalibrationFactorsSerializer)
    def get(self, request: Request) -> Response:
        scope = _scope(request)
        factors = [{"spread": spread, "outcome": outcome} for spread, outcome in calibration.by_factor(scope)]
        return Response(data.CalibrationFactorsSerializer({"scope": scope, "factors": factors}).data)


class CalibrationPlotView(APIView):
    """A plot, in the language of Accept-Language."""

    content_negotiation_class = AlwaysAcceptable

    @extend_schema(
        parameters=[
            CalibrationPlotSerializer,
            OpenApiParameter("name", str, "path", enum=[*calibration.COMPARISONS, *calibration.FACTOR_PLOTS]),
            OpenApiParameter("extension", str, "path", enum=list(MEDIA_TYPES)),
        ],
        responses={(200, media_type): OpenApiTypes.BINARY for media_type in MEDIA_TYPES.values()},
    )
    def get(self, request: Request, name: str, extension: str) -> FileResponse:
        filters = validated(CalibrationPlotSerializer(data=request.query_params.dict()))
        factor = filters.pop("factor", None)
        return plot_response(calibration.scope_of(actor=actor_of(request), **filters), name, extension, factor)


class RefitView(APIView):
    """Fit a published scheme's scores to the observations. For administrators. A gain makes a draft scheme."""

    @extend_schema(request=RefitOrderSerializer, responses=data.RefitSerializer)
    def post(self, request: Request) -> Response:
        access.require_admin(actor_of(request))
        report = calibration.refit_scheme(actor=actor_of(request), **validated(RefitOrderSerializer(data=request.data)))
        return Response(data.RefitSerializer(report).data)


urlpatterns = [
    path("calibration/", CalibrationView.as_view(), name="calibration"),
    path("calibration/factors/", CalibrationFactorsView.as_view(), name="calibration-factors"),
    path("calibration/refit/", RefitView.as_view(), name="calibration-refit"),
    path("calibration/plots/<slug:name>.<slug:extension>", CalibrationPlotView.as_view(), name="calibration-plot"),
]
