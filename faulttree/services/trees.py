"""What only a fault tree can do."""

from django.utils.translation import gettext as _

from assessments.models import Task
from assessments.models.software import TASK_IN_USE
from faulttree.models import Study
from faulttree.services.studies import update_study
from faulttree.studies.naming import Names, plain_name
from faulttree.studies.tree.document import Node
from faulttree.studies.tree.edits import with_input
from faulttree.studies.tree.reading import read_tree
from topaas.accounts.access import require_writable
from topaas.accounts.models import Role, User
from topaas.audit.writing import reread, service
from topaas.errors import InvalidInputError


@service
def insert_task(
    *,
    actor: User,
    study: Study,
    gate: str,
    task: int,
    name: str = "",
    host: int | None = None,
    edition: int | None = None,
    comment: str = "",
) -> Study:
    study = reread(study)
    require_writable(actor, study, Role.ASSESSOR)
    found = Task.objects.filter(TASK_IN_USE, project=study.project, pk=task).first()
    if found is None:
        raise InvalidInputError({"task": _("This project has no such task, or it is archived.")})
    document = read_tree(study.current_version().data)
    node = Node(name or Names(document.by_name).claim(plain_name(found.name)), "task", task=task, host=host)
    content = with_input(document, gate, node).as_data()
    return update_study(actor=actor, study=study, edition=edition, content=content, comment=comment)
