"""One analysis under way, and the probabilities of its tops."""

import time
from contextlib import suppress
from functools import partial

from faulttree.engine.diagram import Chance
from faulttree.engine.limits import Budget, LimitError, Limits, Progress, TimeLimitError
from faulttree.engine.logic import compile_logic
from faulttree.engine.model import Model
from faulttree.engine.problems import Remark
from faulttree.engine.quantities import quantify
from faulttree.engine.results import Top
from faulttree.engine.simplify import simplify
from faulttree.engine.solving import Solution, probability_of
from topaas.i18n import gettext as _

_EXACT_SHARE = 0.6
"""Of a coherent top's time, what goes to the exact attempt. The rest is kept for bounds."""
_QUICK_NODES = 1_000_000


class Run:
    def __init__(self, model: Model, mission_time: float | None, limits: Limits, progress: Progress | None) -> None:
        self.model, self.limits = model, limits
        self.budget = Budget(limits.nodes, time.monotonic() + limits.seconds, progress)
        self.quantities = quantify(model, mission_time)
        self.logic, self.literals = compile_logic(model, self.quantities.probabilities, self.quantities.causes)
        self.events: dict[int, Chance] = {
            self.literals[name]: (p, 1 - p) for name, p in self.quantities.probabilities.items()
        }
        self.solutions: dict[str, Solution] = {}
        self.tops: dict[str, Top] = {}
        self.warnings = [*model.warnings, *self.quantities.warnings]

    def find_probabilities(self) -> None:
        """With several tops the easy ones go first, so that a hard one does not take their time."""
        quick = self.budget.share(_EXACT_SHARE, _QUICK_NODES)
        for name in self.model.tops:
            root = self.literals[name]
            self.solutions[name] = Solution(
                self.logic, simplify(self.logic, root) if self.budget.seconds_left > 0 else root
            )
            if len(self.model.tops) > 1:
                with suppress(LimitError):
                    self.tops[name] = self._exact(name, quick)
        hard = [name for name in self.model.tops if name not in self.tops]
        for done, name in enumerate(hard):
            self.tops[name] = self._exact_or_bounded(name, self.budget.share(1 / (len(hard) - done)))

    def exact_tops(self) -> list[tuple[Top, Solution]]:
        return [(top, self.solutions[name]) for name, top in self.tops.items() if top.exact]

    def which_limit(self, error: LimitError) -> str:
        if isinstance(error, TimeLimitError):
            message = _("It does not fit the time limit of %(seconds)s s, which --time-limit raises.")
            return message % {"seconds": f"{self.limits.seconds:g}"}
        return _("It does not fit the limit of %(nodes)s nodes, which --node-limit raises.") % {
            "nodes": self.limits.nodes
        }

    def _exact(self, name: str, budget: Budget) -> Top:
        solution = self.solutions[name]
        budget.run(_("%(name)s: building the decision diagram") % {"name": name}, partial(solution.solve, budget))
        return Top(name, probability_of(solution.root, solution.chances(self.events)))

    def _exact_or_bounded(self, name: str, budget: Budget) -> Top:
        solution = self.solutions[name]
        coherent = self.logic.is_coherent(solution.root)
        try:
            return self._exact(name, budget.share(_EXACT_SHARE if coherent else 1))
        except LimitError as error:
            cause = self.which_limit(error)
        if not coherent:
            message = _("“%(name)s” has no result: bounds cannot be given for a tree with NOT or XOR.")
            raise LimitError(f"{message % {'name': name}} {cause}")
        from faulttree.engine.bounds import bounds  # seldom needed

        lower, upper = bounds(solution, self.events, budget)
        message = _("“%(name)s” is not exact: the probability given is an upper bound, and nothing else is worked out.")
        self.warnings.append(Remark("inexact", f"{message % {'name': name}} {cause}"))
        return Top(name, upper, exact=False, lower=lower, upper=upper)
