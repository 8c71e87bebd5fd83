"""Edit, archive and restore pages for anything that lives in a project."""

from collections.abc import Callable
from typing import Any

from django import forms
from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.urls import URLPattern, path
from django.utils.translation import gettext as _
from django.views.decorators.http import require_POST

from topaas.accounts import access
from topaas.accounts.services import archiving
from topaas.audit.models import ArchivableRecord
from topaas.web.forms import form_page
from topaas.web.incoming import actor_of


def edit_page(
    request: HttpRequest,
    record: ArchivableRecord,
    form_class: type[forms.Form],
    heading: str,
    update: Callable[[dict[str, Any]], object],
) -> HttpResponse:
    access.require_writable(actor_of(request), record, access.role_to_edit(record))

    def submit(fields: dict[str, Any]) -> HttpResponse:
        update(fields)
        messages.success(request, _("Saved."))
        return redirect(record)

    context = {"heading": heading, "under": record, "archivable": True}
    return form_page(request, form_class, submit, context, editing=record)


def archive_routes(prefix: str, model: type[ArchivableRecord]) -> list[URLPattern]:
    name = model._meta.model_name
    return [
        path(f"{prefix}/<int:pk>/archive/", _archive, {"model": model}, name=f"{name}-archive"),
        path(f"{prefix}/<int:pk>/restore/", _restore, {"model": model}, name=f"{name}-restore"),
    ]


@require_POST
def _archive(request: HttpRequest, pk: int, model: type[ArchivableRecord]) -> HttpResponse:
    record = access.find(model._default_manager.all(), actor_of(request), pk)
    return redirect(archiving.archive(actor=actor_of(request), record=record))


@require_POST
def _restore(request: HttpRequest, pk: int, model: type[ArchivableRecord]) -> HttpResponse:
    record = access.find(model._default_manager.all(), actor_of(request), pk)
    archiving.restore(actor=actor_of(request), record=record)
    messages.success(request, _("Restored from the archive."))
    return redirect(record)
