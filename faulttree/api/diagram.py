from django.http import FileResponse
from django.urls import path
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import OpenApiParameter, extend_schema
from rest_framework.request import Request
from rest_framework.views import APIView

from faulttree.views.diagram import diagram_svg
from topaas.api.negotiation import AlwaysAcceptable


class DiagramView(APIView):
    """The tree's diagram, with all its sheets. Without a parameter: the current version, with today's figures."""

    content_negotiation_class = AlwaysAcceptable

    @extend_schema(
        parameters=[
            OpenApiParameter("version", int, description="A version's number."),
            OpenApiParameter("run", int, description="The id of a run that is done; any other gives 409."),
        ],
        responses={(200, "image/svg+xml"): OpenApiTypes.BINARY},
    )
    def get(self, request: Request, pk: int) -> FileResponse:
        return diagram_svg(request, pk)


urlpatterns = [path("trees/<int:pk>/diagram.svg", DiagramView.as_view(), name="tree-diagram-svg")]
