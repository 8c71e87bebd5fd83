"""Import modules, tasks, assessments and observations. `topaas.importing.service` previews and commits."""

from assessments.importing.planning import plan_import
from assessments.importing.reading import read_entries
from assessments.method import Scheme, builtin_scheme
from assessments.models import SchemeChoice
from assessments.services.schemes import scheme_for_new_assessments
from topaas.accounts.models import Project, User
from topaas.importing.plan import Plan
from topaas.importing.service import OutcomeChangedError, Planner
from topaas.importing.upload import Upload


def read_sheets(actor: User, project: Project, upload: Upload) -> Planner:
    entries = read_entries(upload, scheme_to_import(project))

    def plan() -> Plan:
        if scheme_to_import(project).label != entries.scheme.label:
            raise OutcomeChangedError
        return plan_import(actor, project, entries)

    return plan


def scheme_to_import(project: Project) -> Scheme:
    """The scheme for new assessments, without storing the built-in one: a preview writes nothing."""
    chosen = SchemeChoice.objects.filter(project=project).exists()
    return scheme_for_new_assessments(project).parsed if chosen else builtin_scheme()
