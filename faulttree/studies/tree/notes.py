"""What a reader should know about how a tree treats its software."""

from collections.abc import Iterator

from faulttree.engine.elements import Formula
from faulttree.engine.problems import Remark
from faulttree.studies.naming import listed
from faulttree.studies.tree.compiling import CompiledTree
from faulttree.studies.tree.mapping_notes import on_exported_copies
from topaas.i18n import gettext as _


def notes_on(tree: CompiledTree) -> list[Remark]:
    return [
        *tree.source.notes(tree),
        *_left_out(tree),
        *_on_redundancy(tree),
        *on_exported_copies(tree),
        *_archived_components(tree),
    ]


def _left_out(tree: CompiledTree) -> Iterator[Remark]:
    model = tree.model
    compiled = {part.name for part in (*model.gates, *model.basic_events, *model.house_events)}
    loose = [node.name for node in tree.document.nodes if node.name not in compiled and node.kind != "member"]
    other_tops = [top for top in model.tops if top != tree.top]
    if other_tops and not tree.document.top and tree.document.daily:
        yield Remark("top_not_chosen", _("No KPI is chosen for the target, so a run takes the likeliest to fail."))
    elif other_tops and not tree.document.top:
        message = _("No top event is chosen from %(names)s, so a run takes the likeliest for the mission.")
        yield Remark("top_not_chosen", message % {"names": listed(model.tops)})
    if names := [*(other_tops if tree.document.top and tree.source is tree.document else ()), *loose]:
        message = _("These are not under the top event “%(top)s”, so they do not count for the mission: %(names)s.")
        yield Remark("not_under_top", message % {"top": tree.top, "names": listed(names)})


def _on_redundancy(tree: CompiledTree) -> Iterator[Remark]:
    copies: dict[int, str] = {}
    unrelated = []
    for gate, paths in _tasks_by_path(tree):
        seen: set[int] = set()
        shared: set[int] = set()
        for tasks in paths:
            shared |= seen & tasks
            seen |= tasks
        copies |= {task: gate for task in sorted(shared) if task not in copies}
        apart = [tasks - shared for tasks in paths if tasks - shared]
        if len(apart) > 1 and len({tree.software.versions_of(task) for tasks in apart for task in tasks}) > 1:
            unrelated.append(gate)
    for task, gate in copies.items():
        message = _(
            "“%(task)s” is in more than one path of “%(gate)s”. Identical software fails on the same input, so the "
            "copies share their events. This redundancy buys nothing against faults in that software; "
            "it protects against hardware faults only."
        )
        yield Remark("copies", message % {"task": tree.figures.tasks[task], "gate": gate})
    if unrelated:
        message = _(
            "Different tasks back each other up at %(names)s, and count as independent. Versions of one function "
            "share their specification errors: make those a group of diverse versions, with a beta factor."
        )
        yield Remark("independent_tasks", message % {"names": listed(unrelated)})


def _tasks_by_path(tree: CompiledTree) -> Iterator[tuple[str, list[frozenset[int]]]]:
    """Each gate that needs several inputs to fail, with the tasks under each input."""
    under = {name: frozenset(tasks) for (tasks, _cause), name in tree.software.names.items() if len(tasks) == 1}
    for gate in tree.model.gates_bottom_up:
        paths = [under[name] for name in dict.fromkeys(tree.model.inputs[gate.name]) if name in under]
        if paths:
            under[gate.name] = paths[0].union(*paths[1:]) if len(paths) > 1 else paths[0]
        formula = gate.formula
        if (
            len(paths) > 1
            and isinstance(formula, Formula)
            and (formula.operator in ("and", "nor") or (formula.k or 0) > 1)
        ):
            yield gate.name, paths


def _archived_components(tree: CompiledTree) -> Iterator[Remark]:
    if names := [component.name for component in tree.figures.components.values() if component.archived]:
        message = _("These components are archived, and still count with their last figures: %(names)s.")
        yield Remark("archived_component", message % {"names": listed(names)})
