"""Strict reading of single elements: whatever is not expected is refused."""

import math
import re
from collections.abc import Collection

from faulttree.engine.problems import ModelError
from faulttree.formats.mef.nodes import Node
from topaas.i18n import gettext as _

_UNSUPPORTED = {
    *("define-initiating-event-group", "define-rule", "rule", "event-tree", "if", "block"),
    *("set-house-event", "set-gate", "set-basic-event", "set-parameter"),
    *("define-consequence", "define-consequence-group", "test-initiating-event", "test-functional-event"),
    *("define-substitution", "define-alignment", "cardinality", "histogram", "switch"),
    *("define-extern-library", "define-extern-function", "extern-function"),
}
_DECIMAL = re.compile(r"[+-]?([0-9]+\.?[0-9]*|\.[0-9]+)([eE][+-]?[0-9]+)?")
_WHOLE = re.compile(r"[+-]?[0-9]{1,18}")
_TRUTHS = {"true": True, "1": True, "false": False, "0": False}


def allow(node: Node, *attributes: str) -> None:
    for name in node.attributes:
        if name not in attributes and not _is_about_schema(name):
            if attributes:
                message = _("<%(tag)s> has no attribute “%(name)s”. It takes only: %(known)s.")
            else:
                message = _("<%(tag)s> takes no attributes. Remove “%(name)s”.")
            raise node.fault("unknown_attribute", message, name=name, known=", ".join(attributes))


def leaf(node: Node, *attributes: str) -> None:
    allow(node, *attributes)
    if node.children:
        raise unexpected(node.children[0], ())


def required(node: Node, attribute: str) -> str:
    if value := node.attributes.get(attribute, "").strip():
        return value
    raise node.fault("missing_attribute", _("<%(tag)s> needs the attribute “%(name)s”. Add it."), name=attribute)


def choice(node: Node, attribute: str, options: Collection[str]) -> str:
    """Empty if the attribute is absent."""
    if attribute not in node.attributes:
        return ""
    if (value := node.attributes[attribute].strip()) in options:
        return value
    message = _("The %(name)s “%(value)s” of <%(tag)s> is not supported. Use one of: %(options)s.")
    raise node.fault("bad_value", message, name=attribute, value=value, options=", ".join(options))


def only(node: Node, children: list[Node]) -> Node:
    if len(children) != 1:
        message = _("<%(tag)s> must hold one formula or value, but holds %(count)s. Give it exactly one.")
        raise node.fault("child_count", message, count=len(children))
    return children[0]


def truth(node: Node) -> bool:
    leaf(node, "value")
    required(node, "value")
    return _TRUTHS[choice(node, "value", _TRUTHS)]


def whole_number(node: Node, attribute: str) -> int:
    if not _WHOLE.fullmatch(text := required(node, attribute)):
        message = _("“%(value)s” does not fit in <%(tag)s>. Give a whole number of at most 18 digits.")
        raise node.fault("bad_number", message, value=text)
    return int(text)


def number(node: Node, text: str) -> float:
    match = _DECIMAL.fullmatch(text)
    if not match:
        message = _("“%(value)s” is not a finite number. Write it with a decimal point, as in 0.001 or 1e-3.")
        raise node.fault("bad_number", message, value=text)
    value = float(text)
    if math.isinf(value) or (value == 0 and match[1].strip("0.")):
        message = _("“%(value)s” is too large or too small to work with. Check its exponent.")
        raise node.fault("bad_number", message, value=text)
    return value


def unexpected(node: Node, expected: Collection[str]) -> ModelError:
    from difflib import get_close_matches  # slow to load, and only needed here

    if node.tag.rpartition(":")[2] == "include":
        message = _("<%(tag)s> is not supported. Remove it, and give all the model's files together.")
        return node.fault("unsupported", message)
    if node.tag in ("define-event-tree", "define-initiating-event"):
        message = _("<%(tag)s> is not supported in a fault tree. Import this file as an event tree in the app.")
        return node.fault("unsupported", message)
    if node.tag in _UNSUPPORTED:
        message = _("<%(tag)s> is not supported. Express the model without it: leaving it out could change the result.")
        return node.fault("unsupported", message)
    by_lower_case = {tag.lower(): tag for tag in expected}
    if close := get_close_matches(node.tag.lower()[:100], by_lower_case, n=1, cutoff=0.75):
        message = _("<%(tag)s> is unknown or not supported here. Did you mean <%(meant)s>?")
        return node.fault("unknown_element", message, meant=by_lower_case[close[0]])
    return node.fault("unknown_element", _("<%(tag)s> is unknown or not supported here. Correct, move or remove it."))


def _is_about_schema(attribute: str) -> bool:
    prefix, _colon, local = attribute.partition(":")
    return prefix == "xmlns" or local in ("schemaLocation", "noNamespaceSchemaLocation")
