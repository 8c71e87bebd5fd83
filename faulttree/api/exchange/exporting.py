from typing import Any, ClassVar, cast, get_args

from django.http import HttpResponseBase
from django.urls import path
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import extend_schema, extend_schema_view
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.views import APIView

from faulttree.kinds import all_kinds
from faulttree.services import exporting
from faulttree.services.exporting import MEDIA_TYPES, Source
from faulttree.studies.tree.exporting import FileType
from faulttree.views.exchange.exporting import find_source
from faulttree.views.finding import find_study
from topaas.accounts import access
from topaas.accounts.models import Project
from topaas.api.fields import IdField, StrictSerializer, validated
from topaas.api.negotiation import AlwaysAcceptable
from topaas.tables.writer import Dialect
from topaas.web.downloads import send
from topaas.web.incoming import actor_of


class ProjectEventsQuery(StrictSerializer):
    dialect = serializers.ChoiceField(
        get_args(Dialect), required=False, help_text="For CSV. `excel-nl` has semicolons and decimal commas."
    )


class TreeEventsQuery(ProjectEventsQuery):
    version = IdField(required=False, help_text="This version's number, with today's approved figures.")
    run = IdField(required=False, help_text="The id of a run: its version, with its figures.")


class TreeExportQuery(TreeEventsQuery):
    point_values = serializers.BooleanField(
        required=False, help_text="In a sheet, write expressions and common-cause groups as point values."
    )


class SoftwareEventSerializer(serializers.Serializer[Any]):
    name = serializers.CharField()
    description = serializers.CharField()
    probability = serializers.FloatField(allow_null=True, help_text="Null while a figure is missing. That is not 0.")
    source = serializers.CharField(allow_blank=True)  # type: ignore[assignment]
    role = serializers.CharField(help_text="unexpected_input, decision_logic, library or host")
    module = serializers.CharField(allow_blank=True)
    task = serializers.CharField(allow_blank=True)
    assessment = serializers.IntegerField(allow_null=True)
    revision = serializers.IntegerField(allow_null=True)
    flags = serializers.CharField(allow_blank=True, help_text="Separated by spaces.")
    also_fails_with = serializers.CharField(allow_blank=True, help_text="The other events of the task's OR gate.")


class SoftwareEventListSerializer(serializers.Serializer[Any]):
    events = SoftwareEventSerializer(many=True)
    notes = serializers.ListField(child=serializers.CharField())


class _Export(APIView):
    content_negotiation_class = AlwaysAcceptable
    query: ClassVar[type[StrictSerializer]]
    extension: ClassVar[str]
    parent: ClassVar[str]
    """A kind of study, or `project`."""

    def get(self, request: Request, pk: int) -> HttpResponseBase:
        actor = actor_of(request)
        found = (
            find_study(request, pk, self.parent)
            if self.parent != "project"
            else access.find(Project.objects.all(), actor, pk)
        )
        options = validated(self.query(data=request.query_params.dict()))
        chosen: dict[str, Any] = {key: options.pop(key) for key in ("version", "run") if key in options}
        source = found if isinstance(found, Project) else find_source(request, found, chosen)
        if self.extension == "json":
            return Response(SoftwareEventListSerializer(exporting.export_event_list(actor=actor, source=source)).data)
        file_type = cast(FileType, self.extension)
        if self.query is TreeExportQuery and isinstance(source, Source):
            file = exporting.export_tree(actor=actor, source=source, file_type=file_type, **options)
        else:
            file = exporting.export_events(actor=actor, source=source, file_type=file_type, **options)
        return send(file)


def _route(parent: str, stem: str, extension: str, query: type[StrictSerializer], description: str) -> Any:
    name = f"{parent}-{stem}-{extension}"
    collection = "projects" if parent == "project" else all_kinds()[parent].collection
    media_type = MEDIA_TYPES.get(extension, "").partition(";")[0]
    describe = extend_schema(
        operation_id=f"{collection}_{stem}_{extension}".replace("-", "_"),
        description=description,
        parameters=[query],
        responses={(200, media_type): OpenApiTypes.BINARY} if media_type else SoftwareEventListSerializer,
    )
    view = extend_schema_view(get=describe)(
        type("Export", (_Export,), {"query": query, "extension": extension, "parent": parent})
    )
    address = f"{collection}/<int:pk>/{stem}" + (f".{extension}" if media_type else "/")
    return path(address, cast(type[_Export], view).as_view(), name=name)


_EVENT_TYPES = (*MEDIA_TYPES, "json")
urlpatterns = [
    *(
        _route(kind, "export", one, TreeExportQuery, "The compiled tree.")
        for kind in all_kinds()
        for one in MEDIA_TYPES
    ),
    *(
        _route(kind, "software-events", one, TreeEventsQuery, "The model's software events.")
        for kind in all_kinds()
        for one in _EVENT_TYPES
    ),
    *(_route("project", "software-events", one, ProjectEventsQuery, "Every task's events.") for one in _EVENT_TYPES),
]
