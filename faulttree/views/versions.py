from typing import Any

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.urls import path
from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy

from faulttree.services import studies
from faulttree.views.diagram import diagram_context
from faulttree.views.difference_words import worded_differences
from faulttree.views.finding import find_study, find_version, find_version_pair
from topaas.accounts import access
from topaas.accounts.models import Role
from topaas.web.forms import EditForm, form_page, long_text
from topaas.web.incoming import actor_of
from topaas.web.listing import listing


class RestoreForm(EditForm):
    comment = long_text(gettext_lazy("Comment"), rows=2)


def version_list(request: HttpRequest, pk: int) -> HttpResponse:
    study = find_study(request, pk)
    rows = study.versions.select_related("created_by").defer("content")
    context = {
        "heading": _("Versions"),
        "under": study,
        "can": access.abilities(actor_of(request), study),
        "table": listing(request, rows, {"number": "number"}, "-number"),
    }
    return render(request, "faulttree/versions.html", context)


def version_page(request: HttpRequest, pk: int, number: int) -> HttpResponse:
    study = find_study(request, pk)
    version = find_version(study, number)
    context = {
        "heading": version.short_name,
        "under": study,
        "version": version,
        "can": access.abilities(actor_of(request), study),
        "diagram": diagram_context(study, version=version),
    }
    return render(request, "faulttree/version.html", context)


def compare(request: HttpRequest, pk: int) -> HttpResponse:
    study = find_study(request, pk)
    old, new = find_version_pair(study, request.GET)
    context = {
        "heading": _("Compare versions"),
        "under": study,
        "old": old,
        "new": new,
        "numbers": range(study.version_number, 0, -1),
        "differences": worded_differences(old, new),
    }
    return render(request, "faulttree/compare.html", context)


def restore_version(request: HttpRequest, pk: int, number: int) -> HttpResponse:
    actor, study = actor_of(request), find_study(request, pk)
    access.require_writable(actor, study, Role.ASSESSOR)
    version = find_version(study, number)

    def submit(fields: dict[str, Any]) -> HttpResponse:
        saved = studies.restore_version(actor=actor, version=version, **fields)
        message = _("Version %(current)s now holds what version %(number)s did.")
        messages.success(request, message % {"current": saved.version_number, "number": number})
        return redirect(study)

    context = {
        "heading": _("Restore version %(number)s") % {"number": number},
        "explanation": _("It is saved again as the next version. The versions in between are kept."),
        "button": _("Restore"),
        "under": study,
    }
    return form_page(request, RestoreForm, submit, context, editing=study)


urlpatterns = [
    path("models/<int:pk>/versions/", version_list, name="study-versions"),
    path("models/<int:pk>/versions/<int:number>/", version_page, name="study-version"),
    path("models/<int:pk>/versions/<int:number>/restore/", restore_version, name="study-version-restore"),
    path("models/<int:pk>/compare/", compare, name="study-compare"),
]
