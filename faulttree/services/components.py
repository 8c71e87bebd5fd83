"""Describe a project's components, and what its modules rely on. `archiving` removes either."""

from collections.abc import Iterable
from typing import Any, cast

from django.db.models import QuerySet
from django.db.models.functions import Lower
from django.utils.translation import gettext as _

from assessments.models import Module, Task
from faulttree.engine.component_checks import component_faults
from faulttree.engine.components import FIELDS
from faulttree.engine.elements import Component, ComponentKind
from faulttree.engine.problems import ModelError
from faulttree.engine.quantities import unavailability
from faulttree.library.entering import with_hours, with_sources
from faulttree.models import Dependency, DependencyRole, LibraryComponent
from topaas.accounts.access import require_writable
from topaas.accounts.models import Project, Role, User
from topaas.accounts.services.archiving import require_free_name
from topaas.audit.writing import change_record, create_record, require_edition, reread, service
from topaas.errors import InvalidInputError


def components_in_use(project: Project) -> QuerySet[LibraryComponent]:
    return project.components.filter(archived_at=None).order_by(Lower("name"), "pk")


def task_labels(tasks: Iterable[Task]) -> dict[int, str]:
    return {task.pk: f"{task.module.name} / {task.name}" for task in tasks}


def tasks_in_use(project: Project) -> QuerySet[Task]:
    tasks = Task.objects.filter(project=project, archived_at=None, module__archived_at=None)
    return tasks.select_related("module").order_by(Lower("module__name"), Lower("name"), "pk")


@service
def create_component(*, actor: User, project: Project, **fields: Any) -> LibraryComponent:
    blank = LibraryComponent(project=reread(project))
    require_writable(actor, blank.project, Role.ASSESSOR)
    require_free_name(actor, blank, fields.get("name", ""))
    component = LibraryComponent(project=blank.project, **checked_changes(blank, fields))
    return create_record(actor, "librarycomponent.created", component)


@service
def update_component(
    *, actor: User, component: LibraryComponent, edition: int | None = None, **changes: Any
) -> LibraryComponent:
    component = reread(component)
    require_writable(actor, component, Role.ASSESSOR)
    require_edition(component, edition)
    require_free_name(actor, component, changes.get("name", component.name))
    return change_record(actor, "librarycomponent.changed", component, checked_changes(component, changes))


@service
def add_dependency(
    *, actor: User, module: Module, role: str, component_id: int | None = None, task_id: int | None = None
) -> Dependency:
    module = reread(module)
    require_writable(actor, module, Role.ASSESSOR)
    dependency = Dependency(project=module.project, module=module, role=role)
    if component_id is not None and task_id is None:
        dependency.component = _component_to_rely_on(module, component_id)
    elif task_id is not None and component_id is None:
        dependency.task = _task_to_rely_on(module, task_id, role)
    else:
        raise InvalidInputError({"component": _("Give either a component or a task.")})
    if module.dependencies.filter(archived_at=None, component=dependency.component, task=dependency.task).exists():
        message = _("The module already relies on “%(name)s”.") % {"name": dependency.component or dependency.task}
        raise InvalidInputError({"component" if dependency.component else "task": message})
    return create_record(actor, "dependency.created", dependency)


def checked_changes(component: LibraryComponent, changes: dict[str, Any]) -> dict[str, Any]:
    """As they would be stored. A figure is a number in hours, or `Entered` in another unit."""
    changes = with_hours(component, FIELDS, changes)
    figures = {field: changes[field] for field in FIELDS}
    failure = Component(cast(ComponentKind, changes.get("kind", component.kind)), **figures)
    if faults := component_faults(failure):
        raise InvalidInputError(dict(faults))
    try:
        unavailability(failure)
    except ModelError:
        field = next((one for one in ("mtbf", "failure_rate", "initial_age") if figures[one] is not None), "kind")
        raise InvalidInputError({field: _("These figures are too large or too small to work with.")}) from None
    return with_sources(component, changes)


def _component_to_rely_on(module: Module, pk: int) -> LibraryComponent:
    if component := components_in_use(module.project).filter(pk=pk).first():
        return component
    raise InvalidInputError({"component": _("This project has no such component, or it is archived.")})


def _task_to_rely_on(module: Module, pk: int, role: str) -> Task:
    task = tasks_in_use(module.project).filter(pk=pk).first()
    if task is None:
        raise InvalidInputError({"task": _("This project has no such task, or it is archived.")})
    if task.module_id == module.pk:
        raise InvalidInputError({"task": _("Choose a task of another module.")})
    if role != DependencyRole.LIBRARY:
        raise InvalidInputError({"role": _("A task can be a library, but not a host.")})
    return task
