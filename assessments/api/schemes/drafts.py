from typing import Any

from django.db.models import QuerySet
from django.http import FileResponse
from django.utils.translation import gettext as _
from drf_spectacular.utils import extend_schema
from rest_framework.decorators import action
from rest_framework.parsers import MultiPartParser
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.utils.urls import replace_query_param

from assessments.api.schemes import serializers
from assessments.api.schemes.published import FILE, PublishedSchemeSerializer
from assessments.method.scheme_differences import scheme_differences
from assessments.models import SchemeDraft
from assessments.scheme_impact import impact_of
from assessments.services import scheme_drafts
from topaas.accounts import access
from topaas.api.fields import validated
from topaas.api.schema import if_match
from topaas.api.viewsets import EditionRequiredError, RecordViewSet, etag_of
from topaas.errors import InvalidInputError
from topaas.web.downloads import send


class DraftViewSet(RecordViewSet):
    queryset = SchemeDraft.objects.all()
    serializer_class = serializers.SchemeDraftSerializer

    def check_permissions(self, request: Request) -> None:
        super().check_permissions(request)
        access.require_admin(self.actor)


class SchemeDraftViewSet(DraftViewSet):
    """Schemes in the making, for administrators only. The list leaves out the published and the discarded."""

    search_fields = ["notes", "content__name"]

    def get_queryset(self) -> QuerySet[Any]:
        drafts = super().get_queryset()
        return drafts.filter(archived_at=None, published_as=None) if self.action == "list" else drafts

    @extend_schema(request=serializers.NewSchemeDraftSerializer)
    def create(self, request: Request) -> Response:
        """Copies `based_on`, or takes `content`."""
        fields = _with_base(self.read_body(serializers.NewSchemeDraftSerializer))
        if "content" in fields:
            return self.respond(scheme_drafts.create_draft(actor=self.actor, **fields), status=201)
        if "based_on" not in fields:
            raise InvalidInputError({"based_on": _("Give a scheme to copy, or the content of one.")})
        return self.respond(scheme_drafts.copy_scheme(actor=self.actor, scheme=fields.pop("based_on"), **fields), 201)

    @extend_schema(request=serializers.SchemeImportSerializer, responses={201: serializers.SchemeDraftSerializer})
    @action(detail=False, methods=["post"], url_path="import", parser_classes=[MultiPartParser])
    def import_file(self, request: Request) -> Response:
        """Makes a draft of a scheme file, sent as multipart/form-data."""
        fields = _with_base(self.read_body(serializers.SchemeImportSerializer))
        return self.respond(scheme_drafts.import_file(actor=self.actor, **fields), status=201)

    @extend_schema(request=serializers.SchemeDraftChangeSerializer)
    def partial_update(self, request: Request, pk: str) -> Response:
        draft = self.get_object()
        edition = self.edition_read(draft)
        changes = self.read_body(serializers.SchemeDraftChangeSerializer)
        return self.respond(scheme_drafts.update_draft(actor=self.actor, draft=draft, edition=edition, **changes))

    def destroy(self, request: Request, pk: str) -> Response:
        """Discards the draft. It can still be read."""
        draft = self.get_object()
        scheme_drafts.discard(actor=self.actor, draft=draft, edition=self.edition_read(draft))
        return Response(status=204)

    @extend_schema(responses=FILE)
    @action(detail=True)
    def file(self, request: Request, pk: str) -> FileResponse:
        """The file that `topaas score --scheme` reads."""
        return send(scheme_drafts.export_draft(actor=self.actor, draft=self.get_object()))

    @extend_schema(parameters=[serializers.PreviewQuerySerializer], responses=serializers.PublishingPreviewSerializer)
    @action(detail=True)
    def preview(self, request: Request, pk: str) -> Response:
        """What differs from the base, and which current assessments would move if rescored, largest shift first."""
        draft = self.get_object()
        scheme_drafts.require_editable(draft)
        query = validated(serializers.PreviewQuerySerializer(data=request.query_params.dict()))
        scheme, address = scheme_drafts.as_published(draft), request.build_absolute_uri()
        impact = impact_of(actor=self.actor, draft=draft, **query)
        preview = {
            "publishes_as": scheme.label,
            "notice": _("Existing assessments keep their scheme and their figures. Publishing changes none of them."),
            "obstacles": scheme_drafts.obstacles(draft),
            "passed_over": scheme_drafts.passed_over(draft),
            "differences": scheme_differences(draft.based_on.parsed, scheme) if draft.based_on else [],
            "counts": impact,
            "next": replace_query_param(address, "page", impact.page + 1) if impact.has_next else None,
            "previous": replace_query_param(address, "page", impact.page - 1) if impact.page > 1 else None,
            "results": impact.rows,
        }
        return Response(serializers.PublishingPreviewSerializer(preview).data, headers={"ETag": etag_of(draft)})

    @extend_schema(parameters=[if_match(required=True)], request=None, responses={201: PublishedSchemeSerializer})
    @action(detail=True, methods=["post"])
    def publish(self, request: Request, pk: str) -> Response:
        """Freezes the draft as the next version of its name. If-Match must hold the ETag of the preview."""
        draft = self.get_object()
        edition = self.edition_read(draft)
        if edition is None:
            raise EditionRequiredError(_("Send the ETag that you read in an If-Match header."))
        stored = scheme_drafts.publish(actor=self.actor, draft=draft, edition=edition)
        return Response(PublishedSchemeSerializer(stored).data, status=201, headers={"ETag": etag_of(stored)})


def _with_base(fields: dict[str, Any]) -> dict[str, Any]:
    return fields | {"based_on": scheme_drafts.find_published(fields["based_on"])} if "based_on" in fields else fields
