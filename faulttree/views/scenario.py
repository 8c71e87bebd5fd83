"""The scenario builder. Every button posts the whole form, so it needs no script and loses nothing."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from django import forms
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.urls import path
from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy

from faulttree.services.components import components_in_use, task_labels, tasks_in_use
from faulttree.services.scenario import create_from_scenario, scenario_tree
from faulttree.studies.tree.scenario import DEEPEST, STEP_FIELDS, step_number
from faulttree.views.scenario_draft import Draft, Step
from faulttree.views.studies import MissionForm
from topaas.accounts import access
from topaas.accounts.models import Project, Role
from topaas.errors import InvalidInputError
from topaas.web.forms import FigureField, NumberField
from topaas.web.incoming import actor_of


class ScenarioForm(MissionForm):
    edition = None  # type: ignore[assignment]
    target = NumberField(
        label=gettext_lazy("Target"),
        required=False,
        help_text=gettext_lazy("The highest acceptable failure probability, such as 1e-4."),
    )
    mission_time = FigureField(
        label=gettext_lazy("Mission time"),
        required=False,
        help_text=gettext_lazy("In hours. It matters only for components that are not repaired during the mission."),
    )


def scenario_page(request: HttpRequest, pk: int) -> HttpResponse:
    actor = actor_of(request)
    project = access.find(Project.objects.all(), actor, pk)
    access.require_writable(actor, project, Role.ASSESSOR)
    draft, action = Draft(request.POST), request.POST.get("action", "")
    creating = action == "create"
    form = ScenarioForm(request.POST if creating else None, initial=request.POST.dict())
    errors: dict[str, list[str]] = {}
    focus = ""
    try:
        if not creating:
            focus = draft.apply(action)
        elif form.is_valid():
            return redirect(create_from_scenario(actor=actor, project=project, steps=draft.steps, **form.cleaned_data))
        else:
            scenario_tree(project, draft.steps)  # to show the steps' faults along with the form's
    except InvalidInputError as error:
        errors = dict(error.errors)
    for key in [key for key in errors if not key.startswith("steps")]:
        form.add_error(key if key in form.fields else None, forms.ValidationError(errors.pop(key)))
    tasks = [(str(pk), label) for pk, label in task_labels(tasks_in_use(project)).items()]
    components = [(str(one.pk), one.name) for one in components_in_use(project)]
    rows = _Rows(tasks, components, errors, focus, moved=action.startswith(("up", "down")))
    context = {
        "heading": _("Fault tree from a scenario"),
        "under": project,
        "form": form,
        "chain": rows.chain(draft.steps, "steps", ()),
        "rows": rows,
        "action": action.partition(" ")[0],
    }
    return render(request, "faulttree/scenario/page.html", context)


@dataclass(frozen=True)
class _Rows:
    """Turns a draft into what the templates show."""

    tasks: list[tuple[str, str]]
    components: list[tuple[str, str]]
    errors: dict[str, list[str]]
    focus: str
    moved: bool

    def chain(self, steps: list[Step], path: str, place: tuple[int, ...]) -> dict[str, Any]:
        return {
            **self._about(path, place),
            "steps": [self._step(step, f"{path}.{index}", (*place, index)) for index, step in enumerate(steps)],
            "can_branch": len(place) < 2 * DEEPEST,
        }

    def summary(self) -> Iterator[tuple[str, str, str]]:
        """Each fault as the path where it shows, that place in words, and the message."""
        for key, messages in self.errors.items():
            place = tuple(int(part) for part in key.split(".") if part.isdecimal())
            words = _("Step %(number)s") if len(place) % 2 else _("Path %(number)s") if place else _("Steps")
            yield key.removesuffix(".paths"), words % {"number": step_number(place)}, " ".join(messages)

    def _step(self, step: Step, path: str, place: tuple[int, ...]) -> dict[str, Any]:
        paths = enumerate(step.get("paths", ()))
        return {
            **self._about(path, place),
            "kind": step["kind"],
            "errors": self.errors.get(path, []) + self.errors.get(f"{path}.paths", []),
            "fields": {key: self._field(step, path, key) for key in STEP_FIELDS[step["kind"]]},
            "paths": [self.chain(steps, f"{path}.paths.{index}", (*place, index)) for index, steps in paths],
        }

    def _about(self, path: str, place: tuple[int, ...]) -> dict[str, Any]:
        errors = self.errors.get(path, [])
        return {"path": path, "number": step_number(place), "errors": errors, "focused": path == self.focus}

    def _field(self, step: Step, path: str, key: str) -> dict[str, Any]:
        name, value = f"{path}.{key}", step.get(key, "")
        choices = {"task": self.tasks, "component": self.components, "host": self.components}.get(key)
        if choices is not None and value and value not in dict(choices):
            # It must not turn into "none" unseen: for a host that would be a different tree.
            choices = [(value, _("(no longer available)")), *choices]
        return {"name": name, "value": value, "choices": choices, "errors": self.errors.get(name, [])}


urlpatterns = [path("projects/<int:pk>/trees/scenario/", scenario_page, name="tree-scenario")]
