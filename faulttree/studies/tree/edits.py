"""Changes that the product makes to a document itself."""

from dataclasses import replace

from faulttree.studies.tree.document import Node, TreeDocument
from topaas.errors import InvalidInputError
from topaas.i18n import gettext as _

NEW_TREE = TreeDocument((Node("top", "undeveloped"),))


def with_input(document: TreeDocument, gate: str, node: Node) -> TreeDocument:
    """An undeveloped event becomes an OR."""
    parent = document.by_name.get(gate)
    if parent is None or not (parent.is_gate or parent.kind == "undeveloped"):
        raise InvalidInputError({"gate": _("The tree has no gate “%(name)s”.") % {"name": gate}})
    if node.name in document.by_name:
        raise InvalidInputError({"name": _("The name “%(name)s” is already in use here.") % {"name": node.name}})
    changed = replace(parent, kind=parent.kind if parent.is_gate else "or", inputs=(*parent.inputs, node.name))
    return replace(document, nodes=(*(changed if one is parent else one for one in document.nodes), node))
