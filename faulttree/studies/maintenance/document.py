"""A supply network as it is stored. docs/maintenance.md describes the fields."""

from dataclasses import dataclass
from functools import cached_property
from typing import Any

from faulttree.engine.problems import Remark
from faulttree.engine.run import Run
from faulttree.studies.document import Document
from faulttree.studies.figures import Figures, Uses
from faulttree.studies.maintenance.checking import check_tasks
from faulttree.studies.maintenance.costs import CostForm
from faulttree.studies.maintenance.notes import notes_on_network
from faulttree.studies.maintenance.parts import LISTS, Component, Kpi, Variable, data_of
from faulttree.studies.maintenance.scope import Scope, scope_of
from faulttree.studies.maintenance.wiring import Wiring
from faulttree.studies.tree.compiling import CompiledTree
from faulttree.studies.tree.daily import Demands
from faulttree.studies.tree.document import Node, TreeDocument, uses_of
from topaas.i18n import gettext as _


@dataclass(frozen=True)
class Network(Document):
    kpis: tuple[Kpi, ...]
    components: tuple[Component, ...]
    variables: tuple[Variable, ...]
    top: str = ""
    """The KPI that a target judges. Without it, the one that is likeliest to fail."""
    cost_form: CostForm = "yearly"

    @cached_property
    def scopes(self) -> list[Scope]:
        """One for each KPI."""
        components = {component.name: component for component in self.components}
        return [scope_of(kpi, components) for kpi in self.kpis]

    @cached_property
    def wiring(self) -> Wiring:
        return Wiring(self)

    @cached_property
    def paths(self) -> dict[tuple[str, str], str]:
        return {(key, part.name): f"{key}.{index}" for key in LISTS for index, part in enumerate(getattr(self, key))}

    @property
    def uses(self) -> Uses:
        return uses_of([Node(one.name, "task", task=one.task, host=one.host) for one in self.components], self)

    def as_data(self) -> dict[str, Any]:
        settings = {key: value for key, value in self.settings_data().items() if key != "mission_time"}
        lists = {key: list(map(data_of, getattr(self, key))) for key in LISTS}
        return {"top": self.top, "cost_form": self.cost_form, **settings, **lists}

    def as_tree(self, figures: Figures) -> TreeDocument:
        check_tasks(self, figures)
        uses = [
            (one.task, one.host, one.demands_per_day)
            for one in self.components
            if one.task is not None and one.demands_per_day and one.name in self.wiring.software
        ]
        daily = Demands.of(uses, figures, self.diverse)
        return TreeDocument(tuple(self.wiring.nodes), self.wiring.tops.get(self.top, ""), daily=daily, **self.settings)

    def path_of(self, node: str) -> str:
        return self.paths.get(("components", self.wiring.components.get(node, "")), "")

    @property
    def headline(self) -> str:
        return _("Probability of failure on one day, with the current plan")

    def notes(self, tree: CompiledTree) -> list[Remark]:
        return notes_on_network(self)

    def further_results(self, run: Run, tree: CompiledTree) -> dict[str, Any]:
        from faulttree.studies.maintenance.planning import plan_network  # only a run needs the optimiser

        return {"maintenance": plan_network(self, run)}
