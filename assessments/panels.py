from assessments.views.observations import task_panel
from topaas.web.panels import Panel

PANELS: dict[str, list[Panel]] = {
    "task": [task_panel],
}
