"""The software tasks in a tree, with what to know about each figure."""

from dataclasses import dataclass

from django.urls import reverse
from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy

from faulttree.studies.figure_changes import source_of
from faulttree.studies.figures import TaskFigure
from faulttree.studies.tree.compiling import CompiledTree
from topaas.notation import format_claim, format_number

FLAG_LABELS = {
    "unassessed": gettext_lazy("Counts as 1: no approved assessment"),
    "archived": gettext_lazy("Counts as 1: archived"),
    "certain": gettext_lazy("Counts as 1: its answers earn no credit"),
    "at_floor": gettext_lazy("At the floor"),
    "draft": gettext_lazy("Not approved"),
    "incomplete": gettext_lazy("Incomplete"),
    "due": gettext_lazy("Assessed for another module version"),
    "contradicted": gettext_lazy("Observations contradict this figure"),
    "illustration": gettext_lazy("Scored on an illustration, not on the method"),
}


@dataclass(frozen=True)
class TaskRow:
    pk: int
    figure: TaskFigure
    claim: str
    diversity: str

    @property
    def source(self) -> str:
        return source_of(self.figure)

    @property
    def url(self) -> str:
        return figure_url(self.pk, self.figure)

    @property
    def flags(self) -> list[str]:
        return [str(FLAG_LABELS[flag]) for flag in self.figure.flags]

    @property
    def counts_as_one(self) -> bool:
        return self.figure.decision_logic == 1


def task_rows(tree: CompiledTree) -> list[TaskRow]:
    """The least reliable first. A diverse version that is not in the tree still bears on what is common."""
    used = {version for task in tree.tasks for version in tree.software.versions_of(task)}
    rows = [
        TaskRow(pk, task, format_claim(task.decision_logic, tree.figures.floor), _diversity(tree, pk))
        for pk, task in tree.figures.tasks.items()
        if pk in used
    ]
    return sorted(rows, key=lambda row: (-row.figure.decision_logic, str(row.figure)))


def figure_url(pk: int, task: TaskFigure) -> str:
    return reverse("assessment", args=[task.assessment]) if task.assessment else reverse("task", args=[pk])


def _diversity(tree: CompiledTree, task: int) -> str:
    if group := tree.software.groups.get(task):
        message = _("A diverse version in “%(name)s”: β = %(beta)s, and %(input_beta)s for unexpected input")
        betas = {"beta": format_number(group.beta), "input_beta": format_number(group.unexpected_input_beta)}
        return message % {"name": group.name, **betas}
    return ""
