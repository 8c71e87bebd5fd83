"""Missions, on the pages of projects, tasks, reviews and search."""

from django.db.models.functions import Lower
from django.http import HttpRequest
from django.template.loader import render_to_string
from django.utils.safestring import SafeString

from assessments.models import Assessment, Task
from faulttree.missions import standings, studies_in, studies_using
from faulttree.services.impact import mission_impacts
from topaas.accounts import access
from topaas.accounts.models import Project
from topaas.web.incoming import actor_of


def project_panel(request: HttpRequest, project: Project) -> SafeString:
    context = {
        "project": project,
        "can": access.abilities(actor_of(request), project),
        "standings": standings(studies_in(project)),
        "archived": project.studies.exclude(archived_at=None).order_by(Lower("name")),
    }
    return render_to_string("faulttree/parts/project_panel.html", context, request)


def task_panel(request: HttpRequest, task: Task) -> SafeString:
    context = {"standings": standings(study for study, _version in studies_using(task))}
    return render_to_string("faulttree/parts/task_panel.html", context, request)


def review_panel(request: HttpRequest, assessment: Assessment) -> SafeString:
    context = {"impacts": mission_impacts(actor=actor_of(request), assessment=assessment)}
    return render_to_string("faulttree/parts/review_panel.html", context, request)
