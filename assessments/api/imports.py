from django.http import FileResponse
from django.urls import path
from drf_spectacular.utils import extend_schema
from rest_framework.request import Request
from rest_framework.views import APIView

from assessments.services.importing import read_sheets
from assessments.views.imports import TEMPLATES, template_file
from topaas.api.negotiation import AlwaysAcceptable
from topaas.api.schema import file_of_type
from topaas.importing.api import SheetImportView
from topaas.tables.xlsx_writer import XLSX_TYPE


class ProjectImportView(SheetImportView):
    """Imports modules, tasks, draft assessments and observations from a spreadsheet: all rows, or none."""

    read = read_sheets


class ImportTemplateView(APIView):
    """An empty sheet to fill in, for the project's scheme and in the language of Accept-Language."""

    content_negotiation_class = AlwaysAcceptable

    @extend_schema(responses=file_of_type(XLSX_TYPE, "text/csv"))
    def get(self, request: Request, pk: int, kind: str) -> FileResponse:
        return template_file(request, pk, kind)


urlpatterns = [
    path("projects/<int:pk>/import/", ProjectImportView.as_view(), name="project-import"),
    *(
        path(
            f"projects/<int:pk>/import/{file}",
            ImportTemplateView.as_view(),
            {"kind": kind},
            name=f"import-{kind or 'template'}",
        )
        for file, kind in TEMPLATES.items()
    ),
]
