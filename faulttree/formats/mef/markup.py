"""Elements as XML text."""

from collections.abc import Iterator

from faulttree.formats.draft import refusal
from faulttree.formats.mef.nodes import MAX_DEPTH, Node
from topaas.i18n import gettext as _

_ESCAPES = str.maketrans({"&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;"})


def node(tag: str, /, *children: Node, **attributes: str) -> Node:
    """Empty attributes are left out."""
    return Node(tag, {name: value for name, value in attributes.items() if value}, list(children))


def document(root: Node) -> bytes:
    return "\n".join(['<?xml version="1.0" encoding="UTF-8"?>', *_lines(root, 0, ""), ""]).encode()


def _lines(element: Node, depth: int, owner: str) -> Iterator[str]:
    if depth >= MAX_DEPTH:
        message = _("“%(name)s” is nested more than %(limit)s deep. Give the inner parts names of their own.")
        raise refusal("too_deep", "", message, name=owner, limit=MAX_DEPTH)
    attributes = "".join(f' {name}="{value.translate(_ESCAPES)}"' for name, value in element.attributes.items())
    indent = "  " * depth
    start = f"{indent}<{element.tag}{attributes}"
    if element.children:
        yield f"{start}>"
        for child in element.children:
            yield from _lines(child, depth + 1, element.attributes.get("name", owner))
        yield f"{indent}</{element.tag}>"
    elif element.text:
        yield f"{start}>{element.text.translate(_ESCAPES)}</{element.tag}>"
    else:
        yield f"{start}/>"
