"""Turn a top event into one exact decision diagram for each of its modules."""

from collections.abc import Collection, Mapping
from contextlib import suppress
from dataclasses import dataclass
from typing import TYPE_CHECKING

from oxidd.bcdd import BCDDManager

from faulttree.engine.building import Builder, new_manager
from faulttree.engine.diagram import Chance, Diagram, from_functions
from faulttree.engine.limits import Budget, NodeLimitError
from faulttree.engine.logic import TRUE, Logic
from faulttree.engine.modules import Module, split
from faulttree.engine.variable_orders import Orders

if TYPE_CHECKING:
    from faulttree.engine.pair_sum import PairSum

HEATS = (40_000, 700_000)
"""Node budgets under which every order is tried, those that got furthest so far first."""
_FEW_VARIABLES = 10
_SCRATCH_NODES = 200_000


@dataclass(frozen=True)
class Part:
    order: list[int]
    gates: list[int]
    """Those that the diagram's roots stand for; the module's own root first."""
    diagram: Diagram


class Scratch:
    """One manager for all the smallest modules: a model can have thousands, and a manager starts two threads."""

    def __init__(self) -> None:
        self._manager: BCDDManager | None = None

    def manager(self) -> BCDDManager:
        if self._manager is None or self._manager.approx_num_inner_nodes() > _SCRATCH_NODES // 8:
            self._manager = new_manager(_SCRATCH_NODES, _FEW_VARIABLES)
        return self._manager


class Solution:
    def __init__(self, logic: Logic, root: int, scratch: Scratch, observed: Collection[int] = ()) -> None:
        """The gates in `observed` get a probability too."""
        self.logic, self.root, self._scratch, self._observed = logic, root, scratch, observed
        self.modules = split(logic, root)
        self.parts: dict[int, Part] = {}
        self.pair_sum: PairSum | None = None
        """With the forms for pairs, every figure comes from this instead of from the diagrams."""
        variables = (variable for module in self.modules for variable in module.variables)
        self.events = [number for number in (abs(root), *variables) if number in logic.events]

    def solve(self, budget: Budget) -> None:
        """Small modules first, so that those are exact whatever happens to the rest. It can be called again."""
        too_large = False
        for module in sorted(self.modules, key=lambda module: len(module.gates)):
            try:
                if module.root not in self.parts:
                    self.parts[module.root] = self._solve_module(module, budget)
            except NodeLimitError:
                too_large = True
        if too_large:
            raise NodeLimitError

    def chances(self, events: Mapping[int, Chance], samples: tuple[int, ...] = ()) -> dict[int, Chance]:
        """Of the events, the modules and the observed gates."""
        chances = self.own_chances(events)
        for module in self.modules:
            evaluate(self.parts[module.root], chances, samples)
        return chances

    def own_chances(self, events: Mapping[int, Chance]) -> dict[int, Chance]:
        return {TRUE: (1.0, 0.0)} | {event: events[event] for event in self.events}

    def _solve_module(self, module: Module, budget: Budget) -> Part:
        budget.check()
        if len(module.variables) <= _FEW_VARIABLES and budget.nodes >= _SCRATCH_NODES:
            with suppress(NodeLimitError):
                return self._build(Builder(self.logic, module, module.variables, self._scratch.manager(), budget))
        return self._race(module, budget)

    def _race(self, module: Module, budget: Budget) -> Part:
        """Try the orders under growing node budgets, then give the best ones all there is."""
        candidates = Orders(self.logic, module).candidates()
        ranking = list(range(len(candidates) if len(module.gates) > 1 else 1))
        orders: dict[int, list[int]] = {}
        for nodes in [*(heat for heat in HEATS if heat < budget.nodes), budget.nodes]:
            progress = {}
            for entrant in ranking:
                order = orders[entrant] = orders.get(entrant) or candidates[entrant]()
                builder = Builder(self.logic, module, order, new_manager(nodes, len(order)), budget)
                with suppress(NodeLimitError):
                    return self._build(builder, keep_all=nodes < budget.nodes)
                progress[entrant] = (-builder.gates_done, builder.nodes_so_far)
                del builder
            ranking = sorted(progress, key=progress.__getitem__)
        raise NodeLimitError

    def _build(self, builder: Builder, keep_all: bool = False) -> Part:
        module = builder.module
        gates = [module.root, *(gate for gate in module.gates[:-1] if gate in self._observed)]
        return Part(list(builder.order), gates, from_functions(builder.build(gates, keep_all=keep_all)))


def evaluate(part: Part, chances: dict[int, Chance], samples: tuple[int, ...] = ()) -> None:
    """Add the chances of the part's gates, from those of its variables."""
    values = part.diagram.chances([chances[variable] for variable in part.order], samples)
    for gate, node in zip(part.gates, part.diagram.roots, strict=True):
        chances[gate] = values[node].copy(), values[node ^ 1].copy()


def chance_of(literal: int, chances: Mapping[int, Chance]) -> Chance:
    true, false = chances[abs(literal)]
    return (true, false) if literal > 0 else (false, true)


def probability_of(literal: int, chances: Mapping[int, Chance]) -> float:
    # Rounding can carry a sum just past 1.
    return min(float(chance_of(literal, chances)[0]), 1.0)
