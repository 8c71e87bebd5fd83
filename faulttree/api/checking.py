from typing import Any, cast

from django.urls import path
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.views import APIView

from faulttree.api.tree_content import TreeContentSerializer
from faulttree.services.checking import check_content
from topaas.accounts import access
from topaas.accounts.models import Project, User
from topaas.api.fields import IdField, StrictSerializer


class TreeCheckSerializer(TreeContentSerializer, StrictSerializer):
    project = IdField()


class TreeFindingSerializer(serializers.Serializer[Any]):
    path = serializers.CharField(allow_blank=True, help_text="Such as `nodes.3.probability`; empty for the whole tree.")
    message = serializers.CharField()


class TreeFindingsSerializer(serializers.Serializer[Any]):
    def get_fields(self) -> dict[str, Any]:
        # Declared as an attribute, `errors` would hide the serializer's own.
        return {
            "errors": TreeFindingSerializer(many=True, help_text="With any of these it cannot be saved."),
            "obstacles": TreeFindingSerializer(many=True, help_text="With any of these it can be saved, but not run."),
            "warnings": TreeFindingSerializer(many=True),
        }


class TreeCheckView(APIView):
    """Checks a tree and stores nothing. Obstacles and warnings are known only once there are no errors."""

    @extend_schema(request=TreeCheckSerializer, responses=TreeFindingsSerializer, operation_id="trees_check")
    def post(self, request: Request) -> Response:
        actor, body = cast(User, request.user), TreeCheckSerializer(data=request.data)
        body.is_valid(raise_exception=True)
        project = access.find(Project.objects.all(), actor, body.validated_data["project"])
        findings = check_content(actor=actor, project=project, content=body.validated_data["content"])
        return Response(TreeFindingsSerializer(findings).data)


urlpatterns = [path("trees/check/", TreeCheckView.as_view(), name="tree-check")]
