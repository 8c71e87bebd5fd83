"""Who is in a project, and in which role."""

from django.utils import timezone
from django.utils.translation import gettext as _

from topaas.accounts.access import require_role
from topaas.accounts.models import Membership, Project, Role, User
from topaas.accounts.services.users import find_user
from topaas.audit.writing import change_record, create_record, require_edition, reread, service
from topaas.errors import InvalidInputError, WrongStateError


@service
def set_member(*, actor: User, project: Project, username: str, role: str) -> tuple[Membership, bool]:
    """Add a member, or give one another role. Also says whether the member is new."""
    require_role(actor, project.pk, Role.MANAGER)
    user = find_user(username)
    member = Membership.objects.filter(project=project, user=user).first()
    if member is None:
        return create_record(actor, "member.added", Membership(project=project, user=user, role=role)), True
    if member.archived:
        return change_record(actor, "member.added", member, {"role": role, "archived_at": None}), True
    if member.role == role:
        message = _("%(name)s already has this role in the project.")
        raise InvalidInputError({"username": message % {"name": user}})
    _require_another_manager(member)
    return change_record(actor, "member.role_changed", member, {"role": role}), False


@service
def remove_member(*, actor: User, member: Membership, edition: int | None = None) -> None:
    member = reread(member)
    require_role(actor, member.project_id, Role.MANAGER)
    require_edition(member, edition)
    _require_another_manager(member)
    change_record(actor, "member.removed", member, {"archived_at": member.archived_at or timezone.now()})


def _require_another_manager(member: Membership) -> None:
    managers = member.project.memberships.filter(role=Role.MANAGER, archived_at=None, user__is_active=True)
    if member.role == Role.MANAGER and not managers.exclude(pk=member.pk).exists():
        raise WrongStateError(_("A project needs a manager. Make somebody else a manager first."))
