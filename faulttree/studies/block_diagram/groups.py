"""A group of blocks, as it is stored."""

from dataclasses import dataclass
from typing import Any

from faulttree.studies.fields import filled
from faulttree.studies.tree.document import COMPONENT_KINDS

GROUP_KINDS = ("series", "parallel", "m_of_n", "standby", "bridge", "network", "link")
BLOCK_KINDS = (*COMPONENT_KINDS, "task", "component", "undeveloped")
BRIDGE_POSITIONS = 5
"""In the order of the inputs: upper left, upper right, lower left, lower right, middle."""


@dataclass(frozen=True)
class Group:
    name: str
    kind: str
    description: str = ""
    inputs: tuple[str, ...] = ()
    m: int | None = None
    """How many must work."""
    units: int | None = None
    """Of a cold standby, with the running one. Its one input is what each unit is like."""
    start: str | None = None
    """A link is a series between two points of a network."""
    end: str | None = None
    direction: str | None = None

    def as_data(self) -> dict[str, Any]:
        return filled(vars(self) | {"inputs": list(self.inputs)})
