"""One analysis under way, and the probabilities of its tops."""

import time
from collections.abc import Mapping
from contextlib import suppress
from functools import cached_property, partial

from faulttree.engine.diagram import Chance
from faulttree.engine.elements import Component
from faulttree.engine.formula_remarks import formula_remarks, negations_dropped
from faulttree.engine.formulas import Formulas
from faulttree.engine.limits import (
    Budget,
    LimitError,
    Limits,
    Progress,
    TimeLimitError,
    TooManyCutSetsError,
    affordable_nodes,
    paced,
)
from faulttree.engine.logic import compile_logic
from faulttree.engine.model import Model
from faulttree.engine.pair_forms import REPAIRED_KINDS, Unit
from faulttree.engine.problems import Remark
from faulttree.engine.quantities import quantify
from faulttree.engine.results import Analysis, Top
from faulttree.engine.simplify import simplify
from faulttree.engine.solving import Scratch, Solution, probability_of
from topaas.i18n import gettext as _

_EXACT_SHARE = 0.6
"""Of a coherent top's time, what goes to the exact attempt. The rest is kept for bounds."""
_QUICK_NODES = 1_000_000
_SHORTEST_TURN = 0.5
_ROUNDING = 1e-10
"""Both bounds are widened by this share, far more than floating-point rounding can add up to."""


