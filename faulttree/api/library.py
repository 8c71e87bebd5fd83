"""The component library's sheets, lifetimes and test intervals."""

from typing import Any

from django.http import FileResponse
from django.urls import path, re_path
from django.utils.translation import gettext as _
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.routers import SimpleRouter
from rest_framework.views import APIView

from faulttree.api.failure_records import AdoptionView, EstimateView, FailureRecordViewSet
from faulttree.api.figures import ComponentWarningSerializer
from faulttree.library.facts import ComponentFacts
from faulttree.library.planning import read_components
from faulttree.services import library
from faulttree.studies.reliability import intervals, lifetimes
from faulttree.studies.reliability.units import HOURS, Entered, in_hours
from faulttree.views.components import find_component
from faulttree.views.library import PLOT_ROUTE, SHEET_ROUTE, sheet_file
from topaas.api.fields import FigureField, NumberField, StrictSerializer, validated
from topaas.api.negotiation import AlwaysAcceptable
from topaas.api.schema import file_of_type
from topaas.errors import InvalidInputError
from topaas.importing.api import SheetImportView
from topaas.plots import MEDIA_TYPES
from topaas.web.downloads import send
from topaas.web.incoming import actor_of

_STEPS = 100


class LifetimeQuerySerializer(StrictSerializer):
    start = FigureField("The age t₁ at which it works; 0 if absent.")
    end = FigureField("The age t₂, for R(t₂ | t₁).")
    unit = serializers.ChoiceField(list(HOURS), default="hours", help_text="Of `start` and `end`.")


class LifetimePointSerializer(serializers.Serializer[Any]):
    time = serializers.FloatField()
    reliability = serializers.FloatField()
    unreliability = serializers.FloatField()
    density = serializers.FloatField(allow_null=True, help_text="Null where it is infinite.")
    hazard = serializers.FloatField(allow_null=True, help_text="Null where it is infinite.")


class ConditionalReliabilitySerializer(serializers.Serializer[Any]):
    start = serializers.FloatField()
    end = serializers.FloatField()
    reliability = serializers.FloatField()
    unreliability = serializers.FloatField()


class LifetimeSerializer(serializers.Serializer[Any]):
    """Times are in hours and rates per hour."""

    distribution = serializers.CharField(help_text="exponential, normal, gamma or weibull")
    mttf = serializers.FloatField()
    conditional = ConditionalReliabilitySerializer(allow_null=True)
    points = LifetimePointSerializer(many=True)
    warnings = ComponentWarningSerializer(many=True)


class IntervalTargetSerializer(StrictSerializer):
    target = NumberField(required=False, help_text="The highest unavailability allowed.")


class IntervalChoiceSerializer(serializers.Serializer[Any]):
    interval = serializers.FloatField(help_text="In hours.")
    unavailability = serializers.FloatField(help_text="The higher of `formula` and the exact mean.")
    formula = serializers.FloatField(help_text="What a model would use.")
    out_of_range = serializers.BooleanField(help_text="λT is above 0.1.")


class IntervalAdviceSerializer(serializers.Serializer[Any]):
    current = IntervalChoiceSerializer()
    trend = serializers.CharField(help_text="optimum, shorter_is_better, longer_is_better or no_effect")
    optimum = IntervalChoiceSerializer(allow_null=True)
    best = serializers.FloatField(help_text="The lowest unavailability, or the limit that it approaches.")
    target = serializers.FloatField(allow_null=True)
    verdict = serializers.CharField(allow_null=True, help_text="longest, no_longest or unattainable")
    shortest = IntervalChoiceSerializer(allow_null=True)
    longest = IntervalChoiceSerializer(allow_null=True)
    points = IntervalChoiceSerializer(many=True)
    warnings = ComponentWarningSerializer(many=True)


class ComponentImportView(SheetImportView):
    """Imports components from a spreadsheet, or from a .json file as `components/` lists them: all, or none."""

    read = read_components


class ComponentSheetView(APIView):
    """An empty sheet to fill in, or the project's components in one that imports again."""

    content_negotiation_class = AlwaysAcceptable

    @extend_schema(operation_id="projects_components_sheet", responses=file_of_type(*library.SHEET_TYPES.values()))
    def get(self, request: Request, pk: int, what: str, extension: str) -> FileResponse:
        return sheet_file(request, pk, what, extension)


class LifetimeView(APIView):
    """A component's lifetime: MTTF, the four curves and, given `end`, the conditional reliability."""

    @extend_schema(parameters=[LifetimeQuerySerializer], responses=LifetimeSerializer)
    def get(self, request: Request, pk: int) -> Response:
        facts, query = (
            ComponentFacts(find_component(request, pk)),
            validated(LifetimeQuerySerializer(data=request.query_params)),
        )
        lifetime, conditional = facts.require_lifetime(), None
        if query.get("end") is not None:
            start, end = (in_hours(name, Entered(query.get(name) or 0.0, query["unit"])) for name in ("start", "end"))
            conditional = lifetimes.conditional(lifetime, start, end)
        elif query.get("start") is not None:
            raise InvalidInputError({"end": _("This field is required.")})
        about = {"distribution": lifetime.name, "mttf": lifetime.mttf, "warnings": facts.warnings}
        points = lifetimes.curve(lifetime, _STEPS)
        return Response(LifetimeSerializer({**about, "conditional": conditional, "points": points}).data)


class IntervalView(APIView):
    """The test interval that minimises a component's unavailability, and the longest that meets a target."""

    @extend_schema(parameters=[IntervalTargetSerializer], responses=IntervalAdviceSerializer)
    def get(self, request: Request, pk: int) -> Response:
        component = find_component(request, pk)
        advice = intervals.advise(component.failure, **validated(IntervalTargetSerializer(data=request.query_params)))
        points, warnings = intervals.curve(component.failure, advice, _STEPS), ComponentFacts(component).warnings
        return Response(IntervalAdviceSerializer({**vars(advice), "points": points, "warnings": warnings}).data)


class ComponentPlotView(APIView):
    """A curve of a component's lifetime, or its unavailability against the test interval."""

    content_negotiation_class = AlwaysAcceptable

    @extend_schema(
        operation_id="components_plot",
        parameters=[IntervalTargetSerializer],
        responses=file_of_type(*MEDIA_TYPES.values()),
    )
    def get(self, request: Request, pk: int, name: str, extension: str) -> FileResponse:
        component, query = find_component(request, pk), validated(IntervalTargetSerializer(data=request.query_params))
        actor = actor_of(request)
        return send(library.export_plot(actor=actor, component=component, name=name, extension=extension, **query))


router = SimpleRouter()
router.register("failure-records", FailureRecordViewSet, basename="failure-record")
urlpatterns = [
    path("projects/<int:pk>/components/import/", ComponentImportView.as_view(), name="component-import"),
    re_path(SHEET_ROUTE, ComponentSheetView.as_view(), name="component-sheet"),
    path("components/<int:pk>/estimate/", EstimateView.as_view(), name="component-estimate"),
    path("components/<int:pk>/adopt/", AdoptionView.as_view({"post": "adopt"}), name="component-adopt"),
    path("components/<int:pk>/lifetime/", LifetimeView.as_view(), name="component-lifetime"),
    path("components/<int:pk>/test-interval/", IntervalView.as_view(), name="component-interval"),
    re_path(PLOT_ROUTE, ComponentPlotView.as_view(), name="component-plot"),
    *router.urls,
]
