"""A project's scheme for new assessments."""

from typing import Any

from django.urls import path
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response

from assessments.method.illustration import illustration_cautions
from assessments.models import SchemeChoice
from assessments.scheme_outlook import approvals_under
from assessments.services import schemes
from topaas.accounts import access
from topaas.accounts.models import Project, Role
from topaas.api.fields import IdField, StrictSerializer, validated
from topaas.api.viewsets import RecordViewSet


class ProjectSchemeSerializer(StrictSerializer):
    project = serializers.IntegerField(source="project_id", read_only=True)
    scheme = IdField(source="scheme_id", help_text="The id of a published scheme.")
    name = serializers.CharField(source="scheme.name", read_only=True)
    version = serializers.IntegerField(source="scheme.version", read_only=True)
    title = serializers.CharField(source="scheme.parsed.title", read_only=True)
    cautions = serializers.SerializerMethodField()

    def get_cautions(self, choice: SchemeChoice) -> list[str]:
        return illustration_cautions(choice.scheme.name)


class CandidateSerializer(serializers.Serializer[Any]):
    scheme = IdField(required=False, help_text="A published scheme; the project's own if absent.")


class OutlookSerializer(serializers.Serializer[Any]):
    assessment = serializers.IntegerField(source="assessment.pk")
    exponent = serializers.CharField(source="assessment.result.exponent")
    new_exponent = serializers.CharField(source="result.exponent", help_text="Of the answers that carry over.")
    effect = serializers.CharField()
    provisional = serializers.BooleanField(help_text="An answer does not carry over, or one is missing.")
    dropped = serializers.DictField(child=serializers.CharField(), help_text="The reason, by factor number.")


class SchemePreviewSerializer(serializers.Serializer[Any]):
    scheme = serializers.IntegerField()
    approvals = OutlookSerializer(many=True)


class ProjectSchemeViewSet(RecordViewSet):
    serializer_class = ProjectSchemeSerializer

    def get_object(self) -> SchemeChoice:
        return schemes.choice_of(access.find(Project.objects.all(), self.actor, self.kwargs["pk"]))

    def retrieve(self, request: Request, **route: str) -> Response:
        """The scheme that the project's new assessments and revisions take."""
        return super().retrieve(request, **route)

    def update(self, request: Request, pk: int) -> Response:
        """Picks the scheme. Assessments that exist keep theirs."""
        choice = self.get_object()
        access.require_role(self.actor, choice.project_id, Role.MANAGER)
        edition = self.edition_read(choice)
        scheme = schemes.published_scheme(self.read_body()["scheme_id"])
        self.refuse_read_only_changes(choice)
        return self.respond(
            schemes.choose_scheme(actor=self.actor, project=choice.project, scheme=scheme, edition=edition)
        )

    @extend_schema(parameters=[CandidateSerializer], responses=SchemePreviewSerializer)
    def preview(self, request: Request, pk: int) -> Response:
        """How a revision of each current approval on another scheme would start. Changes nothing."""
        choice = self.get_object()
        query = validated(CandidateSerializer(data=request.query_params))
        scheme = schemes.published_scheme(query.get("scheme", choice.scheme_id))
        preview = {"scheme": scheme.pk, "approvals": approvals_under(choice.project, scheme)}
        return Response(SchemePreviewSerializer(preview).data)


urlpatterns = [
    path(
        "projects/<int:pk>/scheme/",
        ProjectSchemeViewSet.as_view({"get": "retrieve", "put": "update"}),
        name="project-scheme",
    ),
    path(
        "projects/<int:pk>/scheme/preview/",
        ProjectSchemeViewSet.as_view({"get": "preview"}),
        name="project-scheme-preview",
    ),
]
