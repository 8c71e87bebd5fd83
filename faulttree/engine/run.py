"""One analysis under way, and the probabilities of its tops."""

import time
from contextlib import suppress
from functools import partial

from faulttree.engine.diagram import Chance
from faulttree.engine.limits import Budget, LimitError, Limits, Progress, TimeLimitError, affordable_nodes, paced
from faulttree.engine.logic import compile_logic
from faulttree.engine.model import Model
from faulttree.engine.problems import Remark
from faulttree.engine.quantities import quantify
from faulttree.engine.results import Top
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
    def __init__(self, model: Model, mission_time: float | None, limits: Limits, progress: Progress | None) -> None:
        self.model, self.limits = model, limits
        nodes = min(limits.nodes, affordable_nodes())
        self.budget = self._whole_budget = Budget(
            nodes, time.monotonic() + limits.seconds, progress and paced(progress)
        )
        self.quantities = quantify(model, mission_time)
        self.logic, self.literals = compile_logic(model, self.quantities.probabilities, self.quantities.causes)
        self.events: dict[int, Chance] = {
            self.literals[name]: (p, 1 - p) for name, p in self.quantities.probabilities.items()
        }
        self.scratch = Scratch()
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
            coherent = self.logic.is_coherent(self._root(name))
            try:
                self.solve(name, self._turn(len(hard) - done).share(_EXACT_SHARE if coherent else 1))
            except LimitError as error:
                self._give_up(name, error)
        if self._unsolved:
            self.budget = self.budget.share(0.5)  # what is asked of the exact tops must leave time for bounds

    def bound_the_rest(self) -> None:
        if not self._unsolved:
            return
        from faulttree.engine.bounds import narrowed  # seldom needed
        from faulttree.engine.rough_bounds import RoughBounds

        rough, self.budget = RoughBounds(self.logic, self.events), self._whole_budget
        for done, name in enumerate(self._unsolved):
            lower, upper = rough.of(self._root(name))
            if name in self._solutions and self.budget.seconds_left > 0:
                turn = self._turn(len(self._unsolved) - done)
                lower, upper = narrowed(self._solutions[name], self.events, (lower, upper), turn)
            lower, upper = lower * (1 - _ROUNDING), min(upper * (1 + _ROUNDING), 1.0)
            self.tops[name] = Top(name, upper, exact=False, lower=lower, upper=upper)

    def exact_tops(self) -> list[tuple[Top, Solution]]:
        return [(top, self._solutions[name]) for name, top in self.tops.items() if top.exact]

    def which_limit(self, error: LimitError) -> str:
        if isinstance(error, TimeLimitError):
            message = _("It does not fit the time limit of %(seconds)s s, which --time-limit raises.")
            return message % {"seconds": f"{self.limits.seconds:g}"}
        if self.budget.nodes < self.limits.nodes:
            return _("It does not fit the %(nodes)s nodes for which there is memory.") % {"nodes": self.budget.nodes}
        message = _("It does not fit the limit of %(nodes)s nodes, which --node-limit raises.")
        return message % {"nodes": self.limits.nodes}

    def _root(self, name: str) -> int:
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
        self.tops[name] = Top(name, probability_of(solution.root, solution.chances(self.events)))
        return solution

    def _give_up(self, name: str, error: LimitError) -> None:
        if not self.logic.is_coherent(self._root(name)):
            message = _("“%(name)s” has no result: bounds cannot be given for a tree with NOT or XOR.")
            raise LimitError(f"{message % {'name': name}} {self.which_limit(error)}") from None
        message = _("“%(name)s” is not exact: the probability given is an upper bound, and nothing else is worked out.")
        self.warnings.append(Remark("inexact", f"{message % {'name': name}} {self.which_limit(error)}"))
        self._unsolved.append(name)
