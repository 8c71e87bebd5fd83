from django.http import FileResponse
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import OpenApiParameter, extend_schema
from rest_framework.request import Request
from rest_framework.views import APIView

from assessments.views.dossiers import assessment_pdf, project_pdf
from topaas.api.negotiation import AlwaysAcceptable
from topaas.i18n import LANGUAGES

_LANGUAGE = OpenApiParameter("language", enum=list(LANGUAGES), description="If absent, Accept-Language decides.")
_PDF = extend_schema(parameters=[_LANGUAGE], responses={(200, "application/pdf"): OpenApiTypes.BINARY})


class AssessmentDossierView(APIView):
    """The assessment's dossier."""

    content_negotiation_class = AlwaysAcceptable

    @_PDF
    def get(self, request: Request, pk: int) -> FileResponse:
        return assessment_pdf(request, pk)


class ProjectDossierView(APIView):
    """The project's dossier."""

    content_negotiation_class = AlwaysAcceptable

    @_PDF
    def get(self, request: Request, pk: int) -> FileResponse:
        return project_pdf(request, pk)
