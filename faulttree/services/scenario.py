"""Write a mission's fault tree from its steps."""

from typing import Any

from django.utils.translation import gettext as _

from faulttree.models import Study, StudyKind
from faulttree.services.components import components_in_use, task_labels, tasks_in_use
from faulttree.services.studies import create_study
from faulttree.studies.tree.document import TreeDocument
from faulttree.studies.tree.scenario import tree_of_scenario
from topaas.accounts.access import require_writable
from topaas.accounts.models import Project, Role, User
from topaas.audit.writing import reread, service


def scenario_tree(project: Project, steps: Any) -> TreeDocument:
    """Stores nothing."""
    tasks = task_labels(tasks_in_use(project))
    return tree_of_scenario(steps, tasks, dict(components_in_use(project).values_list("pk", "name")))


@service
def create_from_scenario(
    *, actor: User, project: Project, name: str, steps: Any, mission_time: float | None = None, **fields: Any
) -> Study:
    """`fields` are description and target."""
    require_writable(actor, reread(project), Role.ASSESSOR)
    content = scenario_tree(project, steps).as_data() | {"mission_time": mission_time}
    return create_study(
        actor=actor,
        project=project,
        kind=StudyKind.TREE,
        name=name,
        content=content,
        comment=_("Written from a scenario"),
        **fields,
    )
