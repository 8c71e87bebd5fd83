from dataclasses import asdict
from functools import cache
from typing import Any, ClassVar, cast

import django_filters
from drf_spectacular.utils import OpenApiParameter, extend_schema, extend_schema_view
from rest_framework import serializers
from rest_framework.decorators import action
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.routers import SimpleRouter

from faulttree.api.runs import RunRequestSerializer, RunSerializer, RunSummarySerializer, run_summaries
from faulttree.kinds import all_kinds
from faulttree.models import Study, StudyKind
from faulttree.models.study import STUDY_IN_USE
from faulttree.services import runs, studies
from faulttree.services.trees import insert_task
from faulttree.studies.differences import differences
from faulttree.views.finding import find_version, find_version_pair
from topaas.accounts import access
from topaas.accounts.models import Project
from topaas.api.fields import (
    ArchivableSerializer,
    IdField,
    IdFilter,
    NumberField,
    StrictSerializer,
    condition_filter,
    optional_text,
)
from topaas.api.viewsets import ProjectRecordViewSet, etag_of

_NUMBER = r"versions/(?P<number>[0-9]{1,9})"


class StudySummarySerializer(ArchivableSerializer):
    project = IdField(source="project_id")
    name = serializers.CharField()
    description = optional_text()
    target = NumberField(required=False, allow_null=True, help_text="The highest acceptable probability.")
    version = serializers.IntegerField(source="version_number", read_only=True)


class StudySerializer(StudySummarySerializer):
    comment = optional_text(write_only=True, help_text="Kept with the version that this saves.")


@cache
def serializer_of(kind: str) -> type[StudySerializer]:
    return type(f"{_camel_case(kind)}Serializer", (all_kinds()[kind].content_serializer, StudySerializer), {})


def _camel_case(kind: str) -> str:
    return kind.title().replace("_", "")


class VersionSummarySerializer(serializers.Serializer[Any]):
    number = serializers.IntegerField()
    created_at = serializers.DateTimeField()
    created_by = serializers.CharField(source="created_by.username")
    comment = serializers.CharField(allow_blank=True)
    sha256 = serializers.CharField(source="content_digest")


class VersionSerializer(VersionSummarySerializer):
    content = serializers.DictField(source="data", help_text="The content's fields, as in the model itself.")


class DifferenceSerializer(serializers.Serializer[Any]):
    part = serializers.CharField(allow_blank=True, help_text="Such as `nodes`; empty for the settings.")
    name = serializers.CharField(allow_blank=True)
    change = serializers.CharField(help_text="added, removed or changed")
    changes = serializers.ListField(source="fields", child=serializers.DictField(), help_text="field, before, after")


class VersionCommentSerializer(StrictSerializer):
    comment = optional_text()


class InsertTaskSerializer(VersionCommentSerializer):
    gate = serializers.CharField()
    task = IdField()
    name = optional_text(help_text="Of the new node; made from the task's if absent.")
    host = IdField(required=False, allow_null=True, help_text="A component, instead of the module's hosts.")


class StudyFilters(django_filters.FilterSet):
    project = IdFilter()
    name = django_filters.CharFilter()
    archived = condition_filter(~STUDY_IN_USE)


