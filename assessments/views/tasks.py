from typing import Any

from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils.translation import gettext as _
from django.views.decorators.http import require_POST

from assessments.forms import TaskForm
from assessments.models import Assessment, Module, Task
from assessments.services import drafts, software
from assessments.views.task_table import with_leading_assessment
from topaas.accounts import access
from topaas.accounts.models import Role
from topaas.accounts.views.records import edit_page
from topaas.web.forms import form_page
from topaas.web.incoming import actor_of


def task_page(request: HttpRequest, pk: int) -> HttpResponse:
    task = access.find(Task.objects.select_related("module__project"), actor_of(request), pk)
    siblings = with_leading_assessment(task.module.tasks.filter(archived_at=None).exclude(pk=pk))
    leading = list(siblings.values_list("leading_id", flat=True))
    context = {
        "task": task,
        "can": access.abilities(actor_of(request), task),
        "assessments": Assessment.objects.for_display().filter(task=task).order_by("-revision"),
        "sources": Assessment.objects.for_display().filter(pk__in=leading).order_by("task__name"),
    }
    return render(request, "assessments/task.html", context)


def new_task(request: HttpRequest, pk: int) -> HttpResponse:
    actor = actor_of(request)
    module = access.find(Module.objects.all(), actor, pk)
    access.require_writable(actor, module, Role.ASSESSOR)

    def submit(fields: dict[str, Any]) -> HttpResponse:
        return redirect(software.create_task(actor=actor, module=module, **fields))

    return form_page(request, TaskForm, submit, {"heading": _("New task"), "button": _("Add task"), "under": module})


def edit_task(request: HttpRequest, pk: int) -> HttpResponse:
    actor = actor_of(request)
    task = access.find(Task.objects.all(), actor, pk)
    return edit_page(
        request,
        task,
        TaskForm,
        _("Edit task"),
        lambda fields: software.update_task(actor=actor, task=task, **fields),
    )


@require_POST
def start_assessment(request: HttpRequest, pk: int) -> HttpResponse:
    actor = actor_of(request)
    task = access.find(Task.objects.all(), actor, pk)
    source_id = request.POST.get("copy_from")
    source = access.find(Assessment.objects.all(), actor, source_id) if source_id else None
    return redirect("questionnaire", drafts.start_assessment(actor=actor, task=task, copy_from=source).pk)
