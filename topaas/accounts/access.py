"""Who may see and do what. An administrator is a manager of every project."""

from typing import TypeVar

from django.db.models import Model, QuerySet
from django.utils.translation import gettext as _

from topaas.accounts.models import Membership, Project, Role, User
from topaas.audit.models import ArchivableRecord
from topaas.errors import NotAllowedError, NotFoundError, WrongStateError

M = TypeVar("M", bound=Model)
LARGEST_ID = 2**63 - 1


def memberships_of(user: User) -> QuerySet[Membership]:
    return Membership.objects.filter(user=user, archived_at=None)


def visible(rows: QuerySet[M], user: User) -> QuerySet[M]:
    """Narrow projects, or rows that have a `project_id`, to those of the user's projects."""
    if user.is_admin:
        return rows
    column = "pk" if rows.model is Project else "project_id"
    return rows.filter(**{f"{column}__in": memberships_of(user).values("project_id")})


def find(rows: QuerySet[M], user: User, pk: int | str) -> M:
    """Another project's row is refused exactly like one that does not exist."""
    is_id = str(pk).isdecimal() and len(str(pk)) < 20
    row = visible(rows, user).filter(pk=int(pk)).first() if is_id else None
    if row is None:
        raise not_found()
    return row


def not_found() -> NotFoundError:
    return NotFoundError(_("This does not exist, or it belongs to a project that you are not a member of."))


def role_in(user: User, project_id: int) -> Role | None:
    if user.is_admin:
        return Role.MANAGER
    role = memberships_of(user).filter(project_id=project_id).values_list("role", flat=True).first()
    return Role(role) if role else None


def role_to_edit(record: ArchivableRecord) -> Role:
    return Role.MANAGER if isinstance(record, Project) else Role.ASSESSOR


def require_role(user: User, project_id: int, needed: Role) -> None:
    role = role_in(user, project_id)
    if role is None:
        raise not_found()
    if not role.includes(needed):
        message = _("This takes the role “%(needed)s” in the project; yours is “%(role)s”.")
        raise NotAllowedError(message % {"needed": needed.label, "role": role.label})


def require_writable(user: User, record: ArchivableRecord, needed: Role) -> None:
    """The user has the role, and neither the record nor anything above it is archived."""
    require_role(user, record.log_project_id or 0, needed)
    if record.in_archive:
        raise WrongStateError(_("This is archived, or part of something that is. Restore that first."))


def require_admin(actor: User | None) -> None:
    """None is the command line, whose user controls the database anyway."""
    if actor is not None and not actor.is_admin:
        raise NotAllowedError(_("Only an administrator can do this."))


def abilities(user: User, record: ArchivableRecord) -> dict[str, bool]:
    """Which buttons a page shows. The services decide for themselves."""
    role = role_in(user, record.log_project_id or 0) or Role.VIEWER
    open_for_changes = not record.in_archive
    restorable = record.archived and not (record.parent and record.parent.in_archive)
    return {
        "assess": open_for_changes and role.includes(Role.ASSESSOR),
        "review": open_for_changes and role.includes(Role.REVIEWER),
        "withdraw": role.includes(Role.REVIEWER),
        "manage": open_for_changes and role.includes(Role.MANAGER),
        "restore": restorable and role.includes(role_to_edit(record)),
    }
