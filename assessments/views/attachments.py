from typing import Any

from django.conf import settings
from django.contrib import messages
from django.http import FileResponse, Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.urls import reverse
from django.utils.translation import gettext as _
from django.views.decorators.http import require_POST

from assessments.forms import AttachmentForm
from assessments.models import Assessment, Attachment
from assessments.services import attachments
from assessments.services.drafts import require_editable
from topaas.accounts import access
from topaas.web.downloads import download
from topaas.web.forms import form_page
from topaas.web.incoming import actor_of


def files_page(request: HttpRequest, pk: int, factor: int) -> HttpResponse:
    actor = actor_of(request)
    assessment = access.find(Assessment.objects.for_display(), actor, pk)
    require_editable(actor, assessment)
    if factor not in assessment.scheme.parsed.by_number:
        raise Http404
    back = f"{reverse('questionnaire', args=[pk])}#factor-{factor}"

    def submit(fields: dict[str, Any]) -> HttpResponse:
        attachments.attach(actor=actor, assessment=assessment, factor=factor, **fields)
        return redirect(back)

    context = {
        "heading": _("Files for factor %(number)s") % {"number": factor},
        "explanation": _(
            "Attach any kind of document of up to %(limit)s MB. Only the project's members can download it."
        )
        % {"limit": settings.EVIDENCE_MAX_MB},
        "button": _("Attach"),
        "under": assessment,
        "back": back,
        "files": assessment.attachments.filter(factor=factor, archived_at=None).order_by("pk"),
    }
    return form_page(request, AttachmentForm, submit, context, template="assessments/files.html")


def download_file(request: HttpRequest, pk: int) -> FileResponse:
    attachment = access.find(Attachment.objects.all(), actor_of(request), pk)
    return download(attachments.open_attachment(actor=actor_of(request), attachment=attachment), attachment.name)


@require_POST
def remove_file(request: HttpRequest, pk: int) -> HttpResponse:
    attachment = access.find(Attachment.objects.all(), actor_of(request), pk)
    attachments.detach(actor=actor_of(request), attachment=attachment)
    messages.success(request, _("“%(name)s” is no longer attached.") % {"name": attachment.name})
    return redirect("files", attachment.assessment_id, attachment.factor)
