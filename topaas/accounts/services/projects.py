"""Projects and their settings."""

from typing import Any

from django.utils.translation import gettext as _

from topaas.accounts.access import require_writable
from topaas.accounts.models import Membership, Project, Role, User
from topaas.accounts.services.archiving import require_free_name
from topaas.audit.writing import change_record, create_record, require_edition, reread, service
from topaas.errors import InvalidInputError
from topaas.text import tidy


@service
def create_project(*, actor: User, name: str, description: str = "", **floor: Any) -> Project:
    project = Project(name=name, description=description)
    require_free_name(actor, project, name)
    create_record(actor, "project.created", project)
    create_record(actor, "member.added", Membership(project=project, user=actor, role=Role.MANAGER))
    return _set_floor(actor, project, **floor)


@service
def update_project(*, actor: User, project: Project, edition: int | None = None, **changes: Any) -> Project:
    project = reread(project)
    require_writable(actor, project, Role.MANAGER)
    require_edition(project, edition)
    floor = {name: changes.pop(name) for name in ("floor", "floor_reason") if name in changes}
    if changes.get("name", project.name) != project.name:
        require_free_name(actor, project, changes["name"])
    return _set_floor(actor, change_record(actor, "project.changed", project, changes), **floor)


def _set_floor(actor: User, project: Project, floor: float | None = None, floor_reason: str = "") -> Project:
    floor = project.floor if floor is None else floor
    reason = tidy(floor_reason)
    if not 0 < floor <= 1:
        raise InvalidInputError({"floor": _("The floor must be above 0 and at most 1.")})
    if floor != project.floor and reason in ("", project.floor_reason):
        raise InvalidInputError({"floor_reason": _("Give a new reason when you change the floor.")})
    changes = {"floor": floor, "floor_reason": reason or project.floor_reason}
    return change_record(actor, "project.floor_changed", project, changes)
