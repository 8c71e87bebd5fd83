from django.utils.translation import gettext_lazy as _
from rest_framework import serializers

from faulttree.api.content import SoftwareSettingsSerializer, field_of
from faulttree.diagram.maintenance.diagram import NetworkDiagram
from faulttree.editor_setups.maintenance import LABELS, editor_setup
from faulttree.kinds import Kind
from faulttree.reports.maintenance import further, pdf_blocks
from faulttree.studies.maintenance.reading import read
from faulttree.studies.maintenance.schema import FIELDS


class MaintenanceContentSerializer(SoftwareSettingsSerializer):
    top = serializers.CharField(
        source="content.top",
        required=False,
        allow_blank=True,
        help_text="The KPI that the target judges; the likeliest to fail if absent.",
    )
    cost_form = field_of(FIELDS["cost_form"])(
        source="content.cost_form", required=False, help_text="`yearly` if absent."
    )
    kpis = field_of(FIELDS["kpis"])(source="content.kpis", help_text="Downtime costs are in euros per day.")
    components = field_of(FIELDS["components"])(source="content.components", help_text="Downtime and MTBF are in days.")
    variables = field_of(FIELDS["variables"])(source="content.variables")


_ONE_UNIT = [{"name": "Variable 1", "amount": 1}]
_NEW = {
    "kpis": [{"name": "KPI 1", "unplanned_downtime_cost": 0, "planned_downtime_cost": 0, "requires": _ONE_UNIT}],
    "variables": [{"name": "Variable 1"}],
    "components": [
        {
            "name": "Component 1",
            "downtime": 1,
            "repair_cost": 0,
            "provides": _ONE_UNIT,
            # It fails every day, so that a figure that nobody entered flatters nothing.
            "strategies": [{"name": "Run to failure", "mtbf": 1, "tasks_per_year": 0, "cost_per_task": 0}],
        }
    ],
}

KIND = Kind(
    collection="maintenance-plans",
    content_serializer=MaintenanceContentSerializer,
    new_content=read(_NEW).as_data(),
    purpose=_("Choose each component's maintenance strategy, for a budget or for a probability of failure."),
    diagram=NetworkDiagram,
    editor_template="faulttree/maintenance/editor.html",
    editor_setup=editor_setup,
    labels=LABELS,
    results_template="faulttree/maintenance/results.html",
    further=further,
    pdf_blocks=pdf_blocks,
)
