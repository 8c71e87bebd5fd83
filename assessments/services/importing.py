"""Import modules, tasks, assessments and observations. `topaas.importing.service` previews and commits."""

from assessments.importing.planning import plan_import
from assessments.importing.reading import read_entries
from assessments.services.schemes import present_scheme
from topaas.accounts.models import Project, User
from topaas.importing.plan import Plan
from topaas.importing.service import OutcomeChangedError, Planner
from topaas.importing.upload import Upload


def read_sheets(actor: User, project: Project, upload: Upload) -> Planner:
    entries = read_entries(upload, present_scheme(project))

    def plan() -> Plan:
        if present_scheme(project).label != entries.scheme.label:
            raise OutcomeChangedError
        return plan_import(actor, project, entries)

    return plan
