"""The differences between two versions, with names for ids and labels for fields."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Any

from django.utils.translation import gettext_lazy as _

from faulttree.kinds import all_kinds
from faulttree.ledger import current_figures
from faulttree.models import Version
from faulttree.studies.differences import Difference, FieldChange, differences
from faulttree.studies.expressions import as_expression, expression_text
from faulttree.studies.figures import Figures
from faulttree.studies.maintenance.costs import cost_form_label
from topaas.notation import format_number

_CHANGES = {"added": _("Added"), "removed": _("Removed"), "changed": _("Changed")}
_PARTS = {
    "": _("Settings"),
    "diverse": _("Diverse versions"),
    "parameters": _("Parameter"),
    "ccf_groups": _("Common-cause group"),
}
_FIELDS = {
    "kind": _("Kind"),
    "description": _("Description"),
    "inputs": _("Inputs"),
    "probability": _("Probability"),
    "failure_rate": _("Failure rate"),
    "mtbf": "MTBF",
    "repair_time": _("Repair time"),
    "test_interval": _("Test interval"),
    "test_duration": _("Test duration"),
    "weibull_shape": _("Weibull shape"),
    "weibull_scale": _("Weibull scale"),
    "weibull_b": _("Weibull b"),
    "gamma_shape": _("Gamma shape"),
    "gamma_scale": _("Gamma scale"),
    "normal_mean": _("Normal mean"),
    "normal_deviation": _("Normal deviation"),
    "initial_age": _("Initial age"),
    "planned_downtime": _("Planned downtime"),
    "task": _("Task"),
    "tasks": _("Tasks"),
    "host": _("Host hardware"),
    "component": _("Component"),
    "top": _("Top event"),
    "mission_time": _("Mission time"),
    "error_factor": _("Error factor"),
    "formulas": _("Formulas"),
    "beta": _("Beta factor"),
    "unexpected_input_beta": _("Beta factor for unexpected input"),
}
_INNER_PARTS = ("strategies", "provides", "requires")
"""Lists within a part whose items are compared one by one."""


@dataclass(frozen=True)
class WordedDifference:
    part: str
    name: str
    change: str
    fields: list[tuple[str, str, str]]
    """Label, before and after."""


def worded_differences(old: Version, new: Version) -> list[WordedDifference]:
    figures, labels = current_figures(new.project, old.uses | new.uses), all_kinds()[new.study.kind].labels
    return [_worded(difference, figures, labels) for difference in differences(old.data, new.data)]


def _worded(difference: Difference, figures: Figures, labels: Mapping[str, Any]) -> WordedDifference:
    fields = [row for one in difference.fields for row in _rows(one, figures, labels)]
    part, change = str(labels.get(difference.part) or _PARTS.get(difference.part, "")), str(_CHANGES[difference.change])
    return WordedDifference(part, difference.name, change, fields)


def _rows(change: FieldChange, figures: Figures, labels: Mapping[str, Any]) -> Iterator[tuple[str, str, str]]:
    label = str(labels.get(change.field) or _FIELDS.get(change.field, change.field))
    if change.field not in _INNER_PARTS:
        yield label, _shown(change.field, change.before, figures), _shown(change.field, change.after, figures)
        return
    before, after = change.before or [], change.after or []
    inner = differences({change.field: before}, {change.field: after})
    for item in inner:
        for one in item.fields:
            yield from ((f"{label} “{item.name}”: {what}", old, new) for what, old, new in _rows(one, figures, labels))
    if not inner:  # only their order changed
        yield label, ", ".join(one["name"] for one in before), ", ".join(one["name"] for one in after)


def _shown(field: str, value: Any, figures: Figures) -> str:
    if isinstance(value, list):
        return ", ".join(_shown(field, item, figures) for item in value)
    if isinstance(value, dict):
        if field == "attributes":
            return " = ".join(value.values())
        if field in ("path", "when"):  # its keys are the user's names
            return "; ".join(f"{question}: {state}" for question, state in value.items())
        if value.keys() & {"operator", "parameter"}:
            return expression_text(as_expression(value))
        return "; ".join(f"{key}: {_shown(key, inner, figures)}" for key, inner in value.items())
    if field == "cost_form" and value:
        return cost_form_label(value)
    if field == "model" and value in figures.studies:
        return str(figures.studies[value])
    if value is not None and field in ("task", "tasks", "host", "component"):
        return str((figures.tasks if field.startswith("task") else figures.components)[value])
    return format_number(value) if isinstance(value, float) else "" if value is None else str(value)
