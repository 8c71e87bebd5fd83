from django.http import FileResponse
from django.urls import path
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import OpenApiParameter, extend_schema
from rest_framework.request import Request
from rest_framework.views import APIView

from faulttree.kinds import all_kinds
from faulttree.views.diagram import diagram_svg
from faulttree.views.finding import find_study
from topaas.api.negotiation import AlwaysAcceptable


class DiagramView(APIView):
    """The diagram, with all its sheets. Without a parameter: the current version, with today's figures."""

    content_negotiation_class = AlwaysAcceptable

    @extend_schema(
        parameters=[
            OpenApiParameter("version", int, description="A version's number."),
            OpenApiParameter("run", int, description="The id of a run that is done; any other gives 409."),
            OpenApiParameter("view", str, enum=["tree"], description="As the equivalent fault tree."),
        ],
        responses={(200, "image/svg+xml"): OpenApiTypes.BINARY},
    )
    def get(self, request: Request, pk: int, kind: str) -> FileResponse:
        find_study(request, pk, kind)
        return diagram_svg(request, pk)


urlpatterns = [
    path(f"{kind.collection}/<int:pk>/diagram.svg", DiagramView.as_view(), {"kind": code}, name=f"{code}-diagram-svg")
    for code, kind in all_kinds().items()
]
