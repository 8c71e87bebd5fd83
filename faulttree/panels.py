from faulttree.views.components import module_panel
from faulttree.views.mission_panels import project_panel, review_panel, task_panel
from topaas.web.panels import Panel

PANELS: dict[str, list[Panel]] = {
    "project": [project_panel],
    "module": [module_panel],
    "task": [task_panel],
    "review": [review_panel],
}
