"""The examples' components and models. In the fixture a task, component or model goes by its name."""

from typing import Any

from faulttree.services import components, failure_records, runs, studies
from topaas.accounts.models import Project, User


def load_example(actor: User, project: Project, example: dict[str, Any]) -> None:
    parts = {fields["name"]: _add_component(actor, project, fields) for fields in example.get("components", ())}
    tasks = {task.name: task.pk for task in project.tasks.all()}
    for module, role, name in example.get("dependencies", ()):
        relied_on = {"component_id": parts[name]} if name in parts else {"task_id": tasks[name]}
        components.add_dependency(actor=actor, module=project.modules.get(name=module), role=role, **relied_on)
    ids = parts | tasks
    for fields in example.get("models", ()):
        study = studies.create_study(actor=actor, project=project, **_with_ids(fields, ids))
        ids[study.name] = study.pk
        runs.start_run(actor=actor, study=study)


def _add_component(actor: User, project: Project, fields: dict[str, Any]) -> int:
    records = fields.pop("failure_records", ())
    component = components.create_component(actor=actor, project=project, **fields)
    for record in records:
        failure_records.add_record(actor=actor, component=component, **record)
    return component.pk


def _with_ids(data: Any, ids: dict[str, int], key: str = "") -> Any:
    if isinstance(data, dict):
        return {key: _with_ids(value, ids, key) for key, value in data.items()}
    if isinstance(data, list):
        return [_with_ids(item, ids, key) for item in data]
    return ids[data] if key in ("task", "tasks", "host", "component", "model") else data
