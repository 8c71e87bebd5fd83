from collections.abc import Mapping
from typing import Any

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.urls import reverse

from assessments.models import Task
from faulttree.engine.components import BASIC_FIELDS, FIELDS, OPTIONAL, REQUIRED
from faulttree.kinds import all_kinds
from faulttree.ledger import current_figures
from faulttree.models import Study
from faulttree.reports.task_rows import FLAG_LABELS
from faulttree.studies.expressions import as_expression, expression_text
from faulttree.studies.figures import Figures, Uses
from faulttree.studies.naming import plain_name
from faulttree.views.diagram import diagram_context
from faulttree.views.editor.words import choice_words, field_words, kind_words, script_words
from faulttree.views.finding import find_study
from topaas.accounts import access
from topaas.accounts.models import Role
from topaas.notation import format_claim
from topaas.web.incoming import actor_of


def find_editable(request: HttpRequest, pk: int) -> Study:
    study = find_study(request, pk)
    access.require_writable(actor_of(request), study, Role.ASSESSOR)
    return study


def editor_page(request: HttpRequest, pk: int) -> HttpResponse:
    study = find_editable(request, pk)
    figures, kinds, kind = project_figures(study), kind_words(), all_kinds()[study.kind]
    setup: dict[str, Any] = {
        "content": study.content,
        "base": {"edition": study.edition, "version": study.version_number},
        "expressions": expression_texts(study.content),
        "tasks": _task_choices(figures),
        "components": [
            {
                "id": pk,
                "label": one.name,
                "name": plain_name(one.name),
                "detail": kinds[one.failure.kind],
                "archived": one.archived,
                "url": reverse("component", args=[pk]),
            }
            for pk, one in sorted(figures.components.items(), key=lambda item: item[1].name.casefold())
        ],
        "leafKinds": list(kinds),
        "choices": choice_words(),
        "lifetimeKeys": [key for key in OPTIONAL["mission"] if key not in (*BASIC_FIELDS, *OPTIONAL["fixed"])],
        "figures": {kind: [key for key in FIELDS if key in (*REQUIRED[kind], *OPTIONAL[kind])] for kind in REQUIRED},
        "kinds": kinds,
        "fields": field_words(),
        "words": script_words(),
    }
    for key, own in kind.editor_setup(study).items():
        setup[key] = setup[key] | own if isinstance(setup.get(key), dict) else own
    context = {"study": study, "under": study, "setup": setup, "diagram": diagram_context(study, editing=True)}
    return render(request, kind.editor_template, context)


def project_figures(study: Study) -> Figures:
    """Archived ones too: the model may hold them."""
    project = study.project
    tables = (Task.objects.filter(project=project), project.components.all())
    return current_figures(project, Uses(*(frozenset(rows.values_list("pk", flat=True)) for rows in tables)))


def expression_texts(content: Mapping[str, Any]) -> list[tuple[Any, str]]:
    """Each expression that is more than a number, with its text."""
    found = [part.get("expression") for part in (*content.get("nodes", ()), *content.get("parameters", ()))]
    found += (
        figure
        for group in content.get("ccf_groups", ())
        for figure in (group["probability"], *group.get("factors", ()))
    )
    return [(one, expression_text(as_expression(one))) for one in found if isinstance(one, dict | str)]


def _task_choices(figures: Figures) -> list[dict[str, Any]]:
    return [
        {
            "id": pk,
            "label": str(task),
            "name": plain_name(task.name),
            "claim": format_claim(task.decision_logic, figures.floor),
            "flags": [str(FLAG_LABELS[flag]) for flag in task.flags],
            "archived": "archived" in task.flags,
            "url": reverse("task", args=[pk]),
        }
        for pk, task in sorted(figures.tasks.items(), key=lambda item: str(item[1]).casefold())
    ]
