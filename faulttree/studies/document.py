"""What every kind of study is: settings, and something that can be written as a fault tree."""

from abc import ABC, abstractmethod
from collections.abc import Mapping
from typing import TYPE_CHECKING, Any

from faulttree.engine.problems import Remark
from faulttree.studies.figures import Figures, Uses
from faulttree.studies.settings import Settings
from topaas.i18n import gettext as _

if TYPE_CHECKING:
    from faulttree.engine.run import Run
    from faulttree.studies.tree.compiling import CompiledTree
    from faulttree.studies.tree.document import TreeDocument


class Document(Settings, ABC):
    @property
    @abstractmethod
    def uses(self) -> Uses: ...

    @abstractmethod
    def as_data(self) -> dict[str, Any]:
        """Each value is plain, or a list of objects with a `name`: versions are compared and merged by those."""

    @abstractmethod
    def as_tree(self, figures: Figures) -> "TreeDocument":
        """Its top is what a target judges. Raises InvalidInputError by path.

        Other figures for the same tasks must give the same gates and events, so that one solution serves both.
        """

    def dependent_events(self, tree: "CompiledTree", probabilities: Mapping[str, Any]) -> dict[str, Any]:
        """The events whose probability follows from that of others, for these floats or arrays of draws."""
        return {}

    def path_of(self, node: str) -> str:
        """Where in the content a node of that tree comes from, such as `barriers.2`; empty if nowhere."""
        return ""

    @property
    def scale(self) -> float:
        """The top's probability times this is the mission's figure: an initiator's frequency, say."""
        return 1.0

    @property
    def per_year(self) -> bool:
        """Whether the mission's figure is a frequency."""
        return False

    def risk(self, run: "Run", tree: "CompiledTree") -> float | None:
        """Once the tops are solved, for a kind that has damage."""
        return None

    @property
    def headline(self) -> str:
        return _("Probability that the mission fails")

    def notes(self, tree: "CompiledTree") -> list[Remark]:
        return []

    def obstacles(self, tree: "CompiledTree") -> tuple[Remark, ...]:
        """All that keeps it from being run."""
        return tree.obstacles

    def further_results(self, run: "Run", tree: "CompiledTree") -> dict[str, Any]:
        """Called once the tops are solved. What it gives is added to the result, and must hold no translated text."""
        return {}
