"""What a mapping loses, adds or counts twice."""

from collections import defaultdict
from collections.abc import Iterator

from faulttree.engine.problems import Remark
from faulttree.studies.naming import listed
from faulttree.studies.tree.compiling import CompiledTree
from faulttree.studies.tree.document import Node, TreeDocument, under
from faulttree.studies.tree.links import link_of
from faulttree.studies.tree.mapping import Mapped
from topaas.i18n import gettext as _


def mapping_notes(original: TreeDocument, mapped: Mapped, tree: CompiledTree) -> list[Remark]:
    """`tree` is the mapped document, compiled."""
    return [
        *mapped.notes,
        *_on_removed(original, mapped),
        *_on_tasks(original, mapped, tree),
        *on_exported_copies(tree),
        *_on_undeveloped(mapped),
        *_on_copies(mapped, tree),
    ]


def _exported_as(node: Node) -> str:
    link = link_of(node)
    return link.component or link.common_to or " / ".join(link.part_of or ())


def _stands_for(tree: CompiledTree, name: str) -> str:
    origin = tree.origins[name]
    if origin.component is not None:
        return tree.figures.components[origin.component].name
    first = origin.tasks[0]
    return tree.software.groups[first].name if len(origin.tasks) > 1 else str(tree.figures.tasks[first])


def _on_removed(original: TreeDocument, mapped: Mapped) -> Iterator[Remark]:
    removed = (original.by_name[name] for name in mapped.removed)
    events = (node for node in removed if not node.is_gate and node.kind != "undeveloped")
    if names := [node.name for node in events if not _exported_as(node)]:
        message = _(
            "These events have a figure, and go with the gates that are mapped: %(names)s. "
            "Check that the tasks cover them: an assessment does not cover hardware."
        )
        yield Remark("figures_removed", message % {"names": listed(names)})


def _on_tasks(original: TreeDocument, mapped: Mapped, tree: CompiledTree) -> Iterator[Remark]:
    kept, brought = mapped.document.by_name, set()
    for name, target in mapped.mapping.items():
        below = [original.by_name[one] for one in under(original.by_name, original.by_name[name].inputs)]
        now: set[str] = set()
        if target.kind == "task":
            own = {str(tree.figures.tasks[target.pk]), " / ".join(link_of(original.by_name[name]).task or ())}
            now = {_stands_for(tree, one) for one in tree.model.inputs.get(name, ())} - own
            before = set(filter(None, map(_exported_as, below))) - own
            brought |= now - before
            if name in tree.model.inputs and (lost := sorted(before - now)):
                message = _(
                    "In the file, “%(name)s” also fails with %(names)s. As a task it no longer does, which may be "
                    "too optimistic. Check the libraries and hosts of its module, and the diverse versions."
                )
                yield Remark("part_lost", message % {"name": name, "names": listed(lost)})
        elif below:
            now = {tree.figures.components[target.pk].name}
        still_below = {one for one in tree.model.inputs.get(name, ()) if one in kept}
        shared = [node.name for node in below if node.name in kept and _exported_as(node) not in now]
        if shared := [one for one in shared if one not in still_below]:
            message = _(
                "“%(name)s” no longer fails with %(names)s, which other gates still use. "
                "If it should, map an event below it instead."
            )
            yield Remark("dependence_lost", message % {"name": name, "names": listed(shared)})
    if brought:
        message = _(
            "The tasks bring these libraries, hosts and common causes with them: %(names)s. If the tree has "
            "an event of its own for one, map that too, or the two count as independent."
        )
        yield Remark("parts_added", message % {"names": listed(sorted(brought))})


def on_exported_copies(tree: CompiledTree) -> Iterator[Remark]:
    """Events that came back from our own export as plain figures."""
    live = {_stands_for(tree, name) for name, origin in tree.origins.items() if origin.role != "undeveloped"}
    nodes = tree.document.nodes
    copies = {node.name: subject for node in nodes if not node.is_gate and (subject := _exported_as(node))}
    if doubled := [name for name, subject in copies.items() if subject in live]:
        message = _(
            "These keep a copy of a figure that the tree also takes from the project, and the two count as "
            "independent, which may be too optimistic: %(names)s. Map them, or the gates above them, as well."
        )
        yield Remark("doubled", message % {"names": listed(doubled)})
    if frozen := [name for name, subject in copies.items() if subject not in live]:
        message = _(
            "These keep the figure that was exported, approved or not, and will not follow the project: %(names)s."
        )
        yield Remark("frozen", message % {"names": listed(frozen)})


def _on_undeveloped(mapped: Mapped) -> Iterator[Remark]:
    if undeveloped := [node.name for node in mapped.document.nodes if node.kind == "undeveloped"]:
        message = _("These have no figure and stay undeveloped, so the tree cannot be run yet: %(names)s.")
        yield Remark("undeveloped", message % {"names": listed(undeveloped)})


def _on_copies(mapped: Mapped, tree: CompiledTree) -> Iterator[Remark]:
    copies = defaultdict(list)
    for node in mapped.document.nodes:
        if node.task is not None:
            copies[node.task].append(node.name)
    for task, names in copies.items():
        if len(names) > 1:
            message = _("%(names)s are copies of “%(task)s”: they share its events, and so fail together.")
            yield Remark("copies", message % {"names": listed(names), "task": tree.figures.tasks[task]})
