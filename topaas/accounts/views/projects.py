"""Create a project, and manage its settings and members."""

from typing import Any

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect
from django.urls import reverse
from django.utils.translation import gettext as _
from django.views.decorators.http import require_POST

from topaas.accounts import access
from topaas.accounts.forms import MemberForm, ProjectForm, ProjectSettingsForm
from topaas.accounts.models import Project, Role
from topaas.accounts.services import members, projects
from topaas.accounts.views.records import edit_page
from topaas.web.forms import form_page
from topaas.web.incoming import actor_of


def new_project(request: HttpRequest) -> HttpResponse:
    def submit(fields: dict[str, Any]) -> HttpResponse:
        return redirect(projects.create_project(actor=actor_of(request), **fields))

    context = {"heading": _("New project"), "button": _("Create project"), "back": reverse("home")}
    return form_page(request, ProjectForm, submit, context)


def edit_project(request: HttpRequest, pk: int) -> HttpResponse:
    actor = actor_of(request)
    project = access.find(Project.objects.all(), actor, pk)
    return edit_page(
        request,
        project,
        ProjectSettingsForm,
        _("Project settings"),
        lambda fields: projects.update_project(actor=actor, project=project, **fields),
    )


def member_list(request: HttpRequest, pk: int) -> HttpResponse:
    actor = actor_of(request)
    project = access.find(Project.objects.all(), actor, pk)

    def submit(fields: dict[str, Any]) -> HttpResponse:
        members.set_member(actor=actor, project=project, **fields)
        messages.success(request, _("Saved."))
        return redirect("members", pk)

    context = {
        "heading": _("Members"),
        "under": project,
        "members": project.memberships.filter(archived_at=None).select_related("user").order_by("user__username"),
        "manages": access.role_in(actor, pk) == Role.MANAGER,
    }
    return form_page(request, MemberForm, submit, context, template="accounts/members.html")


@require_POST
def remove_member(request: HttpRequest, project_id: int, pk: int) -> HttpResponse:
    actor = actor_of(request)
    project = access.find(Project.objects.all(), actor, project_id)
    member = get_object_or_404(project.memberships, pk=pk)
    members.remove_member(actor=actor, member=member)
    messages.success(request, _("%(name)s is no longer a member.") % {"name": member})
    return redirect("members", project_id) if access.role_in(actor, project_id) else redirect("home")
