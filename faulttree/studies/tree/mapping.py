"""Gates and events replaced by a project's tasks and components."""

from collections.abc import Collection, Iterator, Mapping
from dataclasses import dataclass, replace

from faulttree.engine.problems import Remark
from faulttree.studies.naming import Names
from faulttree.studies.settings import DiverseVersions
from faulttree.studies.tree.document import Node, TreeDocument, under
from faulttree.studies.tree.links import NO_LINK, Catalogue, Target, link_of
from topaas.errors import InvalidInputError
from topaas.i18n import gettext as _


@dataclass(frozen=True)
class Mapped:
    document: TreeDocument
    mapping: Mapping[str, Target]
    """Without the nodes that went with a gate."""
    removed: tuple[str, ...]
    notes: tuple[Remark, ...]


def tops_of(document: TreeDocument) -> list[str]:
    used = {name for node in document.nodes for name in node.inputs}
    return [node.name for node in document.nodes if node.is_gate and node.name not in used]


def removed_by(document: TreeDocument, mapped: Collection[str]) -> set[str]:
    """What only the mapped gates lead to."""
    used = {name for node in document.nodes for name in node.inputs}
    return document.by_name.keys() - under(document.by_name, document.by_name.keys() - used, mapped)


def apply_mapping(
    document: TreeDocument, mapping: Mapping[str, Target], catalogue: Catalogue, earlier: TreeDocument | None = None
) -> Mapped:
    """Hosts and diverse versions come from the links of our own export, or else from `earlier`."""
    _check(document, mapping, catalogue)
    removed = removed_by(document, mapping)
    mapping = {name: target for name, target in mapping.items() if name not in removed}
    nodes = [
        _mapped_node(node, mapping[node.name], catalogue, earlier) if node.name in mapping else node
        for node in document.nodes
        if node.name not in removed
    ]
    diverse, notes = _diverse(document, mapping, catalogue, earlier)
    result = replace(document, nodes=tuple(nodes), diverse=diverse)
    names = Names(document.by_name)
    result = _with_whole_groups(result, names, notes)
    tops = tops_of(document)
    top = document.top or (tops[0] if len(tops) == 1 else "")
    if top in mapping and len(result.nodes) > 1:
        gate = Node(names.claim("mission"), "or", inputs=(top,))
        result = replace(result, nodes=(gate, *result.nodes), top=gate.name)
    elif top in mapping:
        result = replace(result, top="")
    return Mapped(result, mapping, tuple(name for name in document.by_name if name in removed), tuple(notes))


def _check(document: TreeDocument, mapping: Mapping[str, Target], catalogue: Catalogue) -> None:
    def faults() -> Iterator[str]:
        for name, target in mapping.items():
            if name not in document.by_name:
                yield _("The tree has no gate or event “%(name)s”.") % {"name": name}
            elif target not in catalogue.names:
                message = _("“%(name)s”: this project has no such task or component in use (id %(id)s).")
                yield message % {"name": name, "id": target.pk}

    if found := list(faults()):
        raise InvalidInputError({"mapping": found})


def _mapped_node(node: Node, target: Target, catalogue: Catalogue, earlier: TreeDocument | None) -> Node:
    plain = Node(node.name, target.kind, node.description, attributes=NO_LINK.added_to(node.attributes))
    if target.kind == "component":
        return replace(plain, component=target.pk)
    link, before = link_of(node), earlier.by_name.get(node.name) if earlier else None
    if link.task:
        host = catalogue.component_ids.get(link.host or "")
    else:
        host = before.host if before and before.task == target.pk else node.host
    return replace(plain, task=target.pk, host=host)


def _diverse(
    document: TreeDocument, mapping: Mapping[str, Target], catalogue: Catalogue, earlier: TreeDocument | None
) -> tuple[tuple[DiverseVersions, ...], list[Remark]]:
    tasks = {name: target.pk for name, target in mapping.items() if target.kind == "task"}
    links = {name: link_of(document.by_name[name]) for name in under(document.by_name, tasks)}
    ids = catalogue.task_ids | {link.task: tasks[name] for name, link in links.items() if link.task and name in tasks}
    wanted: list[tuple[DiverseVersions, bool]] = []
    for link in dict.fromkeys(
        replace(link, task=None, host=None, part_of=None) for link in links.values() if link.group
    ):
        versions = tuple(dict.fromkeys(ids[name] for name in link.versions or () if name in ids))
        betas = [1.0 if beta is None else beta for beta in (link.beta, link.unexpected_input_beta)]
        wanted.append((DiverseVersions(link.group or "", versions, *betas), len(versions) == len(link.versions or ())))
    libraries = {ids.get(link.part_of) for link in links.values() if link.part_of}
    named = {group.name for group, _whole in wanted}
    wanted += [(group, True) for group in (earlier.diverse if earlier else ()) if group.name not in named]
    groups, notes = list(document.diverse), []
    for group, whole in wanted:
        if group in groups:
            continue
        clash = any(group.name == other.name or {*group.tasks} & {*other.tasks} for other in groups)
        if whole and len(group.tasks) > 1 and not clash and {*group.tasks} & {*tasks.values(), *libraries}:
            groups.append(group)
            message = _("The group of diverse versions “%(name)s” is kept, with β = %(beta)s.")
            notes.append(Remark("diverse_kept", message % {"name": group.name, "beta": group.beta}))
        else:
            message = _(
                "The group of diverse versions “%(name)s” is not kept, so its tasks count as independent, "
                "which is too optimistic. Map all of its versions, or add the group in the editor."
            )
            notes.append(Remark("diverse_lost", message % {"name": group.name}))
    return tuple(groups), notes


def _with_whole_groups(document: TreeDocument, names: Names, notes: list[Remark]) -> TreeDocument:
    """The figures of a common-cause group depend on its size, so a member that leaves is replaced by an unused one."""
    members = {node.name for node in document.nodes if node.kind == "member"}
    groups, spares = [], []
    for group in document.ccf_groups:
        left = [name for name in group.members if name not in members]
        for name in left:
            message = _("“%(name)s” no longer fails with the common-cause group “%(group)s”.")
            notes.append(Remark("left_group", message % {"name": name, "group": group.name}))
        if len(left) < len(group.members):
            spare = {name: names.claim(f"{name}-unused") for name in left}
            spares += [Node(name, "member") for name in spare.values()]
            groups.append(replace(group, members=tuple(spare.get(name, name) for name in group.members)))
    return replace(document, nodes=(*document.nodes, *spares), ccf_groups=tuple(groups))