class Run:
    def __init__(
        self,
        model: Model,
        mission_time: float | None,
        limits: Limits,
        progress: Progress | None,
        formulas: Formulas = "default",
    ) -> None:
        self.model, self.limits, self.formulas = model, limits, formulas
        nodes = min(limits.nodes, affordable_nodes())
        self.budget = self._whole_budget = Budget(
            nodes, time.monotonic() + limits.seconds, progress and paced(progress)
        )
        self.quantities = quantify(model, mission_time, first_order=formulas != "default")
        self.components = {
            event.name: event.probability for event in model.basic_events if isinstance(event.probability, Component)
        }
        self.logic, self.literals = compile_logic(model, self.quantities.probabilities, self.quantities.causes)
        self.events: dict[int, Chance] = {
            self.literals[name]: (p, 1 - p) for name, p in self.quantities.probabilities.items()
        }
        self.scratch = Scratch()
        self.gate_chances: dict[int, Chance] = {}
        self.tops: dict[str, Top] = {}
        self.warnings = [*model.warnings, *self.quantities.warnings]
        self._solutions: dict[str, Solution] = {}
        self._unsolved: list[str] = []

    def find_exact_probabilities(self) -> None:
        """With several tops the easy ones go first, so that a hard one does not take their time."""
        quick = self.budget.share(_EXACT_SHARE, _QUICK_NODES)
        for name in self.model.tops if len(self.model.tops) > 1 else ():
            with suppress(LimitError):
                self.solve(name, quick)
        hard = [name for name in self.model.tops if name not in self.tops]
        for done, name in enumerate(hard):
            coherent = self.logic.is_coherent(self.root(name))
            try:
                self.solve(
                    name,
                    self._turn(len(hard) - done).share(_EXACT_SHARE if coherent and self.formulas != "pairs" else 1),
                )
            except LimitError as error:
                self._give_up(name, error)
        self.warnings += formula_remarks(self)
        if self._unsolved:
            self.budget = self.budget.share(0.5)  # what is asked of the exact tops must leave time for bounds

    def bound_the_rest(self) -> None:
        if not self._unsolved:
            return
        from faulttree.engine.bounds import narrowed  # seldom needed
        from faulttree.engine.rough_bounds import RoughBounds

        rough, self.budget = RoughBounds(self.logic, self.events), self._whole_budget
        for done, name in enumerate(self._unsolved):
            lower, upper = rough.of(self.root(name))
            if name in self._solutions and self.budget.seconds_left > 0:
                turn = self._turn(len(self._unsolved) - done)
                lower, upper = narrowed(self._solutions[name], self.events, (lower, upper), turn)
            lower, upper = lower * (1 - _ROUNDING), min(upper * (1 + _ROUNDING), 1.0)
            self.tops[name] = Top(name, upper, exact=False, lower=lower, upper=upper)

    def analysis(self, gates: Mapping[str, float] | None) -> Analysis:
        tops = tuple(self.tops[name] for name in self.model.tops)
        return Analysis(tops, gates, self.quantities.mission_time, tuple(self.warnings), self.formulas)

    def exact_tops(self) -> list[tuple[Top, Solution]]:
        return [(top, self._solutions[name]) for name, top in self.tops.items() if top.exact]

    def which_limit(self, error: LimitError) -> str:
        if isinstance(error, TooManyCutSetsError):
            return str(error)
        if isinstance(error, TimeLimitError):
            message = _("It does not fit the time limit of %(seconds)s s, which --time-limit raises.")
            return message % {"seconds": f"{self.limits.seconds:g}"}
        if self.budget.nodes < self.limits.nodes:
            return _("It does not fit the %(nodes)s nodes for which there is memory.") % {"nodes": self.budget.nodes}
        message = _("It does not fit the limit of %(nodes)s nodes, which --node-limit raises.")
        return message % {"nodes": self.limits.nodes}

    def root(self, name: str) -> int:
        return self._solutions[name].root if name in self._solutions else self.literals[name]

    def _turn(self, waiting: int) -> Budget:
        """An equal share, but long enough to get something done."""
        return self.budget.share(min(max(1 / waiting, _SHORTEST_TURN / max(self.budget.seconds_left, 1e-9)), 1))

    def solve(self, name: str, budget: Budget) -> Solution:
        budget.check()
        if name not in self._solutions:
            self._solutions[name] = Solution(self.logic, simplify(self.logic, self.literals[name]), self.scratch)
        solution = self._solutions[name]
        budget.run(_("%(name)s: building the decision diagram") % {"name": name}, partial(solution.solve, budget))
        probability = self.probability(solution, budget)
        default = (
            None
            if self.formulas == "default"
            else probability_of(solution.root, solution.chances(self._default_events))
        )
        self.tops[name] = Top(name, probability, default_probability=default)
        return solution

    def solution_of(self, literal: int, budget: Budget) -> Solution:
        """With its diagrams built, for what is not a top."""
        solution = Solution(self.logic, simplify(self.logic, literal), self.scratch)
        solution.solve(budget)
        return solution

    def probability_of(self, literal: int) -> float:
        return self.probability(self.solution_of(literal, self.budget), self.budget)

    def probability(self, solution: Solution, budget: Budget) -> float:
        """Of a solution whose diagrams are built, with the run's formulas."""
        if self.formulas != "pairs":
            return probability_of(solution.root, solution.chances(self.events))
        from faulttree.engine.pair_sum import PairSum  # seldom needed

        job = partial(PairSum, solution, self._probabilities, self._units, budget)
        solution.pair_sum = solution.pair_sum or budget.run(_("cut sets"), job)
        if not self.logic.is_coherent(solution.root) and (remark := negations_dropped()) not in self.warnings:
            self.warnings.append(remark)
        return solution.pair_sum.probability

    @cached_property
    def _probabilities(self) -> dict[int, float]:
        return {event: chance[0] for event, chance in self.events.items()}

    @cached_property
    def _units(self) -> dict[int, Unit]:
        return {
            self.literals[name]: Unit.of(component, self.quantities.probabilities[name])
            for name, component in self.components.items()
            if component.kind in REPAIRED_KINDS
        }

    @cached_property
    def _default_events(self) -> dict[int, Chance]:
        probabilities = quantify(self.model, self.quantities.mission_time).probabilities
        return {self.literals[name]: (p, 1 - p) for name, p in probabilities.items()}

    def _give_up(self, name: str, error: LimitError) -> None:
        if self.formulas == "pairs":
            message = _("“%(name)s” has no result with the formulas for pairs, which need every cut set.")
            raise LimitError(f"{message % {'name': name}} {self.which_limit(error)}") from None
        if not self.logic.is_coherent(self.root(name)):
            message = _("“%(name)s” has no result: bounds cannot be given for a tree with NOT or XOR.")
            raise LimitError(f"{message % {'name': name}} {self.which_limit(error)}") from None
        message = _("“%(name)s” is not exact: the probability given is an upper bound, and nothing else is worked out.")
        self.warnings.append(Remark("inexact", f"{message % {'name': name}} {self.which_limit(error)}"))
        self._unsolved.append(name)
