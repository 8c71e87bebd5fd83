"""The ways in: home, a project, all assessments, and search."""

from typing import Any

from django.db.models import Count, Q, QuerySet
from django.db.models.functions import Lower
from django.http import HttpRequest, HttpResponse
from django.shortcuts import render

from assessments.models import Assessment
from assessments.models.assessment import ASSESSMENT_IN_USE
from assessments.services.schemes import present_scheme
from assessments.views.task_table import task_table
from assessments.work import open_work, work_items
from topaas.accounts import access
from topaas.accounts.models import Project
from topaas.attention.views import summary
from topaas.audit.contributions import contributed
from topaas.web.incoming import actor_of
from topaas.web.listing import PAGE_SIZE, listing
from topaas.web.words import with_words

RECENT = 5


def home(request: HttpRequest) -> HttpResponse:
    actor = actor_of(request)
    archive = "archived" in request.GET
    projects = access.visible(Project.objects.all(), actor)
    own = Assessment.objects.for_lists().filter(ASSESSMENT_IN_USE, created_by=actor)
    context = {
        "archive": archive,
        "attention": [] if archive else summary(actor),
        "has_archive": projects.filter(archived_at__isnull=False).exists(),
        "table": listing(request, projects.filter(archived_at__isnull=not archive), {"name": Lower("name")}, "name"),
        "recent": access.visible(own, actor).order_by("-updated_at")[:RECENT],
    }
    return render(request, "assessments/home.html", context)


def project_page(request: HttpRequest, pk: int) -> HttpResponse:
    project = access.find(Project.objects.all(), actor_of(request), pk)
    modules = project.modules.annotate(task_count=Count("tasks", filter=Q(tasks__archived_at=None)))
    context = {
        "project": project,
        "scheme": present_scheme(project),
        "can": access.abilities(actor_of(request), project),
        "modules": modules.filter(archived_at=None).order_by(Lower("name")),
        "archived": project.modules.exclude(archived_at=None).order_by(Lower("name")),
        "table": task_table(request, project.tasks.filter(archived_at=None, module__archived_at=None)),
    }
    return render(request, "assessments/project.html", context)


def assessment_list(request: HttpRequest) -> HttpResponse:
    rows = access.visible(Assessment.objects.for_lists().filter(ASSESSMENT_IN_USE), actor_of(request))
    columns: dict[str, Any] = {
        "task": Lower("task__name"),
        "module": Lower("task__module__name"),
        "project": Lower("project__name"),
        "status": "status",
        "probability": "log10_probability",
        "changed": "updated_at",
    }
    return render(request, "assessments/assessments.html", {"table": listing(request, rows, columns, "-changed")})


def work_list(request: HttpRequest) -> HttpResponse:
    actor = actor_of(request)
    table = listing(request, open_work(actor), {"changed": "updated_at"}, "changed")
    items = work_items(table.rows)
    context = {
        "table": table,
        "mine": [item for item in items if actor in item.awaits],
        "theirs": [item for item in items if actor not in item.awaits],
    }
    return render(request, "assessments/work.html", context)


def search(request: HttpRequest) -> HttpResponse:
    query = request.GET.get("q", "").strip()[:200]

    def matching(rows: QuerySet[Any], *columns: str) -> list[Any]:
        found = with_words(access.visible(rows, actor_of(request)), columns, query.split())
        return list(found.order_by(Lower("name"))[:PAGE_SIZE]) if query else []

    searched = (kind for kinds in contributed("searching", "SEARCHED") for kind in kinds)
    groups = [(label, found) for label, rows, columns in searched if (found := matching(rows, *columns))]
    return render(request, "assessments/search.html", {"query": query, "limit": PAGE_SIZE, "groups": groups})
