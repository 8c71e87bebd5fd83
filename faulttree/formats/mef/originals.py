"""What MEF cannot say is written in its nearest form, with the original in an attribute of ours.

An original is believed only while it still leads to what stands in the file: somebody may have edited that.
"""

import json
import math
from typing import get_args

from faulttree.engine.component_checks import component_faults
from faulttree.engine.components import FIELDS
from faulttree.engine.elements import OPERATORS, Argument, Component, ComponentKind, Formula
from faulttree.engine.expressions import Expression, Operation
from faulttree.engine.problems import Remark
from faulttree.engine.unavailability import as_expression
from faulttree.formats.mef import syntax
from faulttree.formats.mef.header import OWN_PREFIX, Header
from faulttree.formats.mef.nodes import MAX_DEPTH
from faulttree.formats.mef.portable import portable
from faulttree.formats.mef.spelling import one_line, stands_for
from topaas.i18n import gettext as _

_KINDS: dict[str, ComponentKind] = {kind: kind for kind in get_args(ComponentKind)}


def text_attribute(text: str) -> str:
    """As in JSON, without the quotes unless they guard a space."""
    quoted = json.dumps(text, ensure_ascii=not text.isprintable())
    return quoted if text != text.strip() or not text else quoted[1:-1]


def formula_attribute(formula: Argument) -> str:
    return json.dumps(_as_lists(formula))


def component_attributes(component: Component) -> dict[str, str]:
    figures = {field.replace("_", "-"): getattr(component, field) for field in FIELDS}
    return {"kind": component.kind} | {key: repr(float(value)) for key, value in figures.items() if value is not None}


def original_name(header: Header, written: str, notes: list[Remark], key: str = "name") -> str:
    if key not in header.own:
        return written
    name = attribute_text(header.own.pop(key))
    if name and stands_for(written, name):
        return name
    notes.append(_stale(header, key))
    return written


def original_label(header: Header, notes: list[Remark]) -> str:
    if "label" not in header.own:
        return header.label
    label = attribute_text(header.own.pop("label"))
    if label and one_line(label) == header.label:
        return label
    notes.append(_stale(header, "label"))
    return header.label


def original_formula(header: Header, written: Argument, notes: list[Remark]) -> Argument:
    if "formula" not in header.own:
        return written
    try:
        formula = _from_lists(json.loads(header.own.pop("formula")), MAX_DEPTH)
        if portable(formula) == written:
            return formula
    except (ValueError, RecursionError):
        pass
    notes.append(_stale(header, "formula"))
    return written


def original_component(header: Header, written: Expression) -> Expression | Component:
    if "kind" not in header.own:
        return written
    node, kind = header.node, header.own.pop("kind")
    if kind not in _KINDS:
        message = _("“%(kind)s” is not a kind of component. Use one of: %(kinds)s.")
        raise node.fault("bad_component", message, kind=kind, kinds=", ".join(_KINDS))
    texts = {field: header.own.pop(field.replace("_", "-"), None) for field in FIELDS}
    header.check_all_used()
    figures = {field: syntax.number(node, text) for field, text in texts.items() if text is not None}
    component = Component(_KINDS[kind], **figures)
    for _field, message in component_faults(component):
        raise node.fault("bad_component", message.replace("%", "%%"))
    if not _alike(as_expression(component), written):
        message = _(
            "The expression of “%(name)s” does not agree with its “topaas-” attributes, so one of them was edited. "
            "Change the other to match, or remove those attributes to use the expression."
        )
        raise node.fault("stale", message, name=node.attributes["name"])
    return component


def _alike(one: Expression, other: Expression) -> bool:
    if isinstance(one, Operation) and isinstance(other, Operation):
        same_shape = (one.operator, len(one.arguments)) == (other.operator, len(other.arguments))
        return same_shape and all(map(_alike, one.arguments, other.arguments))
    if isinstance(one, float) and isinstance(other, float):
        return math.isclose(one, other, rel_tol=1e-14)  # another tool may write 15 digits
    return one == other


def _stale(header: Header, key: str) -> Remark:
    message = _("The attribute “%(name)s” no longer matches this <%(tag)s>, so it was not used. Remove it.")
    return header.node.note("stale", message, name=OWN_PREFIX + key)


def attribute_text(attribute: str) -> str:
    try:
        return str(json.loads(attribute if attribute.startswith('"') else f'"{attribute}"'))
    except ValueError:
        return ""


def _as_lists(formula: Argument) -> object:
    if not isinstance(formula, Formula):
        return formula
    return [formula.operator if formula.k is None else formula.k, *map(_as_lists, formula.arguments)]


def _from_lists(value: object, depth_left: int) -> Argument:
    if isinstance(value, str | bool):
        return value
    if isinstance(value, list) and len(value) > 1 and depth_left:
        arguments = tuple(_from_lists(item, depth_left - 1) for item in value[1:])
        if type(value[0]) is int:
            return Formula("atleast", arguments, value[0])
        if isinstance(value[0], str) and value[0] in OPERATORS:
            return Formula(OPERATORS[value[0]], arguments)
    raise ValueError(value)
