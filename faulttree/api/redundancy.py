from typing import Any

from django.http import FileResponse
from django.urls import path
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import OpenApiParameter, extend_schema
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.views import APIView

from faulttree.services import redundancy
from faulttree.studies.redundancy import Answer
from faulttree.views.redundancy import question_in, redundancy_file
from topaas.accounts import access
from topaas.accounts.models import Project
from topaas.api.negotiation import AlwaysAcceptable
from topaas.web.incoming import actor_of

_QUESTION = [
    OpenApiParameter("initiator_probability", float, description="This, or a frequency."),
    OpenApiParameter("initiator_frequency", float, description="Over the period that the cost per unit covers."),
    OpenApiParameter("damage", float, required=True),
    OpenApiParameter("unit_cost", float, required=True),
    OpenApiParameter("unit_probability", float, description="This, a component or a task."),
    OpenApiParameter("component", int),
    OpenApiParameter("task", int),
    OpenApiParameter("beta", float, description="Of the unit's hardware; 0 if absent."),
    OpenApiParameter("mission_time", float, description="In hours."),
]


class RedundancyRowSerializer(serializers.Serializer[Any]):
    units = serializers.IntegerField()
    all_fail = serializers.FloatField()
    cost = serializers.FloatField()
    risk = serializers.FloatField()
    total = serializers.FloatField()


class RedundancySerializer(serializers.Serializer[Any]):
    optimum = RedundancyRowSerializer()
    next_saving = serializers.FloatField(help_text="The risk that one unit more than the optimum would take away.")
    common = serializers.FloatField(help_text="The probability of what fails all units at once.")
    own = serializers.FloatField(help_text="The probability of what fails one unit only.")
    rows = RedundancyRowSerializer(many=True)
    notes = serializers.SerializerMethodField()

    def get_notes(self, answer: Answer) -> list[str]:
        return [*redundancy.cautions_on(answer), *answer.notes]


class RedundancyView(APIView):
    """Total cost against the number of units in parallel, with the optimum. Nothing is stored."""

    @extend_schema(parameters=_QUESTION, responses=RedundancySerializer)
    def get(self, request: Request, pk: int) -> Response:
        actor = actor_of(request)
        project = access.find(Project.objects.all(), actor, pk)
        answer = redundancy.ask(actor=actor, project=project, question=question_in(request))
        return Response(RedundancySerializer(answer).data)


class RedundancyFileView(APIView):
    """The plot or the table as a file. It is logged."""

    content_negotiation_class = AlwaysAcceptable

    @extend_schema(
        operation_id="projects_redundancy_file",
        parameters=[*_QUESTION, OpenApiParameter("extension", str, "path", enum=list(redundancy.MEDIA_TYPES))],
        responses={(200, media_type): OpenApiTypes.BINARY for media_type in redundancy.MEDIA_TYPES.values()},
    )
    def get(self, request: Request, pk: int, extension: str) -> FileResponse:
        return redundancy_file(request, pk, extension)


urlpatterns = [
    path("projects/<int:pk>/redundancy/", RedundancyView.as_view(), name="redundancy"),
    path("projects/<int:pk>/redundancy.<slug:extension>", RedundancyFileView.as_view(), name="redundancy-file"),
]
