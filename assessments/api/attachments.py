from typing import Any

import django_filters
from django.db.models import QuerySet
from django.http import FileResponse
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.decorators import action
from rest_framework.parsers import MultiPartParser
from rest_framework.request import Request
from rest_framework.response import Response

from assessments.models import Assessment, Attachment
from assessments.services import attachments
from topaas.accounts import access
from topaas.api.fields import IdField, IdFilter, RecordSerializer
from topaas.api.negotiation import AlwaysAcceptable
from topaas.api.schema import NO_IF_MATCH
from topaas.api.viewsets import RecordViewSet
from topaas.web.downloads import download


class AttachmentSerializer(RecordSerializer):
    assessment = IdField(source="assessment_id")
    factor = serializers.IntegerField()
    file = serializers.FileField(write_only=True)
    name = serializers.CharField(read_only=True)
    sha256 = serializers.CharField(read_only=True)
    size = serializers.IntegerField(read_only=True)
    archived = serializers.BooleanField(read_only=True)


class AttachmentFilters(django_filters.FilterSet):
    project = IdFilter()
    assessment = IdFilter()
    factor = IdFilter()


class AttachmentViewSet(RecordViewSet):
    """Evidence files. Upload as multipart/form-data, while the assessment is a draft."""

    queryset = Attachment.objects.all()
    serializer_class = AttachmentSerializer
    filterset_class = AttachmentFilters
    search_fields = ["name"]
    parser_classes = [MultiPartParser]

    def get_queryset(self) -> QuerySet[Any]:
        rows = access.visible(super().get_queryset(), self.actor)
        return rows.filter(archived_at=None) if self.action == "list" else rows

    def create(self, request: Request) -> Response:
        fields = self.read_body()
        assessment = access.find(Assessment.objects.all(), self.actor, fields.pop("assessment_id"))
        return self.respond(attachments.attach(actor=self.actor, assessment=assessment, **fields), status=201)

    @extend_schema(parameters=[NO_IF_MATCH])
    def destroy(self, request: Request, pk: str) -> Response:
        """Takes the file off its answer. It stays stored, since the log names it."""
        attachments.detach(actor=self.actor, attachment=self.get_object())
        return Response(status=204)

    @extend_schema(responses={(200, "application/octet-stream"): OpenApiTypes.BINARY})
    @action(detail=True, content_negotiation_class=AlwaysAcceptable)
    def content(self, request: Request, pk: str) -> FileResponse:
        attachment = self.get_object()
        return download(attachments.open_attachment(actor=self.actor, attachment=attachment), attachment.name)
