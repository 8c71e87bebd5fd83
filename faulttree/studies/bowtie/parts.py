"""What a bowtie is made of. A barrier is defined once, and lines name it."""

from dataclasses import dataclass, replace
from typing import Any

from faulttree.studies.fields import filled
from faulttree.studies.tree.document import Node

LEAF_KINDS = ("fixed", "component", "task")


@dataclass(frozen=True)
class Cause:
    event: Node
    barriers: tuple[str, ...] = ()

    @property
    def name(self) -> str:
        return self.event.name

    def as_data(self) -> dict[str, Any]:
        return filled(self.event.as_data() | {"barriers": list(self.barriers)})


@dataclass(frozen=True)
class Consequence:
    name: str
    description: str = ""
    damage: float | None = None
    barriers: tuple[str, ...] = ()

    def as_data(self) -> dict[str, Any]:
        return filled(vars(self) | {"barriers": list(self.barriers)})


@dataclass(frozen=True)
class Escalation:
    name: str
    barrier: str
    """The one that it weakens."""
    factor: float
    description: str = ""
    barriers: tuple[str, ...] = ()
    """Its own. It has its effect only if all of them fail."""

    def as_data(self) -> dict[str, Any]:
        return filled(vars(self) | {"barriers": list(self.barriers)})


def identity_of(leaf: Node) -> Node:
    """Equal for what is one event under several names. Two equal numbers are two events."""
    return Node(leaf.name, leaf.kind) if leaf.kind == "fixed" else replace(leaf, name="", description="", attributes=())
