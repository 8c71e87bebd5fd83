"""The page on which a project's scheme is shown and picked."""

from django import forms
from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.urls import path
from django.utils.translation import gettext as _

from assessments.method.illustration import illustration_cautions
from assessments.models import StoredScheme
from assessments.scheme_outlook import approvals_under
from assessments.services import schemes
from topaas.accounts import access
from topaas.accounts.models import Project, Role
from topaas.errors import InvalidInputError
from topaas.web.forms import EditForm, form_page
from topaas.web.incoming import actor_of


class ChoiceForm(EditForm):
    scheme = forms.IntegerField(widget=forms.HiddenInput)


def project_scheme(request: HttpRequest, pk: int) -> HttpResponse:
    actor = actor_of(request)
    project = access.find(Project.objects.all(), actor, pk)
    if request.method == "POST":
        access.require_writable(actor, project, Role.MANAGER)
    choice = schemes.choice_of(project)
    candidate = _candidate(request) or choice.scheme

    def submit(fields: dict[str, int]) -> HttpResponse:
        scheme = schemes.published_scheme(fields["scheme"])
        schemes.choose_scheme(actor=actor, project=project, scheme=scheme, edition=fields["edition"])
        messages.success(request, _("New assessments now use %(scheme)s.") % {"scheme": scheme})
        return redirect(project)

    outlooks = approvals_under(project, candidate)
    context = {
        "heading": _("Scheme for new assessments"),
        "under": project,
        "can": access.abilities(actor, project),
        "present": choice.scheme,
        "candidate": candidate,
        "schemes": schemes.published_schemes().defer("content"),
        "cautions": illustration_cautions(candidate.name),
        "approvals": len(outlooks),
        "differing": [outlook for outlook in outlooks if outlook.differs],
        "button": _("Use %(scheme)s for new assessments") % {"scheme": candidate},
        "edition": choice.edition,
    }
    initial = {"edition": choice.edition, "scheme": candidate.pk}
    return form_page(request, ChoiceForm, submit, context, initial=initial, template="assessments/project_scheme.html")


def _candidate(request: HttpRequest) -> StoredScheme | None:
    if not (wanted := request.GET.get("scheme")):
        return None
    try:
        return schemes.published_scheme(wanted)
    except InvalidInputError:
        raise access.not_found() from None


urlpatterns = [path("projects/<int:pk>/scheme/", project_scheme, name="project-scheme")]
