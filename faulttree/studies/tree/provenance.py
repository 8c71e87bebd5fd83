"""Where a software event's figure comes from, in words that travel with it."""

from collections.abc import Iterable

from faulttree.studies.figure_changes import source_of
from faulttree.studies.figures import Flag, TaskFigure
from faulttree.studies.tree.compiling import CompiledTree, Origin
from faulttree.studies.tree.software import CAUSES
from topaas.i18n import gettext as _


def software_origins(tree: CompiledTree) -> dict[str, Origin]:
    """Of the tasks' own and common events."""
    return {name: origin for name, origin in tree.origins.items() if origin.role in CAUSES}


def is_provisional(tasks: Iterable[TaskFigure]) -> bool:
    return any("draft" in task.flags for task in tasks)


def tasks_behind(tree: CompiledTree, origin: Origin) -> list[TaskFigure]:
    """A diverse version's own event depends on the other versions too."""
    return [tree.figures.tasks[task] for task in tree.software.versions_of(origin.tasks[0])]


def flags_of(tree: CompiledTree, origin: Origin) -> list[Flag]:
    if origin.role != "decision_logic":
        return []
    return list(dict.fromkeys(flag for task in origin.tasks for flag in tree.figures.tasks[task].flags))


def source_text(tree: CompiledTree, origin: Origin) -> str:
    tasks = [tree.figures.tasks[task] for task in origin.tasks]
    describe = _assessed if origin.role == "decision_logic" else _given
    parts = [f"{task}: {describe(task)}" if len(tasks) > 1 else describe(task) for task in tasks]
    if group := tree.software.groups.get(origin.tasks[0]):
        beta = group.beta if origin.role == "decision_logic" else group.unexpected_input_beta
        message = _("split over the diverse versions “%(name)s” with β = %(beta)s")
        parts.append(message % {"name": group.name, "beta": beta})
    if daily := tree.document.daily:
        demands = " / ".join(dict.fromkeys(f"{daily.tasks[task]:.15g}" for task in origin.tasks))
        parts.append(_("per day, with %(demands)s demands") % {"demands": demands})
    return "; ".join(parts)


def _assessed(task: TaskFigure) -> str:
    words = {
        "unassessed": _("counts as 1"),
        "archived": _("counts as 1"),
        "certain": _("counts as 1"),
        "at_floor": _("at the floor"),
        "draft": _("provisional"),
        "incomplete": _("incomplete"),
        "due": _("assessed for another module version"),
        "contradicted": _("contradicted by observations"),
        "illustration": _("scored on an illustration"),
    }
    source = source_of(task)
    if task.assessment is not None:
        source = _("assessment %(id)s, %(revision)s") % {"id": task.assessment, "revision": source}
    return ", ".join([source, *(words[flag] for flag in task.flags)])


def _given(task: TaskFigure) -> str:
    if task.unexpected_input is None:
        return _("MISSING: the module has an external interface, and no figure is given yet")
    if task.unexpected_input == 0 and not task.rationale:
        return _("no external interface")
    return _("given by the analyst")
