"""The JSON schema of a network's own fields. The API's description and the workbook's sheets follow from it."""

from typing import Any

from faulttree.studies.maintenance.costs import COST_FORMS
from faulttree.studies.schema import ID, NUMBER, OWNER, TEXT, objects_schema

KIND = "maintenance"
_AMOUNTS = objects_schema(["amount"], amount=NUMBER)
_STRATEGY = ["mtbf", "tasks_per_year", "cost_per_task"]

FIELDS: dict[str, dict[str, Any]] = {
    "top": TEXT,
    "cost_form": {"type": "string", "enum": list(COST_FORMS)},
    "kpis": objects_schema(
        ["unplanned_downtime_cost", "planned_downtime_cost", "requires"],
        unplanned_downtime_cost=NUMBER,
        planned_downtime_cost=NUMBER,
        requires=_AMOUNTS,
        budget=NUMBER,
        max_probability=NUMBER,
    ),
    "components": objects_schema(
        ["downtime", "repair_cost"],
        make=TEXT,
        type=TEXT,
        downtime=NUMBER,
        repair_cost=NUMBER,
        provides=_AMOUNTS,
        requires=_AMOUNTS,
        current_strategy=TEXT,
        strategies=objects_schema(_STRATEGY, **dict.fromkeys(_STRATEGY, NUMBER)) | {OWNER: "component"},
        task=ID,
        demands_per_day=NUMBER,
        host=ID,
    ),
    "variables": objects_schema([], unit=TEXT),
}
