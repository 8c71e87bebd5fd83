"""Build a module of a coherent tree within a size, erring to one side only."""

from collections.abc import Mapping, Sequence

import numpy as np
from oxidd.bcdd import BCDDFunction

from faulttree.engine.building import Builder, new_manager
from faulttree.engine.diagram import ONE, ZERO, Chance, from_functions
from faulttree.engine.limits import Budget
from faulttree.engine.logic import Logic
from faulttree.engine.modules import Module

_NODES_PER_KEPT_NODE = 2000


class PruningBuilder(Builder):
    """When a function outgrows the width, its least probable nodes take their variable as decided.

    For an upper bound the variable is decided as failed, for a lower bound as working. In a coherent tree that can
    only move the top in the one direction. `raised` says for each gate and variable whether it may err towards true.
    """

    def __init__(
        self,
        logic: Logic,
        module: Module,
        order: Sequence[int],
        budget: Budget,
        *,
        width: int,
        chances: Mapping[int, Chance],
        raised: Mapping[int, bool],
    ) -> None:
        self._capacity = min(budget.nodes, width * _NODES_PER_KEPT_NODE + len(order))
        super().__init__(logic, module, order, new_manager(self._capacity, len(order)), budget)
        self._width, self._raised = width, raised
        self._chances = [chances[variable] for variable in order]
        self._decided_true = np.array([raised[variable] for variable in order])
        self.pruned = False

    def settle(self, gate: int, partial: BCDDFunction) -> BCDDFunction:
        # A diagram needs a node for each variable, however plain its function.
        if partial.node_count() > 2 * self._width + len(self.order):
            partial = self._prune(gate, partial)
        if self.manager.approx_num_inner_nodes() > self._capacity // 2:
            self.manager.gc()
        return partial

    def _prune(self, gate: int, partial: BCDDFunction) -> BCDDFunction:
        self.pruned = True
        diagram = from_functions([partial])
        nodes, positions = np.arange(len(diagram)), diagram.positions()
        # The most that dropping a node can cost: the chance of passing it and then ending on the other side.
        at_stake = diagram.reach(self._chances) * diagram.chances(self._chances)[nodes ^ int(self._raised[gate])]
        at_stake[[ONE, ZERO]] = 0
        kept = np.sort(np.argpartition(-at_stake, self._width)[: self._width])
        kept = kept[at_stake[kept] > 0]

        stand_in = np.where(self._decided_true[positions], diagram.high, diagram.low)
        stand_in[kept] = kept
        for _doubling in range(len(diagram.levels).bit_length()):
            stand_in = stand_in[stand_in]

        functions = {ONE: self.manager.true(), ZERO: self.manager.false()}
        columns = (kept, positions[kept], stand_in[diagram.high[kept]], stand_in[diagram.low[kept]])
        for node, position, high, low in zip(*(column.tolist() for column in columns), strict=True):
            functions[node] = self.manager.var(position).ite(functions[high], functions[low])
        return functions[int(stand_in[diagram.roots[0]])]
