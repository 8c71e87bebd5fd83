"""JSON data into a document. Each part is checked by itself here; `checking` sees whether they fit together."""

from typing import Any, cast

from faulttree.engine.component_checks import component_faults
from faulttree.engine.components import FIELDS
from faulttree.engine.elements import Attribute, CcfGroup, CcfModel, Component, ComponentKind, Parameter
from faulttree.studies.expressions import as_expression
from faulttree.studies.fields import (
    Fields,
    as_name,
    as_number,
    as_text,
    as_whole_number,
    list_of,
    one_of,
)
from faulttree.studies.settings import read_settings
from faulttree.studies.tree.document import (
    COMPONENT_KINDS,
    GATE_KINDS,
    KINDS,
    Node,
    TreeDocument,
)
from topaas.i18n import gettext as _

MOST_NODES = 50_000


def read_tree(data: Any) -> TreeDocument:
    """Raises InvalidInputError with every fault under its path."""
    fields = Fields(data)
    document = TreeDocument(
        top=fields.optional("top", as_name) or "",
        **read_parts(fields),
        **read_settings(fields),
    )
    if fields.sound and not 1 <= len(document.nodes) <= MOST_NODES:
        fields.refuse("nodes", _("A tree has from 1 to %(most)s gates and events.") % {"most": MOST_NODES})
    fields.refuse_the_rest()
    fields.raise_errors()
    return document


def read_parts(fields: Fields) -> dict[str, Any]:
    return {
        "nodes": tuple(map(read_node, fields.objects("nodes"))),
        "parameters": tuple(map(_parameter, fields.objects("parameters"))),
        "ccf_groups": tuple(map(_ccf_group, fields.objects("ccf_groups"))),
    }


def read_node(fields: Fields) -> Node:
    return read_node_of_kind(fields, fields.name(), fields.required("kind", one_of(*KINDS), ""))


def read_node_of_kind(fields: Fields, name: str, kind: str) -> Node:
    if not kind:
        return Node(name, kind)
    node = Node(
        name,
        kind,
        description=fields.optional("description", as_text) or "",
        attributes=tuple(map(_attribute, fields.objects("attributes"))),
        **_particulars(fields, kind),
    )
    fields.refuse_the_rest(_("The kind “%(kind)s” does not take this field.") % {"kind": kind})
    return node


def _particulars(fields: Fields, kind: str) -> dict[str, Any]:
    if kind in GATE_KINDS:
        k = fields.required("k", as_whole_number, 1) if kind == "atleast" else None
        return {"inputs": fields.optional("inputs", _as_inputs) or (), "k": k}
    if kind in COMPONENT_KINDS:
        failure = Component(cast(ComponentKind, kind), **{key: fields.optional(key, as_number) for key in FIELDS})
        for key, message in component_faults(failure) if fields.sound else ():
            fields.refuse(key, message)
        return {"failure": failure}
    if kind == "house":
        return {"state": fields.required("probability", _as_state, False)}
    if kind == "task":
        return {"task": fields.required("task", as_whole_number, 0), "host": fields.optional("host", as_whole_number)}
    if kind == "component":
        return {"component": fields.required("component", as_whole_number, 0)}
    if kind == "expression":
        return {"expression": fields.required("expression", as_expression, 1.0)}
    return {}


def _attribute(fields: Fields) -> Attribute:
    attribute = Attribute(fields.name(), *(fields.optional(key, as_text) or "" for key in ("value", "type")))
    fields.refuse_the_rest()
    return attribute


def _parameter(fields: Fields) -> Parameter:
    parameter = Parameter(
        fields.name(),
        fields.required("expression", as_expression, 1.0),
        fields.optional("unit", as_name) or "",
        label=fields.optional("description", as_text) or "",
    )
    fields.refuse_the_rest()
    return parameter


def _ccf_group(fields: Fields) -> CcfGroup:
    group = CcfGroup(
        fields.name(),
        cast(CcfModel, fields.required("model", one_of("beta-factor", "MGL", "alpha-factor"), "")),
        fields.required("members", list_of(as_name), ()),
        fields.required("probability", as_expression, 1.0),
        fields.required("factors", list_of(as_expression), ()),
        label=fields.optional("description", as_text) or "",
    )
    fields.refuse_the_rest()
    return group


def _as_inputs(value: Any) -> tuple[str, ...]:
    """A text is read as in a sheet."""
    return list_of(as_name)(value.split() if isinstance(value, str) else value)


def _as_state(value: Any) -> bool:
    if value in (True, "1", "true"):
        return True
    if value in (False, "0", "false"):
        return False
    raise ValueError(_("A house event is 1 (true) or 0 (false)."))


read = read_tree
