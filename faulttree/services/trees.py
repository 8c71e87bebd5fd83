"""What only a fault tree can do."""

from dataclasses import replace

from django.utils.translation import gettext as _

from assessments.models import Task
from assessments.models.software import TASK_IN_USE
from faulttree.ledger import current_figures
from faulttree.models import Run, Study, Version
from faulttree.services.studies import update_study
from faulttree.studies.naming import Names, plain_name
from faulttree.studies.tree.compiling import CompiledTree, compile_tree
from faulttree.studies.tree.document import Node
from faulttree.studies.tree.edits import with_input
from faulttree.studies.tree.reading import read_tree
from topaas.accounts.access import require_writable
from topaas.accounts.models import Role, User
from topaas.audit.writing import reread, service
from topaas.errors import InvalidInputError


def compiled_now(version: Version) -> CompiledTree:
    """With today's approved figures."""
    return compile_tree(read_tree(version.data), current_figures(version.project, version.uses))


def compiled_for(run: Run) -> CompiledTree:
    """With the figures that the run used."""
    tree = compile_tree(read_tree(run.version.data), run.figures)
    return replace(tree, top=run.result_data["mission"]["top"]) if run.result_data else tree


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
