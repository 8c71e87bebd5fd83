"""The figures on an event tree's branches and sequences, from a run or as far as they are known without one."""

import math
from collections.abc import Mapping
from typing import Any, cast

from faulttree.diagram.base import Address
from faulttree.diagram.tree.facts import Facts
from faulttree.engine.problems import ModelError
from faulttree.engine.quantities import quantify
from faulttree.studies.event_tree.document import FAILURE, Basis, EventTree
from faulttree.studies.event_tree.equivalent import Condition, equivalent_of
from faulttree.studies.event_tree.forks import Steps, walk
from faulttree.studies.event_tree.results import summed
from faulttree.studies.tree.compiling import CompiledTree
from topaas.i18n import gettext as _
from topaas.notation import format_chance, format_probability

_Answers = tuple[tuple[int, str], ...]


class BranchFigures:
    def __init__(self, compiled: CompiledTree, result: Mapping[str, Any] | None, address: Address | None) -> None:
        self._compiled, self._address, self._equivalent = compiled, address, equivalent_of(compiled)
        self._tree = tree = cast(EventTree, compiled.source)
        self._facts = Facts(compiled, result, address)
        self._events = self._plain_events()
        self.paths = list(walk(tree.root))
        results = result["event_tree"] if result else summed(tree, self._products())
        self.sequences: dict[str, dict[str, Any]] = {row["name"]: row for row in results["sequences"]}
        self._below: dict[_Answers, list[float | None]] = {}
        for sequence, steps in self.paths:
            for length in range(len(steps) + 1):
                self._below.setdefault(_key(steps[:length]), []).append(self.sequences[sequence.name]["probability"])

    def initiator(self) -> tuple[str, bool]:
        """Like `branch`."""
        tree = self._tree
        figure = self._reaching(()) if tree.initiator_node else tree.frequency or tree.probability
        if figure is None:
            return (tree.initiator_node, False) if tree.initiator_node else (_("Figure missing"), True)
        text = format_chance(figure)
        return text if tree.frequency is None else _("%(frequency)s per year") % {"frequency": text}, False

    def branch(self, steps: Steps) -> tuple[str, bool]:
        """Its probability given the path so far, and whether that is missing or counts as 1."""
        fork, state = steps[-1]
        chain = self._equivalent.chains[fork.basis.path]
        if fork.basis.states:
            return _conditional(fork.basis.states[state]), False
        if (fact := self._facts.about(chain.events[FAILURE])).alarming:
            return (fact.figure, True) if state == FAILURE else ("", False)
        before, after = self._reaching(steps[:-1]), self._reaching(steps)
        if before is not None and after is not None:
            return _conditional(after / before) if before else "", False
        # Without a run, a number is only sure to hold on this path if nothing before it can depend on it.
        return _conditional(self._product(chain.conditions(state)) if self._stands_alone(fork.basis) else None), False

    def source(self, basis: Basis) -> tuple[str, str]:
        """In words, and the address of its page."""
        figures, leaf = self._compiled.figures, basis.leaf
        if basis.model is not None:
            return str(figures.studies[basis.model]), self._address("study", basis.model) if self._address else ""
        if leaf is None or (leaf.task is None and leaf.component is None):
            return basis.node, ""
        record = figures.components[leaf.component] if leaf.component is not None else figures.tasks[leaf.task or 0]
        route = ("task", leaf.task or 0) if leaf.component is None else ("component", leaf.component)
        return str(record), self._address(*route) if self._address else ""

    def _reaching(self, steps: Steps) -> float | None:
        below = self._below[_key(steps)]
        return None if None in below else math.fsum(value for value in below if value)

    def _stands_alone(self, basis: Basis) -> bool:
        return (
            basis.leaf is not None and basis.leaf.component is None and basis.leaf.name not in self._equivalent.shared
        )

    def _plain_events(self) -> dict[str, float]:
        compiled = self._compiled
        try:
            found = quantify(
                compiled.model, compiled.document.mission_time, first_order=self._tree.first_order
            ).probabilities
        except ModelError:
            return {}
        missing = {name for name, origin in compiled.origins.items() if origin.role == "undeveloped"}
        return {name: probability for name, probability in found.items() if name not in missing}

    def _products(self) -> dict[str, float]:
        """A product is exact for a path of different basic events."""
        if any(one.code == "no_initiator" for one in self._compiled.obstacles):
            return {}
        products = {one.name: self._product(self._equivalent.conditions(steps)) for one, steps in self.paths}
        return {name: self._tree.scale * value for name, value in products.items() if value is not None}

    def _product(self, conditions: list[Condition]) -> float | None:
        names = {name for name, _occurs in conditions}
        if len(names) < len(conditions) or not names <= self._events.keys():
            return None
        return math.prod(self._events[name] if occurs else 1 - self._events[name] for name, occurs in conditions)


def _key(steps: Steps) -> _Answers:
    return tuple((fork.column, state) for fork, state in steps)


def _conditional(probability: float | None) -> str:
    """Nearly certain must not read as certain."""
    if probability is None:
        return ""
    if 0.999 < probability < 1:
        return f"1 − {format_probability(1 - probability, 3)}" if probability < 1 - 1e-12 else "≈ 1"
    return format_chance(min(probability, 1.0))
