"""What saving or running a study would come up against. Nothing is stored."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import Any

from faulttree.engine.problems import Remark
from faulttree.engine.quantities import quantify
from faulttree.ledger import current_figures
from faulttree.studies.kinds import check_study, own_path, read_study
from faulttree.studies.tree.checking import paths_by_place
from faulttree.studies.tree.compiling import CompiledTree, place_of
from faulttree.studies.tree.notes import notes_on
from topaas.accounts.access import require_role
from topaas.accounts.models import Project, Role, User
from topaas.errors import InvalidInputError


@dataclass(frozen=True)
class Finding:
    path: str
    """Such as `nodes.3.probability`; empty if it is about the tree as a whole."""
    message: str


@dataclass(frozen=True)
class Findings:
    errors: list[Finding] = field(default_factory=list)
    """These keep it from being saved. The rest is known only once there are none."""
    obstacles: list[Finding] = field(default_factory=list)
    """These keep it from being run."""
    warnings: list[Finding] = field(default_factory=list)


def check_content(*, actor: User, project: Project, kind: str, content: Any) -> Findings:
    require_role(actor, project.pk, Role.ASSESSOR)
    try:
        document = read_study(kind, content)
        tree = check_study(document, current_figures(project, document.uses))
    except InvalidInputError as error:
        return findings_of(error)
    in_tree = _paths_of_tasks(tree) | paths_by_place(tree.document)
    paths = {place: own_path(document, tree.document, path) for place, path in in_tree.items()}
    warnings = (
        *notes_on(tree),
        *tree.model.warnings,
        *quantify(tree.model, document.mission_time, first_order=document.first_order).warnings,
    )
    return Findings(obstacles=_placed(tree.obstacles, paths), warnings=_placed(warnings, paths))


def findings_of(error: InvalidInputError) -> Findings:
    return Findings([Finding(path, message) for path, messages in error.errors.items() for message in messages])


def _paths_of_tasks(tree: CompiledTree) -> dict[str, str]:
    """A remark on a task belongs to its first copy."""
    return {
        place_of(str(tree.figures.tasks[node.task])): f"nodes.{index}.task"
        for index, node in reversed(list(enumerate(tree.document.nodes)))
        if node.task is not None
    }


def _placed(remarks: Iterable[Remark], paths: dict[str, str]) -> list[Finding]:
    """Some messages name their place themselves."""
    return [Finding(paths.get(one.place, ""), one.message if one.place in one.message else str(one)) for one in remarks]
