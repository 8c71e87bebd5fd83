from typing import Any

import django_filters
from django.db.models import QuerySet
from django.http import FileResponse
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.decorators import action
from rest_framework.request import Request

from assessments.method.scheme_writing import scheme_data
from assessments.models import StoredScheme
from assessments.services import scheme_drafts
from assessments.services.schemes import published_schemes
from topaas.api.fields import RecordSerializer
from topaas.api.viewsets import RecordViewSet
from topaas.web.downloads import send

FILE = {(200, "application/json"): OpenApiTypes.OBJECT}


class PublishedSchemeSerializer(RecordSerializer):
    name = serializers.CharField(read_only=True)
    version = serializers.IntegerField(read_only=True)
    digest = serializers.CharField(read_only=True, help_text="The SHA-256 of its file.")
    content = serializers.SerializerMethodField(help_text="As in a scheme file.")

    def get_content(self, stored: StoredScheme) -> dict[str, Any]:
        return scheme_data(stored.parsed)


class SchemeFilters(django_filters.FilterSet):
    name = django_filters.CharFilter()


class SchemeViewSet(RecordViewSet):
    """Published schemes. They never change."""

    queryset = StoredScheme.objects.all()
    serializer_class = PublishedSchemeSerializer
    filterset_class = SchemeFilters
    search_fields = ["name"]

    def get_queryset(self) -> QuerySet[Any]:
        return super().get_queryset() if getattr(self, "swagger_fake_view", False) else published_schemes()

    @extend_schema(responses=FILE)
    @action(detail=True)
    def file(self, request: Request, pk: str) -> FileResponse:
        """The file that `topaas score --scheme` reads."""
        return send(scheme_drafts.export_scheme(actor=self.actor, scheme=self.get_object()))
