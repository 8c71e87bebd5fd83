"""A whole model as a file, for every kind. A fault tree's import is in `exchange`, since it can also be mapped."""

from typing import Any, ClassVar, cast

from django.http import HttpResponseBase
from django.urls import URLPattern, path
from django.utils.translation import gettext as _
from drf_spectacular.utils import OpenApiParameter, extend_schema, extend_schema_view
from rest_framework import serializers
from rest_framework.parsers import MultiPartParser
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.views import APIView

from faulttree.api.studies import serializer_of
from faulttree.kinds import all_kinds
from faulttree.models import Study, StudyKind
from faulttree.services import portable
from faulttree.views.exchange.exporting import find_source
from faulttree.views.finding import find_study
from topaas.accounts import access
from topaas.accounts.models import Project
from topaas.api.fields import FigureField, IdField, NumberField, StrictSerializer, optional_text, validated
from topaas.api.negotiation import AlwaysAcceptable
from topaas.api.schema import file_of_type
from topaas.api.viewsets import RecordViewSet, etag_of
from topaas.errors import InvalidInputError
from topaas.web.downloads import send
from topaas.web.incoming import actor_of


class ModelFileQuery(StrictSerializer):
    version = IdField(required=False, help_text="This version's number; the current one if absent.")
    run = IdField(required=False, help_text="The id of a run: its version.")


class ModelImportSerializer(StrictSerializer):
    files = serializers.ListField(child=serializers.FileField(), allow_empty=False)
    project = IdField(required=False, help_text="For a new model.")
    model = IdField(required=False, help_text="To save the next version of this model; send its ETag in If-Match.")
    name = serializers.CharField(required=False, help_text="For a new model, by default that in the file.")
    description = optional_text()
    target = NumberField(required=False)
    mission_time = FigureField("In hours.")
    initiator = optional_text(help_text="The initiating event to read, if a MEF file has several.")
    preview = serializers.BooleanField(default=False, help_text="Store nothing, and tell what would be stored.")
    comment = optional_text()


class ModelPreviewSerializer(serializers.Serializer[Any]):
    notes = serializers.ListField(child=serializers.CharField())
    content = serializers.DictField()


class _Export(APIView):
    content_negotiation_class = AlwaysAcceptable
    kind: ClassVar[str]
    extension: ClassVar[str]

    def get(self, request: Request, pk: int) -> HttpResponseBase:
        study = find_study(request, pk, self.kind)
        source = find_source(request, study, validated(ModelFileQuery(data=request.query_params.dict())))
        return send(portable.export_model(actor=actor_of(request), source=source, extension=self.extension))


class _Import(RecordViewSet):
    kind: ClassVar[str]

    def create(self, request: Request) -> Response:
        fields = self.read_body(ModelImportSerializer)
        study = find_study(request, fields.pop("model"), self.kind) if "model" in fields else None
        pk = fields.pop("project", study.project_id if study else None)
        if pk is None or (study and study.project_id != pk):
            raise InvalidInputError(
                {"project": _("Give the project for a new model, or the model for a next version.")}
            )
        project = access.find(Project.objects.all(), self.actor, pk)
        reading = {key: fields.pop(key) for key in ("files", "mission_time", "initiator") if key in fields}
        incoming = portable.read_upload(actor=self.actor, project=project, study=study, kind=self.kind, **reading)
        assert incoming is not None  # only a fault tree has another reader
        edition = self.edition_read(study) if study else None
        if fields.pop("preview"):
            return Response(ModelPreviewSerializer(incoming).data, headers={"ETag": etag_of(study)} if study else None)
        study = portable.save_incoming(actor=self.actor, incoming=incoming, edition=edition, **fields)
        vars(study)["import_notes"] = incoming.notes
        return self.respond(study, status=201)


def _export_route(kind: str, extension: str) -> URLPattern:
    collection = all_kinds()[kind].collection
    describe = extend_schema(
        operation_id=f"{collection}_model_{extension}".replace("-", "_"),
        description="The model itself, as a file that can be imported again.",
        parameters=[ModelFileQuery],
        responses=file_of_type(portable.MODEL_TYPES[extension]),
    )
    view = extend_schema_view(get=describe)(type("Export", (_Export,), {"kind": kind, "extension": extension}))
    address = f"{collection}/<int:pk>/model.{extension}"
    return path(address, cast(type[_Export], view).as_view(), name=f"{kind}-model-{extension}")


def _import_route(kind: str) -> URLPattern:
    collection, plain = all_kinds()[kind].collection, serializer_of(kind)
    notes = serializers.ListField(child=serializers.CharField(), read_only=True, source="import_notes")
    serializer = type(f"Imported{plain.__name__}", (plain,), {"notes": notes})
    describe = extend_schema(
        operation_id=f"{collection}_import".replace("-", "_"),
        description="Reads a model's file as a new model, or as the next version of one.",
        parameters=[OpenApiParameter("If-Match", str, OpenApiParameter.HEADER)],
        request={"multipart/form-data": ModelImportSerializer},
        responses={200: ModelPreviewSerializer, 201: serializer},
    )
    members = {"kind": kind, "queryset": Study.objects.filter(kind=kind), "serializer_class": serializer}
    viewset = cast(type[_Import], extend_schema_view(create=describe)(type("Import", (_Import,), members)))
    view = viewset.as_view({"post": "create"}, parser_classes=[MultiPartParser])
    return path(f"{collection}/import/", view, name=f"{kind}-import")


urlpatterns = [
    *(_export_route(kind, extension) for kind in all_kinds() for extension in portable.extensions_of(kind)),
    *(_import_route(kind) for kind in all_kinds() if kind != StudyKind.TREE),
]
