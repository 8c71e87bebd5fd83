"""Build one module's decision diagram in OxiDD, gate by gate."""

import os
from collections import Counter
from collections.abc import Collection, Sequence

from oxidd.bcdd import BCDDFunction, BCDDManager
from oxidd.util import DDMemoryError

from faulttree.engine.limits import Budget, NodeLimitError
from faulttree.engine.logic import AND, AT_LEAST, Logic, Node
from faulttree.engine.modules import Module

# Each manager starts a pool thread with a stack of 1 GB. With one thread, the work is done on the caller's instead.
os.environ.setdefault("OXIDD_STACK_SIZE", str(8 * 2**20))

_LARGEST_CACHE = 2**22
_LARGE = 20_000


def cache_size(nodes: int) -> int:
    return min(max(nodes // 2, 1024), _LARGEST_CACHE)


def new_manager(nodes: int, variables: int) -> BCDDManager:
    manager = BCDDManager(nodes, cache_size(nodes), 1)
    manager.add_vars(variables)
    return manager


class Builder:
    def __init__(
        self, logic: Logic, module: Module, order: Sequence[int], manager: BCDDManager, budget: Budget
    ) -> None:
        self.logic, self.module, self.order, self.manager, self.budget = logic, module, order, manager, budget
        self.gates_done = 0
        self.nodes_so_far = 0

    def build(self, wanted: Collection[int], *, keep_all: bool = False) -> list[BCDDFunction]:
        """The functions of the wanted gates. Raises NodeLimitError when the manager is full.

        `keep_all` leaves nothing to collect, so that a manager that is too small fails soon rather than thrashes.
        """
        gates = self.logic.gates
        uses = Counter(abs(literal) for gate in self.module.gates for literal in gates[gate].arguments)
        uses.update(self.module.gates if keep_all else wanted)
        large: dict[int, int] = {}
        try:
            functions = {variable: self.manager.var(position) for position, variable in enumerate(self.order)}
            for gate in self.module.gates:
                # Large ones last, since each step may copy them. The rest from the bottom of the order up,
                # so that each step only adds nodes on top.
                literals = sorted(
                    gates[gate].arguments,
                    key=lambda inner: (large.get(abs(inner), 0), -(functions[abs(inner)].node_level() or 0)),
                )
                functions[gate] = self._combine(
                    gate, [functions[one] if one > 0 else ~functions[-one] for one in literals]
                )
                before, self.nodes_so_far = self.nodes_so_far, self.manager.approx_num_inner_nodes()
                self.gates_done += 1
                if (size := max(self.nodes_so_far - before, large.get(abs(literals[-1]), 0))) > _LARGE:
                    large[gate] = size
                for number in map(abs, gates[gate].arguments):
                    uses[number] -= 1
                    if not uses[number]:
                        del functions[number]
        except DDMemoryError:
            raise NodeLimitError from None
        return [functions[gate] for gate in wanted]

    def _combine(self, gate: int, inputs: list[BCDDFunction]) -> BCDDFunction:
        node = self.logic.gates[gate]
        if node.operator == AT_LEAST:
            return self._at_least(gate, node, inputs)
        result = inputs[0]
        for function in inputs[1:]:
            self.budget.check()
            result = self.settle(gate, result & function if node.operator == AND else result ^ function)
        return result

    def settle(self, gate: int, partial: BCDDFunction) -> BCDDFunction:
        """Each partial result passes here; for an exact diagram nothing happens to it."""
        return partial

    def _at_least(self, gate: int, node: Node, inputs: list[BCDDFunction]) -> BCDDFunction:
        """`reached[j]`: at least j of the inputs so far. Counts that can no longer matter are skipped."""
        reached = [self.manager.true(), *[self.manager.false()] * node.k]
        for done, function in enumerate(inputs, start=1):
            for count in range(min(done, node.k), max(0, node.k - (len(inputs) - done) - 1), -1):
                self.budget.check()
                reached[count] = self.settle(gate, function & reached[count - 1] | reached[count])
        return reached[node.k]
