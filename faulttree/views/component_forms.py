from typing import Any

from django import forms
from django.utils.translation import gettext_lazy as _

from assessments.models import Module
from faulttree.engine.components import FIELDS, OPTIONAL, REQUIRED
from faulttree.models import DependencyRole, FailureKind
from faulttree.services.components import components_in_use, task_labels, tasks_in_use
from topaas.web.forms import EditForm, FigureField, long_text

KIND_HINTS = {
    "fixed": _("You have the probability itself, from a supplier or another analysis."),
    "revealed": _("A failure is noticed at once, and the item is down until it is repaired."),
    "hidden": _("It fails unnoticed while it stands by, and stays down until the next test."),
    "on_demand": _("It has a probability of failing each time that it is called on."),
    "mission": _("It must keep working for the tree's whole mission time."),
}


def _figure(label: Any, help_text: Any) -> FigureField:
    return FigureField(label=label, help_text=help_text, required=False)


class ComponentForm(EditForm):
    name = forms.CharField(
        label=_("Name"), help_text=_("One item, such as “PLC north”. A second item of that type is another component.")
    )
    description = long_text(_("Description"), rows=2)
    kind = forms.ChoiceField(label=_("How it fails"), choices=FailureKind.choices, widget=forms.RadioSelect)
    probability = _figure(_("Probability"), _("Per demand, from 0 to 1, such as 1e-4."))
    failure_rate = _figure(_("Failure rate"), _("Per hour, such as 2e-6. Give this or the MTBF."))
    mtbf = _figure("MTBF", _("The mean time between failures, in hours."))
    repair_time = _figure(_("Repair time"), _("In hours, from finding the failure until the item works again."))
    test_interval = _figure(_("Test interval"), _("In hours. A year is 8760."))
    test_duration = _figure(_("Test duration"), _("The hours for which a test takes the item out of service, or 0."))
    source = long_text(_("Source of the figures"), _("A data sheet, handbook or field record."), rows=2)

    def kinds(self) -> list[tuple[Any, Any]]:
        """Each radio button with its hint."""
        return [(radio, KIND_HINTS[radio.data["value"]]) for radio in self["kind"]]

    def figures(self) -> list[tuple[forms.BoundField, str]]:
        """Each with the kinds for which the style sheet shows it."""
        return [(self[name], " ".join(kind for kind in REQUIRED if _takes(kind, name))) for name in FIELDS]

    def clean(self) -> dict[str, Any]:
        # What was typed for another kind is out of sight, so it must neither count nor stand in the way.
        for name in FIELDS:
            if not _takes(self.cleaned_data.get("kind", ""), name):
                self.errors.pop(name, None)
                self.cleaned_data[name] = None
        return self.cleaned_data


def _takes(kind: str, figure: str) -> bool:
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
