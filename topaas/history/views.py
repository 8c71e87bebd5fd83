from typing import Any

from django import forms
from django.db.models import Q
from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.urls import reverse
from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy

from topaas.accounts import access
from topaas.accounts.models import Project
from topaas.audit import chain
from topaas.audit.models import ArchivableRecord
from topaas.audit.wording import action_label, actor_label, differences
from topaas.history.reading import HistoryFilters, entries_across_projects, readable_entries, verify_as
from topaas.web.forms import form_page
from topaas.web.incoming import actor_of
from topaas.web.listing import listing


def history_page(request: HttpRequest, selection: Q, under: ArchivableRecord | None) -> HttpResponse:
    actor = actor_of(request)
    readable = readable_entries(actor) if under else entries_across_projects(actor)
    filters = HistoryFilters(request.GET, readable.filter(selection))
    entries = filters.qs if filters.is_valid() else filters.qs.none()
    table = listing(request, entries, {"when": "sequence"}, "-when")
    context = {
        "heading": _("History"),
        "under": under,
        "filters": [filters.form[name] for name in ("actor", "action", "about", "since", "until")],
        "table": table,
        "rows": [(entry, actor_label(entry), action_label(entry), differences(entry)) for entry in table.rows],
        "head": chain.head(),
    }
    return render(request, "history/history.html", context)


def project_history(request: HttpRequest, pk: int) -> HttpResponse:
    project = access.find(Project.objects.all(), actor_of(request), pk)
    return history_page(request, Q(project_id=pk), project)


def whole_history(request: HttpRequest) -> HttpResponse:
    return history_page(request, Q(), None)


class VerifyForm(forms.Form):
    expect = forms.CharField(
        label=gettext_lazy("An earlier head hash"),
        required=False,
        help_text=gettext_lazy("From a dossier, for instance. It proves that the log up to that point is unchanged."),
    )


def verify_page(request: HttpRequest) -> HttpResponse:
    access.require_admin(actor_of(request))
    context = {"heading": _("Check the record"), "button": _("Check now"), "back": reverse("history")}

    def submit(fields: dict[str, Any]) -> HttpResponse:
        verdict = verify_as(actor=actor_of(request), **fields)
        return render(request, "history/verdict.html", {**context, "verdict": verdict})

    return form_page(request, VerifyForm, submit, context)
