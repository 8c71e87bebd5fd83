"""A tree as it is stored. docs/mission-trees.md describes the fields."""

from collections.abc import Collection, Iterable, Mapping
from dataclasses import asdict, dataclass, fields
from functools import cached_property
from typing import Any

from faulttree.engine.elements import Attribute, CcfGroup, Component, Parameter
from faulttree.engine.expressions import Expression
from faulttree.engine.ordering import reachable
from faulttree.studies.document import Document
from faulttree.studies.expressions import expression_data
from faulttree.studies.fields import filled
from faulttree.studies.figures import Figures, Uses
from faulttree.studies.tree.daily import Demands

GATE_KINDS = ("or", "and", "atleast", "not", "xor", "nand", "nor")
COMPONENT_KINDS = ("fixed", "revealed", "hidden", "on_demand", "mission")
KINDS = (*GATE_KINDS, "task", "component", *COMPONENT_KINDS, "house", "undeveloped", "expression", "member")


@dataclass(frozen=True)
class Node:
    name: str
    kind: str
    description: str = ""
    inputs: tuple[str, ...] = ()
    k: int | None = None
    failure: Component | None = None
    """For the five kinds of component."""
    state: bool | None = None
    """Of a house event."""
    task: int | None = None
    host: int | None = None
    """The component that this copy of the task runs on, instead of its module's hosts."""
    component: int | None = None
    expression: Expression | None = None
    attributes: tuple[Attribute, ...] = ()

    @property
    def is_gate(self) -> bool:
        return self.kind in GATE_KINDS

    def as_data(self) -> dict[str, Any]:
        data = {field.name: getattr(self, field.name) for field in fields(self)}
        failure, state = data.pop("failure"), data.pop("state")
        data |= vars(failure) if failure else {"probability": None if state is None else int(state)}
        data["inputs"] = list(self.inputs)
        data["expression"] = None if self.expression is None else expression_data(self.expression)
        data["attributes"] = [filled(asdict(attribute)) for attribute in self.attributes]
        return filled(data)


@dataclass(frozen=True)
class TreeDocument(Document):
    nodes: tuple[Node, ...]
    top: str = ""
    """The mission's gate, for a tree in which several are used by no other. Without it, the likeliest of them."""
    parameters: tuple[Parameter, ...] = ()
    ccf_groups: tuple[CcfGroup, ...] = ()
    daily: Demands | None = None
    """For the tree of a model that counts in days. It is never stored."""

    @cached_property
    def by_name(self) -> dict[str, Node]:
        return {node.name: node for node in self.nodes}

    @property
    def uses(self) -> Uses:
        return uses_of(self.nodes, self)

    def as_tree(self, figures: Figures) -> "TreeDocument":
        return self

    def as_data(self) -> dict[str, Any]:
        return {
            "top": self.top,
            **self.settings_data(),
            "nodes": [node.as_data() for node in self.nodes],
            "parameters": [_parameter_data(parameter) for parameter in self.parameters],
            "ccf_groups": [_group_data(group) for group in self.ccf_groups],
        }


def under(nodes: Mapping[str, Node], tops: Iterable[str], stop_at: Collection[str] = ()) -> list[str]:
    """The names of these nodes and of all below them."""
    return reachable(tops, lambda name: () if name in stop_at else nodes[name].inputs)


def uses_of(nodes: Collection[Node], document: Document) -> Uses:
    tasks = {node.task for node in nodes} | {task for group in document.diverse for task in group.tasks}
    components = {pk for node in nodes for pk in (node.component, node.host)}
    return Uses(*(frozenset(pk for pk in ids if pk is not None) for ids in (tasks, components)))


def _parameter_data(parameter: Parameter) -> dict[str, Any]:
    data = {"name": parameter.name, "expression": expression_data(parameter.expression)}
    return filled(data | {"unit": parameter.unit, "description": parameter.label})


def _group_data(group: CcfGroup) -> dict[str, Any]:
    return filled(
        {
            "name": group.name,
            "model": group.model,
            "members": list(group.members),
            "probability": expression_data(group.probability),
            "factors": [expression_data(factor) for factor in group.factors],
            "description": group.label,
        }
    )
