"""Archive and restore anything in a project. An archived record's name is free for another."""

from typing import Any, TypeVar

from django.db.models import QuerySet
from django.utils import timezone
from django.utils.translation import gettext as _

from topaas.accounts.access import memberships_of, require_role, require_writable, role_to_edit
from topaas.accounts.models import Project, User
from topaas.audit.models import ArchivableRecord
from topaas.audit.writing import change_record, require_edition, reread, service
from topaas.errors import InvalidInputError, WrongStateError
from topaas.text import same_name

A = TypeVar("A", bound=ArchivableRecord)


@service
def archive(*, actor: User, record: A, edition: int | None = None) -> A:
    record = reread(record)
    require_writable(actor, record, role_to_edit(record))
    require_edition(record, edition)
    if reason := record.reason_to_keep():
        raise WrongStateError(reason)
    return change_record(actor, f"{record._meta.model_name}.archived", record, {"archived_at": timezone.now()})


@service
def restore(*, actor: User, record: A, edition: int | None = None) -> A:
    record = reread(record)
    require_role(actor, record.log_project_id or 0, role_to_edit(record))
    if record.parent:
        require_writable(actor, record.parent, role_to_edit(record))
    require_edition(record, edition)
    if not record.archived:
        raise WrongStateError(_("This is not archived."))
    if hasattr(record, "name") and _name_is_taken(actor, record, record.name):
        message = _("Something else is now called “%(name)s”. Rename or archive that first.")
        raise WrongStateError(message % {"name": record.name})
    return change_record(actor, f"{record._meta.model_name}.restored", record, {"archived_at": None})


def require_free_name(actor: User, record: ArchivableRecord, name: str) -> None:
    if _name_is_taken(actor, record, name):
        raise InvalidInputError({"name": _("The name “%(name)s” is already in use here.") % {"name": name}})


def _name_is_taken(actor: User, record: ArchivableRecord, name: str) -> bool:
    siblings: QuerySet[Any]
    if record.parent:
        siblings = type(record)._default_manager.filter(**{str(record.parent._meta.model_name): record.parent})
    else:
        # Only the user's own projects count: a wider check would reveal the names of the others.
        siblings = Project.objects.filter(pk__in=memberships_of(actor).values("project_id"))
    siblings = siblings.filter(archived_at=None).exclude(pk=record.pk)
    return any(same_name(name, other) for other in siblings.values_list("name", flat=True))  # type: ignore[misc]
