from typing import Any

from django import forms
from django.utils.translation import gettext_lazy as _

from assessments.models import Module
from faulttree.engine.components import FIELDS, LIFETIMES, OPTIONAL, REQUIRED
from faulttree.library.hints import FIGURE_HINTS
from faulttree.models import DependencyRole, FailureKind, LibraryComponent
from faulttree.services.components import components_in_use, task_labels, tasks_in_use
from faulttree.views.figure_forms import FiguresForm
from topaas.web.forms import FigureField, long_text

KIND_HINTS = {
    "fixed": _("You have the probability itself, from a supplier or another analysis."),
    "revealed": _("A failure is noticed at once, and the item is down until it is repaired."),
    "hidden": _("It fails unnoticed while it stands by, and stays down until the next test."),
    "on_demand": _("It has a probability of failing each time that it is called on."),
    "mission": _("It must keep working for the tree's whole mission time."),
}
LIFETIME_NAMES = {
    "exponential": _("Exponential (constant failure rate)"),
    "weibull": "Weibull",
    "gamma": "Gamma",
    "normal": _("Normal (Gaussian)"),
}


def _figure(name: str) -> FigureField:
    return FigureField(label=LibraryComponent.label_of(name), help_text=FIGURE_HINTS[name], required=False)


class ComponentForm(FiguresForm):
    figure_names = FIELDS

    name = forms.CharField(
        label=_("Name"), help_text=_("One item, such as “PLC north”. A second item of that type is another component.")
    )
    description = long_text(_("Description"), rows=2)
    kind = forms.ChoiceField(label=_("How it fails"), choices=FailureKind.choices, widget=forms.RadioSelect)
    lifetime = forms.ChoiceField(
        label=_("Lifetime distribution"),
        choices=LIFETIME_NAMES,
        widget=forms.RadioSelect,
        required=False,
        initial="exponential",
    )
    source = long_text(_("Source of the figures"), _("For the figures that have no source of their own."), rows=2)

    def make_fields(self) -> None:
        for name in FIELDS:
            self.fields[name] = figure = _figure(name)
            label = _("Source of: %(figure)s") % {"figure": figure.label}
            widget = forms.TextInput({"aria-label": label, "placeholder": _("Source")})
            self.fields[f"sources.{name}"] = forms.CharField(label=label, required=False, widget=widget)
        super().make_fields()

    def kinds(self) -> list[tuple[Any, Any]]:
        """Each radio button with its hint."""
        return [(radio, KIND_HINTS[radio.data["value"]]) for radio in self["kind"]]

    def figures(self) -> list[dict[str, Any]]:
        """Each with the kinds and lifetimes for which the style sheet shows it."""
        return [
            figure
            | {
                "kinds": " ".join(kind for kind in REQUIRED if any(_takes(kind, one, name) for one in LIFETIMES)),
                "lifetimes": " ".join(lifetime for lifetime in LIFETIMES if _takes("mission", lifetime, name)),
            }
            for name, figure in zip(FIELDS, super().figures(), strict=True)
        ]

    def clean(self) -> dict[str, Any]:
        # What was typed for another kind is out of sight, so it must neither count nor stand in the way.
        kind, lifetime = self.cleaned_data.get("kind", ""), self.cleaned_data.get("lifetime") or "exponential"
        for name in FIELDS:
            if not _takes(kind, lifetime, name):
                self.errors.pop(name, None)
                self.cleaned_data |= {name: None, f"sources.{name}": ""}
        first = LIFETIMES[lifetime][0]
        if kind == "mission" and lifetime != "exponential" and self.cleaned_data.get(first, 0) is None:
            self.add_error(first, _("This field is required."))
        return self.cleaned_data

    @classmethod
    def arguments(cls, cleaned: dict[str, Any]) -> dict[str, Any]:
        fields = {name: value for name, value in super().arguments(cleaned).items() if name != "lifetime"}
        return fields | {"sources": {name: cleaned[f"sources.{name}"] for name in FIELDS}}


def _takes(kind: str, lifetime: str, figure: str) -> bool:
    if kind == "mission" and any(figure in figures for figures in LIFETIMES.values()):
        return figure in LIFETIMES[lifetime]
    return figure in REQUIRED.get(kind, ()) + OPTIONAL.get(kind, ())


class DependencyForm(forms.Form):
    """Its one field comes out as the arguments of `add_dependency`."""

    def __init__(
        self, module: Module, role: DependencyRole, data: Any = None, files: Any = None, **kwargs: Any
    ) -> None:
        super().__init__(data, files, auto_id=f"{role}_%s", **kwargs)
        self.role = role
        present = module.dependencies.filter(archived_at=None)
        components = components_in_use(module.project).exclude(dependencies__in=present)
        groups = [(_("Components"), [(f"component_id:{one.pk}", one.name) for one in components])]
        if role == DependencyRole.LIBRARY:
            tasks = tasks_in_use(module.project).exclude(module=module)
            tasks = tasks.exclude(pk__in=present.exclude(task=None).values("task"))
            groups.insert(0, (_("Tasks"), [(f"task_id:{pk}", label) for pk, label in task_labels(tasks).items()]))
        self.groups = [group for group in groups if group[1]]
        self.fields["relies_on"] = forms.ChoiceField(
            label=role.label,
            choices=[("", _("Choose…")), *self.groups],
            error_messages={"invalid_choice": _("That has been added or archived meanwhile. Choose again.")},
        )

    def clean(self) -> dict[str, Any]:
        key, _colon, pk = self.cleaned_data.get("relies_on", "").partition(":")
        return {"role": self.role, key: int(pk)} if pk else {}
