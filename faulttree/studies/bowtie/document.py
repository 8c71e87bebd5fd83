"""A bowtie as it is stored. docs/bowties.md describes the fields."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

from faulttree.engine.elements import Component
from faulttree.engine.problems import Remark
from faulttree.engine.quantities import quantify
from faulttree.engine.run import Run
from faulttree.studies.bowtie.notes import notes_on_bowtie, unfit_causes
from faulttree.studies.bowtie.parts import Cause, Consequence, Escalation, identity_of
from faulttree.studies.bowtie.wiring import Wiring
from faulttree.studies.bowtie.worth import bowtie_results
from faulttree.studies.document import Document
from faulttree.studies.figures import Figures, Uses
from faulttree.studies.tree.checking import check_tree
from faulttree.studies.tree.compiling import CompiledTree
from faulttree.studies.tree.document import Node, TreeDocument, uses_of
from topaas.errors import InvalidInputError
from topaas.i18n import gettext as _

LISTS = ("causes", "barriers", "consequences", "escalations")


@dataclass(frozen=True)
class Bowtie(Document):
    central_event: str
    causes: tuple[Cause, ...]
    barriers: tuple[Node, ...] = ()
    consequences: tuple[Consequence, ...] = ()
    escalations: tuple[Escalation, ...] = ()

    @cached_property
    def leaves(self) -> dict[str, Node]:
        return {leaf.name: leaf for leaf in (*(cause.event for cause in self.causes), *self.barriers)}

    @cached_property
    def paths(self) -> dict[str, str]:
        return {part.name: f"{key}.{index}" for key in LISTS for index, part in enumerate(getattr(self, key))}

    @cached_property
    def wiring(self) -> Wiring:
        return Wiring(self)

    def escalations_on(self, barrier: str) -> list[Escalation]:
        """Also those on the same task or component under another name: it is one event."""
        return self._escalations.get(identity_of(self.leaves[barrier]), [])

    @cached_property
    def _escalations(self) -> dict[Node, list[Escalation]]:
        found: dict[Node, list[Escalation]] = {}
        for escalation in self.escalations:
            found.setdefault(identity_of(self.leaves[escalation.barrier]), []).append(escalation)
        return found

    def lines_with(self, barrier: str) -> list[Cause | Consequence | Escalation]:
        return [line for line in self.lines if barrier in line.barriers]

    @property
    def lines(self) -> list[Cause | Consequence | Escalation]:
        return [*self.causes, *self.consequences, *self.escalations]

    @property
    def uses(self) -> Uses:
        return uses_of(self.leaves.values(), self)

    def as_data(self) -> dict[str, Any]:
        lists = {key: [part.as_data() for part in getattr(self, key)] for key in LISTS}
        return {"central_event": self.central_event, **self.settings_data(), **lists}

    def as_tree(self, figures: Figures) -> TreeDocument:
        tree = TreeDocument(tuple(self.wiring.nodes), self.central_event, **self.settings)
        if not self.escalations:
            return tree
        try:
            model = check_tree(tree, figures).model
        except InvalidInputError:
            return tree  # Whoever checks or runs it meets the same fault, and says where it is.
        quantities = quantify(model, self.mission_time, first_order=self.first_order)
        extras = self.wiring.extra_probabilities(model, quantities.probabilities)
        failures = {name: Component("fixed", probability=float(value)) for name, value in extras.items()}
        nodes = (replace(node, failure=failures.get(node.name, node.failure)) for node in tree.nodes)
        return replace(tree, nodes=tuple(nodes))

    def dependent_events(self, tree: CompiledTree, probabilities: Mapping[str, Any]) -> dict[str, Any]:
        return self.wiring.extra_probabilities(tree.model, probabilities)

    def path_of(self, node: str) -> str:
        return self.paths.get(node, "")

    @property
    def headline(self) -> str:
        return _("Probability of the central event")

    def risk(self, run: Run, tree: CompiledTree) -> float | None:
        risk: float | None = (bowtie_results(self, run) or {}).get("risk")
        return risk

    def obstacles(self, tree: CompiledTree) -> tuple[Remark, ...]:
        return (*tree.obstacles, *unfit_causes(self, tree))

    def notes(self, tree: CompiledTree) -> list[Remark]:
        return notes_on_bowtie(self, tree)

    def further_results(self, run: Run, tree: CompiledTree) -> dict[str, Any]:
        return {"bowtie": bowtie_results(self, run)}
