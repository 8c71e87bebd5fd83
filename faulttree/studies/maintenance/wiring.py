"""A supply network as the gates and events of a fault tree, with a top for each KPI."""

from collections import Counter
from collections.abc import Iterable, Sequence
from functools import partial
from typing import TYPE_CHECKING

from faulttree.engine.elements import Component as Failure
from faulttree.studies.maintenance.loops import Stage, stages
from faulttree.studies.maintenance.parts import Amount, Component
from faulttree.studies.maintenance.scope import Scope
from faulttree.studies.maintenance.shortage import Signal, shortage
from faulttree.studies.naming import Names
from faulttree.studies.tree.document import Node, under
from topaas.errors import InvalidInputError
from topaas.i18n import gettext as _

if TYPE_CHECKING:
    from faulttree.studies.maintenance.document import Network

MOST_GATES = 20_000


class Wiring:
    """The names that it adds are the same in every language."""

    def __init__(self, network: "Network") -> None:
        self._names = Names()
        used = [one for one in network.components if any(one.name in scope.components for scope in network.scopes)]
        own = {component.name: self._names.claim(component.name) for component in used}
        self.tops = {kpi.name: self._names.claim(kpi.name) for kpi in network.kpis}
        self.hardware: dict[str, str] = {}
        """By component, the event whose probability its strategy sets."""
        self.software: dict[str, str] = {}
        """By component, the gate of its task."""
        self.shortages: dict[tuple[str, str], str] = {}
        """By KPI and variable, the node that is true when the variable is not available."""
        self._leaves = [leaf for component in used for leaf in self._leaves_of(component, own[component.name])]
        self._gates: dict[tuple[int, frozenset[str]], Node] = {}
        self._numbers: Counter[str] = Counter()
        tops = [self._top(scope) for scope in network.scopes]
        nodes = {node.name: node for node in (*tops, *self._gates.values(), *self._leaves)}
        # A gate that nothing uses would be a top of its own.
        wired = {name: nodes[name] for name in under(nodes, self.tops.values())}
        self.nodes = list(wired.values())
        self.loose = [gate for gate in self._gates.values() if gate.name not in wired]
        """No top needs these, such as a shortage in a loop that only follows from the others. Inputs come first."""
        self.components = {node: name for nodes in (self.hardware, self.software) for name, node in nodes.items()}
        """By node."""

    def _leaves_of(self, component: Component, name: str) -> Iterable[Node]:
        if component.strategies:
            self.hardware[component.name] = name
            failure = Failure("fixed", probability=component.strategies[component.current].probability)
            yield Node(name, "fixed", failure=failure)
        if component.task is not None:
            name = self._names.claim(f"{name}-software") if component.strategies else name
            self.software[component.name] = name
            yield Node(name, "task", task=component.task, host=component.host)

    def _top(self, scope: Scope) -> Node:
        short: dict[str, Signal] = {}
        for stage in stages(scope):
            self._settle(scope, stage, short)
        self.shortages |= {(scope.kpi.name, name): str(signal) for name, signal in short.items()}
        inputs = dict.fromkeys(str(short[required.name]) for required in scope.kpi.requires)
        return Node(self.tops[scope.kpi.name], "or", inputs=tuple(inputs))

    def _settle(self, scope: Scope, stage: Stage, short: dict[str, Signal]) -> None:
        """A loop starts out running, and failures go round it until nothing changes: the greatest fixed point.

        Each round that changes anything makes one more of the assumed variables short, so that many rounds settle
        those. The others then follow from them.
        """
        short |= dict.fromkeys(stage.assumed, False)
        for _round in stage.assumed:
            for name in stage.variables:
                short[name] = self._shortage(scope, name, short)
        for name in stage.variables:
            if name not in stage.assumed:
                short[name] = self._shortage(scope, name, short)

    def _shortage(self, scope: Scope, name: str, short: dict[str, Signal]) -> Signal:
        def lacking(required: Iterable[Amount]) -> list[Signal]:
            return [short[one.name] for one in required]

        supply = scope.supplies[name]
        # What every provider requires stands beside them, so that the providers stay independent of each other.
        first, *rest = (scope.components[user] for user in supply.providers)
        common = {one.name for one in first.requires}.intersection(*({one.name for one in c.requires} for c in rest))
        providers = []
        for component in (first, *rest):
            own = [nodes[component.name] for nodes in (self.hardware, self.software) if component.name in nodes]
            others = lacking(one for one in component.requires if one.name not in common)
            providers.append(
                (self._join(f"{component.name}-down", 1, [*own, *others]), supply.providers[component.name])
            )
        too_few = shortage(providers, supply.capacity - supply.demand, partial(self._join, f"{name}-providers"))
        return self._join(f"{name}-short", 1, [too_few, *lacking(one for one in first.requires if one.name in common)])

    def _join(self, stem: str, k: int, signals: Sequence[Signal]) -> Signal:
        """At least k of the signals. Equal gates are one, also across KPIs."""
        inputs = [signal for signal in signals if isinstance(signal, str)]
        k -= signals.count(True)
        if not 0 < k <= len(inputs):
            return k <= 0
        # Only OR and AND ever get an input twice: each provider has an event of its own.
        unique = tuple(dict.fromkeys(inputs))
        kind, k = ("or", 1) if k == 1 else ("and", len(unique)) if k == len(inputs) else ("atleast", k)
        if len(unique) == 1:
            return unique[0]
        if (key := (k, frozenset(unique))) not in self._gates:
            if len(self._gates) == MOST_GATES:
                message = _(
                    "This network takes more than %(most)s gates. Round the capacities of the providers, or leave out "
                    "loops that do not matter."
                )
                raise InvalidInputError({"components": message % {"most": MOST_GATES}})
            self._numbers[stem] += 1
            name = self._names.claim(stem if self._numbers[stem] == 1 else f"{stem}-{self._numbers[stem]}")
            self._gates[key] = Node(name, kind, inputs=unique, k=k if kind == "atleast" else None)
        return self._gates[key].name
