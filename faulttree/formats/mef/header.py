"""What every definition starts with: a label and attributes."""

from dataclasses import dataclass

from faulttree.engine.elements import Attribute
from faulttree.formats.mef import syntax
from faulttree.formats.mef.nodes import Node
from topaas.i18n import gettext as _

OWN_PREFIX = "topaas-"


@dataclass(slots=True)
class Header:
    node: Node
    label: str
    attributes: tuple[Attribute, ...]
    own: dict[str, str]
    """Our attributes, without their prefix. Whoever uses one takes it out, and any that remains is refused."""
    body: list[Node]

    def check_all_used(self) -> None:
        for key in self.own:
            message = _("The attribute “%(name)s” has no meaning on this <%(tag)s>. Correct or remove it.")
            raise self.node.fault("unknown_attribute", message, name=OWN_PREFIX + key)


def read_header(node: Node) -> Header:
    header = Header(node, "", (), {}, [])
    seen = set()
    for child in node.children:
        if child.tag not in ("label", "attributes"):
            header.body.append(child)
        elif child.tag in seen:
            raise child.fault("child_count", _("This is a second <%(tag)s>. Merge the two."))
        elif child.tag == "label":
            syntax.leaf(child)
            header.label = child.text
        else:
            _read_attributes(child, header)
        seen.add(child.tag)
    return header


def _read_attributes(parent: Node, header: Header) -> None:
    syntax.allow(parent)
    attributes = []
    for node in parent.children:
        if node.tag != "attribute":
            raise syntax.unexpected(node, ("attribute",))
        syntax.leaf(node, "name", "value", "type")
        name = syntax.required(node, "name")
        value = node.attributes["value"] if "value" in node.attributes else syntax.required(node, "value")
        if not name.startswith(OWN_PREFIX):
            attributes.append(Attribute(name, value, node.attributes.get("type", "")))
        elif (key := name.removeprefix(OWN_PREFIX)) in header.own:
            raise node.fault("defined_twice", _("The attribute “%(name)s” is given twice. Remove one."), name=name)
        else:
            header.own[key] = value.strip()
    header.attributes = tuple(attributes)
