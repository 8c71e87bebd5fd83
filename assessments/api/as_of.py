from typing import Any

from drf_spectacular.utils import OpenApiParameter, extend_schema
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.views import APIView

from assessments.api.assessments import AssessmentSerializer
from assessments.api.attachments import AttachmentSerializer
from assessments.api.review import StepSerializer
from assessments.api.software import ModuleSerializer, TaskSerializer
from assessments.as_of import project_as_of
from assessments.forms import MomentForm
from topaas.accounts import access
from topaas.accounts.api.projects import MemberSerializer, ProjectSerializer
from topaas.accounts.models import Project
from topaas.web.incoming import actor_of


class PastProjectSerializer(serializers.Serializer[Any]):
    at = serializers.DateTimeField()
    last_entry = serializers.IntegerField(source="last_entry.sequence")
    last_hash = serializers.CharField(source="last_entry.hash")
    project = ProjectSerializer()
    members = MemberSerializer(many=True)
    modules = ModuleSerializer(many=True)
    tasks = TaskSerializer(many=True)
    assessments = AssessmentSerializer(many=True)
    steps = StepSerializer(many=True)
    attachments = AttachmentSerializer(many=True)


class AsOfView(APIView):
    """The project as it stood, rebuilt from the log."""

    @extend_schema(
        parameters=[OpenApiParameter("date", str, required=True, description="A day (its end), or an ISO 8601 time.")],
        responses=PastProjectSerializer,
    )
    def get(self, request: Request, pk: int) -> Response:
        project = access.find(Project.objects.all(), actor_of(request), pk)
        form = MomentForm(request.query_params)
        if not form.is_valid():
            raise serializers.ValidationError({"date": [str(error) for error in form.errors["date"]]})
        past = project_as_of(actor=actor_of(request), project=project, at=form.cleaned_data["date"])
        return Response(PastProjectSerializer(past, context={"request": request}).data)
