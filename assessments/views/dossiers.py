"""Download a dossier. `?language=` picks its language; a contract need not be in the reader's."""

from contextlib import AbstractContextManager

from django.http import FileResponse, HttpRequest
from django.utils import translation
from django.utils.text import slugify
from django.utils.translation import gettext as _

from assessments.dossier.export import assessment_dossier, project_dossier
from assessments.models import Assessment
from topaas import i18n
from topaas.accounts import access
from topaas.accounts.models import Project
from topaas.errors import InvalidInputError
from topaas.web.downloads import download
from topaas.web.incoming import actor_of


def assessment_pdf(request: HttpRequest, pk: int) -> FileResponse:
    assessment = access.find(Assessment.objects.for_display(), actor_of(request), pk)
    with _language(request):
        pdf = assessment_dossier(actor=actor_of(request), assessment=assessment)
    return download(pdf, f"topaas-{slugify(assessment.task.name)[:80]}-{assessment.revision}.pdf", "application/pdf")


def project_pdf(request: HttpRequest, pk: int) -> FileResponse:
    project = access.find(Project.objects.all(), actor_of(request), pk)
    with _language(request):
        pdf = project_dossier(actor=actor_of(request), project=project)
    return download(pdf, f"topaas-{slugify(project.name)[:80]}.pdf", "application/pdf")


def _language(request: HttpRequest) -> AbstractContextManager[None]:
    code = request.GET.get("language", i18n.language())
    if code not in i18n.LANGUAGES:
        raise InvalidInputError({"language": _("Choose “en” or “nl”.")})
    return translation.override(code)
