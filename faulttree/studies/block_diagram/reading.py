"""JSON data into a block diagram. Each part is checked by itself here; `checking` sees whether they fit together."""

from collections.abc import Mapping
from typing import Any

from faulttree.studies.block_diagram.checking import refuse_misfits
from faulttree.studies.block_diagram.document import BlockDiagram
from faulttree.studies.block_diagram.groups import BLOCK_KINDS, BRIDGE_POSITIONS, GROUP_KINDS, Group
from faulttree.studies.block_diagram.network import BOTH_WAYS, ENTRY, EXIT, MOST_LINKS, ONE_WAY
from faulttree.studies.block_diagram.standby import MOST_UNITS
from faulttree.studies.fields import Fields, as_name, as_text, as_whole_number, list_of, one_of
from faulttree.studies.settings import read_settings
from faulttree.studies.tree.document import Node
from faulttree.studies.tree.reading import read_node
from topaas.i18n import gettext as _

MOST_NODES = 10_000


def read(data: Any) -> BlockDiagram:
    """Raises InvalidInputError with every fault under its path."""
    fields = Fields(data)
    nodes = tuple(_node(one, data["nodes"][index]) for index, one in enumerate(fields.objects("nodes")))
    document = BlockDiagram(nodes=nodes, **read_settings(fields))
    if fields.sound and not 1 <= len(nodes) <= MOST_NODES:
        fields.refuse("nodes", _("A block diagram has from 1 to %(most)s blocks and groups.") % {"most": MOST_NODES})
    fields.refuse_the_rest()
    fields.raise_errors()
    refuse_misfits(document)
    return document


def _node(fields: Fields, data: Any) -> Node | Group:
    if isinstance(data, Mapping) and data.get("kind") in BLOCK_KINDS:
        return read_node(fields)
    name, kind = fields.name(), fields.required("kind", one_of(*GROUP_KINDS, *BLOCK_KINDS), "")
    if not kind:
        return Group(name, kind)
    inputs = fields.optional("inputs", list_of(as_name)) or ()
    if fields.sound and (fault := _count_fault(kind, len(inputs))):
        fields.refuse("inputs", fault)
    group = Group(name, kind, fields.optional("description", as_text) or "", inputs, **_own(fields, kind, len(inputs)))
    fields.refuse_the_rest(_("The kind “%(kind)s” does not take this field.") % {"kind": kind})
    return group


def _count_fault(kind: str, count: int) -> str:
    if kind == "bridge" and count != BRIDGE_POSITIONS:
        message = _("A bridge has five parts, not %(count)s: upper left, upper right, lower left, lower right, middle.")
    elif kind == "standby" and count != 1:
        message = _("A cold standby holds one block, which says what each of its identical units is like.")
    elif kind == "network" and count > MOST_LINKS:
        message = _("A network has at most %(most)s links, not %(count)s. One link can hold many blocks and groups.")
    else:
        message = "" if count else _("This group is empty. Add a block to it.")
    return message % {"count": count, "most": MOST_LINKS}


def _own(fields: Fields, kind: str, count: int) -> dict[str, Any]:
    if kind == "m_of_n":
        m = fields.required("m", as_whole_number, 1)
        if count and not 1 <= m <= count:
            message = _("The number that must work lies from 1 to the number of parts, %(count)s. It is %(m)s.")
            fields.refuse("m", message % {"count": count, "m": m})
        return {"m": m}
    if kind == "standby":
        units = fields.required("units", as_whole_number, 2)
        if not 2 <= units <= MOST_UNITS:
            message = _("A cold standby has from 2 to %(most)s units, the running one included.")
            fields.refuse("units", message % {"most": MOST_UNITS})
        return {"units": units}
    if kind == "link":
        start, end = fields.required("start", as_name, ENTRY), fields.required("end", as_name, EXIT)
        if fields.sound and start == end:
            fields.refuse("end", _("A link joins two different points."))
        return {"start": start, "end": end, "direction": fields.required("direction", one_of(BOTH_WAYS, ONE_WAY), "")}
    return {}
