"""Preview an import, or commit all of it."""

from collections.abc import Callable

from django.utils.translation import gettext as _

from topaas.accounts.access import require_writable
from topaas.accounts.models import Project, Role, User
from topaas.audit.writing import log_event, reread, write_transaction
from topaas.errors import InvalidInputError, TopaasError, WrongStateError
from topaas.importing.plan import Plan
from topaas.importing.upload import MOST_WRITES, Upload
from topaas.tables import Place, Problem, TableError
from topaas.tables.problems import refusal

Planner = Callable[[], Plan]
"""Compares the rows with the database as it is now. It writes nothing, and runs again under the write lock."""
Reader = Callable[[User, Project, Upload], Planner]
"""Does the slow part, reading the cells. Raises TableError for a file that cannot be read."""


class OutcomeChangedError(WrongStateError):
    def __init__(self) -> None:
        super().__init__(
            _("The project has changed since the preview, and so would the outcome. Nothing was imported.")
        )


class BadRowsError(TableError):
    def __init__(self, plan: Plan) -> None:
        super().__init__(plan.problems)
        self.plan = plan


def preview(read: Reader, *, actor: User, project: Project, upload: Upload) -> Plan:
    """Stores nothing, and takes no lock."""
    require_writable(actor, project, Role.ASSESSOR)
    return _within_limit(read(actor, project, upload)(), upload)


def commit(
    read: Reader, *, actor: User, project: Project, upload: Upload, previewed: str | None = None, update: bool = False
) -> Plan:
    """All or nothing. `previewed` is the fingerprint of the plan that was shown; `update` lets records be changed."""
    require_writable(actor, project, Role.ASSESSOR)
    make_plan = read(actor, project, upload)
    # A file that will be refused need not keep others waiting.
    fingerprint = _checked(make_plan(), upload, previewed, update).fingerprint
    with write_transaction():
        require_writable(actor, reread(project), Role.ASSESSOR)
        plan = _checked(make_plan(), upload, fingerprint, update)
        _save(plan)
        if plan.writes:
            log_event(actor, "import.committed", about=project, note=f"{upload.name}, SHA-256 {upload.sha256}")
    return plan


def _checked(plan: Plan, upload: Upload, previewed: str | None, update: bool) -> Plan:
    if previewed is not None and plan.fingerprint != previewed:
        raise OutcomeChangedError
    if plan.problems:
        raise BadRowsError(plan)
    if plan.changes_records and not update:
        message = _("This file changes what is already there. Confirm those changes, or take them out of the file.")
        raise InvalidInputError({"update": message})
    return _within_limit(plan, upload)


def _within_limit(plan: Plan, upload: Upload) -> Plan:
    if (writes := len(plan.writes)) > MOST_WRITES:
        message = _(
            "This file would add or change %(count)s records, and one import takes at most %(limit)s. "
            "Split it into smaller files."
        )
        raise refusal(Place(upload.name), message % {"count": writes, "limit": MOST_WRITES})
    return plan


def _save(plan: Plan) -> None:
    for row, item in plan.writes:
        assert item.save
        try:
            item.save()
        except TopaasError as error:
            raise TableError([Problem(row.place, str(error))]) from error
