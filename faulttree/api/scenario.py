from django.urls import path
from drf_spectacular.utils import extend_schema, extend_schema_field
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.views import APIView

from faulttree.api.studies import serializer_of
from faulttree.services.scenario import create_from_scenario
from faulttree.studies.tree.scenario import STEP_FIELDS
from topaas.accounts import access
from topaas.accounts.models import Project
from topaas.api.fields import FigureField, IdField, StrictSerializer, optional_text, validated
from topaas.api.viewsets import etag_of
from topaas.web.incoming import actor_of

_STEP = {
    "type": "object",
    "required": ["kind"],
    "properties": {
        "kind": {"type": "string", "enum": list(STEP_FIELDS)},
        "name": {"type": "string", "description": "Needed for an event; optional for a task or alternatives."},
        "task": {"type": "integer"},
        "host": {"type": "integer", "description": "A component, instead of the hosts of the task's module."},
        "component": {"type": "integer"},
        "probability": {"type": "number", "description": "Of an event."},
        "needed": {"type": "integer", "description": "How many of the paths must work; 1 if absent."},
        "paths": {
            "type": "array",
            "items": {"type": "array", "items": {"type": "object"}},
            "description": "Of alternatives. Each path is a list of steps.",
        },
    },
}


@extend_schema_field({"type": "array", "items": _STEP})
class StepsField(serializers.JSONField):
    """`studies.tree.scenario` checks them, for pages and API alike."""

    def to_internal_value(self, data: object) -> object:  # type: ignore[override]
        return data


class ScenarioSerializer(StrictSerializer):
    project = IdField()
    name = serializers.CharField()
    description = optional_text()
    target = FigureField("The highest acceptable probability.")
    mission_time = FigureField("In hours.")
    steps = StepsField(help_text="In order. The mission needs every one.")


class ScenarioView(APIView):
    @extend_schema(
        request=ScenarioSerializer,
        responses={201: serializer_of("tree")},
        description="Writes a fault tree. Faults in the steps are under `steps`, by path: `0.paths.1.0.task`.",
    )
    def post(self, request: Request) -> Response:
        actor, fields = actor_of(request), validated(ScenarioSerializer(data=request.data))
        project = access.find(Project.objects.all(), actor, fields.pop("project"))
        study = create_from_scenario(actor=actor, project=project, **fields)
        return Response(serializer_of("tree")(study).data, status=201, headers={"ETag": etag_of(study)})


urlpatterns = [path("trees/from-scenario/", ScenarioView.as_view(), name="tree-from-scenario")]
