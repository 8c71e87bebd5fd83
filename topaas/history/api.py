from typing import Any

from django.db.models import QuerySet
from drf_spectacular.utils import extend_schema
from rest_framework import generics, serializers
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.views import APIView

from topaas.accounts import access
from topaas.accounts.models import Project
from topaas.api.fields import StrictSerializer, optional_text, validated
from topaas.api.filtering import StrictFilterBackend
from topaas.audit.models import LogEntry
from topaas.history.reading import HistoryFilters, entries_across_projects, readable_entries, verify_as
from topaas.web.incoming import actor_of


class EntrySerializer(serializers.Serializer[LogEntry]):
    sequence = serializers.IntegerField()
    at = serializers.DateTimeField()
    actor = serializers.CharField(source="actor_name", allow_blank=True, help_text="Empty for the command line.")
    action = serializers.CharField()
    project = serializers.IntegerField(source="project_id", allow_null=True)
    record_type = serializers.CharField(allow_blank=True)
    record_id = serializers.IntegerField(allow_null=True)
    record_label = serializers.CharField(allow_blank=True)
    before = serializers.DictField(help_text="The earlier values of what changed.")
    after = serializers.DictField(help_text="A JSON merge patch from the old state to the new.")
    note = serializers.CharField(allow_blank=True)
    previous_hash = serializers.CharField()
    hash = serializers.CharField()


class HistoryView(generics.ListAPIView[LogEntry]):
    """The log of your projects, oldest first. An administrator also gets the entries about accounts."""

    queryset = LogEntry.objects.none()
    serializer_class = EntrySerializer
    filter_backends = [StrictFilterBackend]
    filterset_class = HistoryFilters
    other_parameters = ["cursor", "page_size", "format"]

    def get_queryset(self) -> QuerySet[LogEntry]:
        return entries_across_projects(actor_of(self.request))


class ProjectHistoryView(HistoryView):
    """One project's log, oldest first."""

    def get_queryset(self) -> QuerySet[LogEntry]:
        project = access.find(Project.objects.all(), actor_of(self.request), self.kwargs["id"])
        return readable_entries(actor_of(self.request)).filter(project_id=project.pk)


class VerifySerializer(StrictSerializer):
    expect = optional_text(help_text="An earlier head hash that must still be in the log.")


class VerdictSerializer(serializers.Serializer[Any]):
    intact = serializers.BooleanField()
    entries = serializers.IntegerField()
    head = serializers.CharField()
    problems = serializers.ListField(child=serializers.CharField())


class VerifyView(APIView):
    """Does what `topaas audit verify` does, and logs the verdict. For administrators."""

    @extend_schema(request=VerifySerializer, responses=VerdictSerializer)
    def post(self, request: Request) -> Response:
        body = validated(VerifySerializer(data=request.data))
        return Response(VerdictSerializer(verify_as(actor=actor_of(request), **body)).data)
