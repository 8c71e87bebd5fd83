from django.http import FileResponse, HttpRequest, HttpResponse
from django.urls import path
from django.utils.text import slugify
from django.utils.translation import gettext as _

from assessments.importing.columns import ASSESSMENTS, OBSERVATIONS
from assessments.importing.template import csv_template, xlsx_template
from assessments.services.importing import read_sheets
from assessments.services.schemes import present_scheme
from topaas.accounts import access
from topaas.accounts.models import Project
from topaas.files import CSV_TYPE
from topaas.importing.pages import ImportPage
from topaas.tables.xlsx_writer import XLSX_TYPE
from topaas.web.downloads import download
from topaas.web.incoming import actor_of

TEMPLATES = {"template.xlsx": "", "assessments.csv": ASSESSMENTS, "observations.csv": OBSERVATIONS}


def import_page(request: HttpRequest, pk: int) -> HttpResponse:
    project = access.find(Project.objects.all(), actor_of(request), pk)
    context = {"heading": _("Import from a spreadsheet"), "scheme": present_scheme(project)}
    return ImportPage(
        request, project, read_sheets, "assessments/import.html", context, project.get_absolute_url()
    ).respond()


def template_file(request: HttpRequest, pk: int, kind: str) -> FileResponse:
    """One kind of sheet as CSV, or without a kind the workbook with both."""
    scheme = present_scheme(access.find(Project.objects.all(), actor_of(request), pk))
    name = slugify(f"{_('Template')} {_('Observations') if kind == OBSERVATIONS else scheme.label}")
    if kind:
        return download(csv_template(kind, scheme), f"{name}.csv", CSV_TYPE)
    return download(xlsx_template(scheme), f"{name}.xlsx", XLSX_TYPE)


urlpatterns = [
    path("projects/<int:pk>/import/", import_page, name="project-import"),
    *(
        path(f"projects/<int:pk>/import/{file}", template_file, {"kind": kind}, name=f"import-{kind or 'template'}")
        for file, kind in TEMPLATES.items()
    ),
]
