"""The examples' components and missions. In the fixture a task or component goes by its name."""

from typing import Any

from faulttree.models import StudyKind
from faulttree.services import components, runs, studies
from topaas.accounts.models import Project, User


def load_example(actor: User, project: Project, example: dict[str, Any]) -> None:
    parts = {
        fields["name"]: components.create_component(actor=actor, project=project, **fields)
        for fields in example.get("components", ())
    }
    tasks = {task.name: task for task in project.tasks.all()}
    for module, role, name in example.get("dependencies", ()):
        relied_on = {"component_id": parts[name].pk} if name in parts else {"task_id": tasks[name].pk}
        components.add_dependency(actor=actor, module=project.modules.get(name=module), role=role, **relied_on)
    ids = {name: record.pk for name, record in (parts | tasks).items()}
    for fields in example.get("trees", ()):
        content = _with_ids(fields.pop("content"), ids)
        study = studies.create_study(actor=actor, project=project, kind=StudyKind.TREE, content=content, **fields)
        runs.start_run(actor=actor, study=study)


def _with_ids(data: Any, ids: dict[str, int], key: str = "") -> Any:
    if isinstance(data, dict):
        return {key: _with_ids(value, ids, key) for key, value in data.items()}
    if isinstance(data, list):
        return [_with_ids(item, ids, key) for item in data]
    return ids[data] if key in ("task", "tasks", "host", "component") else data
