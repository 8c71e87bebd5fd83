from typing import Any

from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils.translation import gettext as _

from assessments.forms import ModuleForm
from assessments.models import Module
from assessments.services import software
from assessments.views.task_table import task_table
from topaas.accounts import access
from topaas.accounts.models import Project, Role
from topaas.accounts.views.records import edit_page
from topaas.web.forms import form_page
from topaas.web.incoming import actor_of


def module_page(request: HttpRequest, pk: int) -> HttpResponse:
    module = access.find(Module.objects.select_related("project"), actor_of(request), pk)
    context = {
        "module": module,
        "can": access.abilities(actor_of(request), module),
        "table": task_table(request, module.tasks.filter(archived_at=None)),
        "archived": module.tasks.exclude(archived_at=None).order_by("name"),
    }
    return render(request, "assessments/module.html", context)


def new_module(request: HttpRequest, pk: int) -> HttpResponse:
    actor = actor_of(request)
    project = access.find(Project.objects.all(), actor, pk)
    access.require_writable(actor, project, Role.ASSESSOR)

    def submit(fields: dict[str, Any]) -> HttpResponse:
        return redirect(software.create_module(actor=actor, project=project, **fields))

    return form_page(
        request, ModuleForm, submit, {"heading": _("New module"), "button": _("Add module"), "under": project}
    )


def edit_module(request: HttpRequest, pk: int) -> HttpResponse:
    actor = actor_of(request)
    module = access.find(Module.objects.all(), actor, pk)
    return edit_page(
        request,
        module,
        ModuleForm,
        _("Edit module"),
        lambda fields: software.update_module(actor=actor, module=module, **fields),
    )
