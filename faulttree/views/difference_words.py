"""The differences between two versions, with names for ids and labels for fields."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from django.utils.translation import gettext_lazy as _

from faulttree.kinds import all_kinds
from faulttree.ledger import current_figures
from faulttree.models import Version
from faulttree.studies.differences import Difference, differences
from faulttree.studies.expressions import as_expression, expression_text
from faulttree.studies.figures import Figures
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
    fields = [
        (
            str(labels.get(one.field) or _FIELDS.get(one.field, one.field)),
            *(_shown(one.field, value, figures) for value in (one.before, one.after)),
        )
        for one in difference.fields
    ]
    part, change = str(labels.get(difference.part) or _PARTS.get(difference.part, "")), str(_CHANGES[difference.change])
    return WordedDifference(part, difference.name, change, fields)  # type: ignore[arg-type]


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
    if field == "model" and value in figures.studies:
        return str(figures.studies[value])
    if value is not None and field in ("task", "tasks", "host", "component"):
        return str((figures.tasks if field.startswith("task") else figures.components)[value])
    return format_number(value) if isinstance(value, float) else "" if value is None else str(value)
