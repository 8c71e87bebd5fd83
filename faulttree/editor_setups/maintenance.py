"""What the editor of a supply network needs, and the labels of its fields."""

from typing import Any

from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy

from faulttree.models import Study
from faulttree.studies.maintenance.costs import COST_FORMS, cost_form_label

LABELS = {
    "kpis": gettext_lazy("KPI"),
    "variables": gettext_lazy("Variable"),
    "components": gettext_lazy("Component"),
    "top": gettext_lazy("KPI that the target judges"),
    "cost_form": gettext_lazy("Form of the costs"),
    "unplanned_downtime_cost": gettext_lazy("Unplanned downtime (€ per day)"),
    "planned_downtime_cost": gettext_lazy("Planned downtime (€ per day)"),
    "budget": gettext_lazy("Budget (€ per year)"),
    "max_probability": gettext_lazy("Highest probability per day"),
    "unit": gettext_lazy("Unit"),
    "make": gettext_lazy("Make"),
    "type": gettext_lazy("Type"),
    "downtime": gettext_lazy("Downtime (days)"),
    "repair_cost": gettext_lazy("Repair cost (€)"),
    "provides": gettext_lazy("Provides"),
    "requires": gettext_lazy("Requires"),
    "amount": gettext_lazy("Amount"),
    "strategies": gettext_lazy("Strategy"),
    "current_strategy": gettext_lazy("Current strategy"),
    "mtbf": gettext_lazy("MTBF (days)"),
    "tasks_per_year": gettext_lazy("Tasks a year"),
    "cost_per_task": gettext_lazy("Cost per task (€)"),
    "demands_per_day": gettext_lazy("Demands per day"),
}


def editor_setup(_study: Study) -> dict[str, Any]:
    hints = {
        "budget": _("Left empty, a run takes today's cost."),
        "max_probability": _("Left empty, a run takes today's probability."),
        "downtime": _("Of one repair, and of one maintenance task."),
        "repair_cost": _("Of one unexpected failure."),
        "demands_per_day": _("The task's figure is per demand. Components that run one task all give its total."),
    }
    fields = {key: (str(label), hints.get(key, "")) for key, label in LABELS.items()}
    return {
        "fields": fields | {"new_name": (_("New name"),)},
        "choices": {"cost_form": [(form, cost_form_label(form)) for form in COST_FORMS]},
        "settingKeys": ["cost_form"],
        "words": _words(),
    }


def _words() -> dict[str, str]:
    return {
        "kpisTitle": _("KPIs"),
        "variablesTitle": _("Variables"),
        "componentsTitle": _("Components"),
        "strategiesTitle": _("Strategies"),
        "matches": _("Found: %(count)s"),
        "likeliest": _("The one that is likeliest to fail"),
        "duplicate": _("Duplicate"),
        "duplicated": _("“%(name)s” is a copy, with the same figures."),
        "remove": _("Remove"),
        "removeNamed": _("Remove “%(name)s”"),
        "removed": _("“%(name)s” is removed. Undo brings it back."),
        "removedVariable": _("“%(name)s” is removed, and nothing provides or requires it now. Undo brings it back."),
        "add_provides": _("Add what it provides"),
        "add_requires": _("Add what it requires"),
        "newVariable": _("A new variable"),
        "providedBy": _("Provided by"),
        "requiredBy": _("Required by"),
        "current": _("Current"),
        "runToFailure": _("Run to failure"),
        "addStrategy": _("Add a strategy"),
        "stillCurrent": _("This is the current strategy. Choose another one first."),
        "software": _("Software task"),
        "addTask": _("Add a software task"),
        "removeTask": _("Remove the software task"),
        "maybeRenamed": _(
            "One of you removed or renamed this, and the other changed it. If it was renamed, do not keep it under "
            "both names: as two components it would count as redundant."
        ),
    }
