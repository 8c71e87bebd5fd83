from base64 import b64encode
from typing import Any

from django import forms
from django.http import FileResponse, HttpRequest, HttpResponse
from django.shortcuts import render
from django.urls import path
from django.utils.translation import gettext_lazy as _
from django.views.decorators.http import require_safe

from faulttree.services import redundancy
from faulttree.services.importing import catalogue_of
from faulttree.studies.redundancy import Answer
from topaas.accounts import access
from topaas.accounts.models import Project
from topaas.errors import InvalidInputError
from topaas.notation import format_amount, format_probability
from topaas.web.downloads import send
from topaas.web.incoming import actor_of


def _figure(label: Any, help_text: Any = "") -> forms.CharField:
    """The service reads it."""
    return forms.CharField(label=label, help_text=help_text, required=False)


class QuestionForm(forms.Form):
    initiator_probability = _figure(_("Probability"))
    initiator_frequency = _figure(_("Or frequency"))
    damage = _figure(_("Damage"), _("Each time that it occurs and all units fail."))
    unit_probability = _figure(_("Probability that one fails"))
    component = forms.CharField(label=_("Or a component"), required=False, widget=forms.Select)
    task = forms.CharField(label=_("Or a task"), required=False, widget=forms.Select)
    unit_cost = _figure(_("Cost per unit"), _("Over the same period as the initiator, such as a year."))
    beta = _figure(_("Beta factor"), _("The share of a unit's hardware failures that hits all units, such as 0.1."))
    mission_time = _figure(_("Mission time (hours)"), _("For components that are not repaired during the mission."))

    def __init__(self, data: dict[str, str] | None, project: Project) -> None:
        super().__init__(data)
        names = sorted(catalogue_of(project).names.items(), key=lambda item: item[1].casefold())
        for kind in ("component", "task"):
            choices = [(str(pk), name) for (of_kind, pk), name in names if of_kind == kind]
            # A bookmark may name one that has been archived since.
            if (chosen := (data or {}).get(kind)) and chosen not in dict(choices):
                choices.append((chosen, f"#{chosen}"))
            self.fields[kind].widget.choices = [("", "–"), *choices]


def question_in(request: HttpRequest) -> dict[str, str]:
    return {key: request.GET.get(key, "").strip() for key in request.GET}


@require_safe
def redundancy_page(request: HttpRequest, pk: int) -> HttpResponse:
    project, question = _find_project(request, pk), question_in(request)
    form = QuestionForm(question or None, project)
    context: dict[str, Any] = {"project": project, "under": project, "form": form, "asked": request.GET.urlencode()}
    if form.is_valid():
        try:
            context |= _shown(redundancy.ask(actor=actor_of(request), project=project, question=question))
        except InvalidInputError as error:
            for field, messages in error.errors.items():
                known = field in form.fields
                form.add_error(field if known else None, [one if known else f"{field}: {one}" for one in messages])
    return render(request, "faulttree/redundancy/page.html", context)


@require_safe
def redundancy_file(request: HttpRequest, pk: int, extension: str) -> FileResponse:
    project, question = _find_project(request, pk), question_in(request)
    return send(redundancy.export(actor=actor_of(request), project=project, question=question, extension=extension))


def _find_project(request: HttpRequest, pk: int) -> Project:
    return access.find(Project.objects.all(), actor_of(request), pk)


def _shown(answer: Answer) -> dict[str, Any]:
    rows = [
        (row, [format_probability(row.all_fail, 3), *map(format_amount, (row.cost, row.risk, row.total))])
        for row in answer.rows
    ]
    return {
        "answer": answer,
        "rows": rows,
        "total": format_amount(answer.optimum.total),
        "saving": format_amount(answer.next_saving),
        "cautions": redundancy.cautions_on(answer),
        "plot": b64encode(redundancy.plot(answer, "svg")).decode(),
    }


urlpatterns = [
    path("projects/<int:pk>/redundancy/", redundancy_page, name="redundancy"),
    path("projects/<int:pk>/redundancy.<slug:extension>", redundancy_file, name="redundancy-file"),
]
