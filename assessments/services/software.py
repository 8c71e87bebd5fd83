"""Describe modules and their tasks."""

from typing import Any

from django.utils.translation import gettext as _

from assessments.models import Module, Task
from topaas.accounts.access import require_writable
from topaas.accounts.models import Project, Role, User
from topaas.accounts.services.archiving import require_free_name
from topaas.audit.writing import change_record, create_record, require_edition, reread, service
from topaas.errors import InvalidInputError
from topaas.text import tidy


@service
def create_module(*, actor: User, project: Project, **fields: Any) -> Module:
    module = Module(project=reread(project), **fields)
    require_writable(actor, module.project, Role.ASSESSOR)
    require_free_name(actor, module, module.name)
    return create_record(actor, "module.created", module)


@service
def update_module(*, actor: User, module: Module, edition: int | None = None, **changes: Any) -> Module:
    module = reread(module)
    require_writable(actor, module, Role.ASSESSOR)
    require_edition(module, edition)
    require_free_name(actor, module, changes.get("name", module.name))
    return change_record(actor, "module.changed", module, changes)


@service
def create_task(*, actor: User, module: Module, **fields: Any) -> Task:
    task = Task(project_id=module.project_id, module=reread(module), **fields)
    require_writable(actor, task.module, Role.ASSESSOR)
    require_free_name(actor, task, task.name)
    check_unexpected_input(task, fields)
    return create_record(actor, "task.created", task)


@service
def update_task(*, actor: User, task: Task, edition: int | None = None, **changes: Any) -> Task:
    task = reread(task)
    require_writable(actor, task, Role.ASSESSOR)
    require_edition(task, edition)
    require_free_name(actor, task, changes.get("name", task.name))
    check_unexpected_input(task, changes)
    return change_record(actor, "task.changed", task, changes)


def check_unexpected_input(task: Task, changes: dict[str, Any]) -> None:
    probability = changes.get("unexpected_input_probability", task.unexpected_input_probability)
    if probability is None:
        return
    if not 0 <= probability <= 1:
        raise InvalidInputError({"unexpected_input_probability": _("A probability lies between 0 and 1.")})
    if not tidy(changes.get("unexpected_input_rationale", task.unexpected_input_rationale)):
        raise InvalidInputError({"unexpected_input_rationale": _("Say what this probability is based on.")})
