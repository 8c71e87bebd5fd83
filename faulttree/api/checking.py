from typing import Any

from django.urls import URLPattern, path
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.views import APIView

from faulttree.kinds import all_kinds
from faulttree.services.checking import check_content
from topaas.accounts import access
from topaas.accounts.models import Project
from topaas.api.fields import IdField, StrictSerializer, validated
from topaas.web.incoming import actor_of


class FindingSerializer(serializers.Serializer[Any]):
    path = serializers.CharField(
        allow_blank=True, help_text="Such as `nodes.3.probability`; empty for the whole model."
    )
    message = serializers.CharField()


class FindingsSerializer(serializers.Serializer[Any]):
    def get_fields(self) -> dict[str, Any]:
        # Declared as an attribute, `errors` would hide the serializer's own.
        return {
            "errors": FindingSerializer(many=True, help_text="With any of these it cannot be saved."),
            "obstacles": FindingSerializer(many=True, help_text="With any of these it can be saved, but not run."),
            "warnings": FindingSerializer(many=True),
        }


class _InProjectSerializer(StrictSerializer):
    project = IdField()


def _route(code: str) -> URLPattern:
    kind = all_kinds()[code]
    serializer = type(
        f"{code.title().replace('_', '')}CheckSerializer", (kind.content_serializer, _InProjectSerializer), {}
    )

    class CheckView(APIView):
        """Checks content and stores nothing. Obstacles and warnings are known only once there are no errors."""

        @extend_schema(request=serializer, responses=FindingsSerializer)
        def post(self, request: Request) -> Response:
            actor, body = actor_of(request), validated(serializer(data=request.data))
            project = access.find(Project.objects.all(), actor, body["project"])
            content = body.get("content", {})
            return Response(
                FindingsSerializer(check_content(actor=actor, project=project, kind=code, content=content)).data
            )

    return path(f"{kind.collection}/check/", CheckView.as_view(), name=f"{code}-check")


urlpatterns = [_route(code) for code in all_kinds()]