class StudyViewSet(ProjectRecordViewSet):
    kind: ClassVar[StudyKind]
    filterset_class = StudyFilters
    search_fields = ["name", "description"]
    in_use = STUDY_IN_USE
    parent_field = "project"

    def get_serializer_class(self) -> type[serializers.Serializer[Any]]:
        return StudySummarySerializer if self.action == "list" else serializer_of(self.kind.value)

    def create_record(self, fields: dict[str, Any]) -> Study:
        project = access.find(Project.objects.all(), self.actor, fields.pop("project_id"))
        return studies.create_study(actor=self.actor, project=project, kind=self.kind, **{"content": {}, **fields})

    def change_record(self, record: Study, edition: int | None, changes: dict[str, Any]) -> Study:
        if "content" in changes:
            changes["content"] = record.content | changes["content"]
        return studies.update_study(actor=self.actor, study=record, edition=edition, **changes)

    @extend_schema(responses=VersionSummarySerializer(many=True), filters=False)
    @action(detail=True)
    def versions(self, request: Request, pk: str) -> Response:
        page = self.paginate_queryset(self.get_object().versions.select_related("created_by").defer("content"))
        return self.get_paginated_response(VersionSummarySerializer(page, many=True).data)

    @extend_schema(responses=VersionSerializer)
    @action(detail=True, url_path=_NUMBER)
    def one_version(self, request: Request, pk: str, number: str) -> Response:
        return Response(VersionSerializer(find_version(self.get_object(), number)).data)

    @extend_schema(request=VersionCommentSerializer, description="Saves this version again, as the next one.")
    @action(detail=True, methods=["post"], url_path=f"{_NUMBER}/restore")
    def restore_version(self, request: Request, pk: str, number: str) -> Response:
        study = self.get_object()
        version, fields = find_version(study, number), self.read_body(VersionCommentSerializer)
        edition = self.edition_read(study)
        return self.respond(studies.restore_version(actor=self.actor, version=version, edition=edition, **fields))

    @extend_schema(
        parameters=[OpenApiParameter("from", int), OpenApiParameter("to", int)],
        responses=DifferenceSerializer(many=True),
        filters=False,
        description="How two versions differ; by default the current one and the one before.",
    )
    @action(detail=True, pagination_class=None)
    def compare(self, request: Request, pk: str) -> Response:
        old, new = find_version_pair(self.get_object(), request.query_params)
        return Response(DifferenceSerializer(map(asdict, differences(old.data, new.data)), many=True).data)

    @extend_schema(responses=RunSummarySerializer(many=True), filters=False)
    @action(detail=True)
    def runs(self, request: Request, pk: str) -> Response:
        page = self.paginate_queryset(run_summaries().filter(study=self.get_object()))
        return self.get_paginated_response(RunSummarySerializer(page, many=True).data)

    @extend_schema(request=RunRequestSerializer, responses={201: RunSerializer}, description="Queues a run.")
    @runs.mapping.post
    def start_run(self, request: Request, pk: str) -> Response:
        study, options = self.get_object(), self.read_body(RunRequestSerializer)
        drafts, edition = options.pop("drafts", False), self.edition_read(study)
        run = runs.start_run(actor=self.actor, study=study, drafts=drafts, options=options, edition=edition)
        return Response(RunSerializer(run).data, status=201, headers={"ETag": etag_of(run)})


class TreeActions(StudyViewSet):
    @extend_schema(request=InsertTaskSerializer, description="Adds a software task under a gate, as the next version.")
    @action(detail=True, methods=["post"], url_path="insert-task")
    def insert(self, request: Request, pk: str) -> Response:
        study = self.get_object()
        fields = self.read_body(InsertTaskSerializer)
        return self.respond(insert_task(actor=self.actor, study=study, edition=self.edition_read(study), **fields))


def _viewset(kind: str) -> type[StudyViewSet]:
    members = {
        "__doc__": "A change of its content is saved as the next version.",
        "kind": StudyKind(kind),
        "queryset": Study.objects.filter(kind=kind).select_related("project"),
    }
    viewset = type(f"{_camel_case(kind)}ViewSet", (TreeActions if kind == StudyKind.TREE else StudyViewSet,), members)
    name = all_kinds()[kind].collection.replace("-", "_")
    described = extend_schema_view(one_version=extend_schema(operation_id=f"{name}_version_retrieve"))(viewset)
    return cast(type[StudyViewSet], described)


router = SimpleRouter()
for code, kind in all_kinds().items():
    router.register(kind.collection, _viewset(code), basename=code)
urlpatterns = router.urls
