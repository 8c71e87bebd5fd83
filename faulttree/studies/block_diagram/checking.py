"""Whether the blocks and groups of a diagram fit together."""

from collections import Counter
from collections.abc import Iterator
from itertools import islice

from faulttree.engine.ordering import CycleError
from faulttree.studies.block_diagram.document import BlockDiagram
from faulttree.studies.block_diagram.groups import Group
from faulttree.studies.block_diagram.network import ENTRY, EXIT, MOST_ROUTES, routes
from faulttree.studies.fields import refuse_faults
from faulttree.studies.naming import listed
from faulttree.studies.tree.document import Node
from topaas.i18n import gettext as _

_Fault = tuple[str, str, str]
"""A node's name, its field, and the message."""


def refuse_misfits(diagram: BlockDiagram) -> None:
    """Each check relies on those before it."""
    for check in (_name_faults, _shape_faults, _member_faults, _route_faults):
        refuse_faults((f"{diagram.path_of(name)}.{field}", f"“{name}”: {text}") for name, field, text in check(diagram))


def _name_faults(diagram: BlockDiagram) -> Iterator[_Fault]:
    for name, count in Counter(node.name for node in diagram.nodes).items():
        if count > 1:
            yield name, "name", _("Two blocks or groups have this name. Rename or remove one.")
    for group in diagram.groups.values():
        for name, count in Counter(group.inputs).items():
            if name not in diagram.by_name:
                yield group.name, "inputs", _("There is no block or group “%(name)s”.") % {"name": name}
            elif count > 1:
                message = _("It lists “%(name)s” more than once. Give each piece of equipment a block of its own.")
                yield group.name, "inputs", message % {"name": name}


def _shape_faults(diagram: BlockDiagram) -> Iterator[_Fault]:
    try:
        diagram.groups_bottom_up  # noqa: B018  (refuses a cycle)
    except CycleError as cycle:
        yield cycle.path[0], "inputs", _("A group cannot hold itself: %(path)s.") % {"path": " → ".join(cycle.path)}
        return
    message = _("This is not connected to “%(system)s”. Put it in a group, or remove it.")
    for node in diagram.nodes:
        if node.name not in diagram.places and node.name != diagram.system:
            yield node.name, "name", message % {"system": diagram.system}


def _member_faults(diagram: BlockDiagram) -> Iterator[_Fault]:
    only_links = _("A link belongs in a network, and a network holds only links. Put blocks inside a link.")
    if diagram.by_name[diagram.system].kind == "link":
        yield diagram.system, "kind", only_links
    for group in diagram.groups.values():
        for part in map(diagram.by_name.__getitem__, group.inputs):
            if (part.kind == "link") != (group.kind == "network"):
                yield part.name, "kind", only_links
            elif group.kind == "standby" and (fault := _unit_fault(diagram, part)):
                yield part.name, "kind", fault


def _unit_fault(diagram: BlockDiagram, unit: Node | Group) -> str:
    if unit.kind == "task":
        return _(
            "A task cannot be in a cold standby. Software fails on its input, not by running, so a waiting copy fails "
            "on the same input. Put the task in series with the standby of its hardware."
        )
    if unit.kind not in ("revealed", "component"):
        return _("The unit of a cold standby is one block with revealed failures: a failure rate and a repair time.")
    if diagram.times_used(unit.name) > 1:
        return _(
            "This stands for all units of a cold standby, so it cannot be used elsewhere. "
            "Reuse the standby itself, or give other equipment a block or component of its own."
        )
    return ""


def _route_faults(diagram: BlockDiagram) -> Iterator[_Fault]:
    ends = {"entry": ENTRY, "exit": EXIT}
    for group in (group for group in diagram.groups.values() if group.kind == "network"):
        found = list(islice(routes(diagram.links_of(group)), MOST_ROUTES + 1))
        if not found:
            yield group.name, "inputs", _("No route leads from the point “%(entry)s” to the point “%(exit)s”.") % ends
        elif len(found) > MOST_ROUTES:
            message = _("This network has more than %(most)s routes. Join links that are in series or in parallel.")
            yield group.name, "inputs", message % {"most": MOST_ROUTES}
        elif idle := sorted(set(group.inputs).difference(*found)):
            message = _("These links are on no route from “%(entry)s” to “%(exit)s”. Check their points: %(names)s.")
            yield group.name, "inputs", message % (ends | {"names": listed(idle)})
