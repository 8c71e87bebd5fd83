"""What storage and runs need to know of each kind of study."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any, Protocol

from faulttree.engine.problems import Remark
from faulttree.studies.figures import Figures, Uses
from faulttree.studies.tree.checking import check_tree
from faulttree.studies.tree.reading import read_tree


class Document(Protocol):
    @property
    def uses(self) -> Uses: ...

    def as_data(self) -> dict[str, Any]: ...


class Checked(Protocol):
    @property
    def obstacles(self) -> tuple[Remark, ...]:
        """What keeps it from being run, though it may be saved."""


@dataclass(frozen=True)
class Kind:
    read: Callable[[Any], Document]
    check: Callable[[Any, Figures], Checked]


KINDS = {"tree": Kind(read_tree, check_tree)}
