"""Analyse a model: the probabilities first, then whatever else was asked for in the time that is left."""

import math
import time
from collections.abc import Callable, Mapping
from contextlib import suppress
from dataclasses import replace
from functools import partial
from typing import TypeVar

from faulttree.engine.bounds import bounds
from faulttree.engine.cut_sets import cut_sets as find_cut_sets
from faulttree.engine.diagram import Chance
from faulttree.engine.importance import importances
from faulttree.engine.limits import Budget, LimitError, Limits, Progress, TimeLimitError
from faulttree.engine.logic import compile_logic
from faulttree.engine.model import Model
from faulttree.engine.problems import Remark
from faulttree.engine.quantities import quantify
from faulttree.engine.results import Analysis, Importance, Top
from faulttree.engine.sampling import draw
from faulttree.engine.simplify import simplify
from faulttree.engine.solving import Solution, chance_of
from faulttree.engine.uncertainty import uncertainty
from topaas.errors import TopaasError
from topaas.i18n import gettext as _

T = TypeVar("T")

_EXACT_SHARE = 0.6
"""Of a coherent top's time, what goes to the exact attempt. The rest is kept for bounds."""
_QUICK_NODES = 1_000_000


def analyse(
    model: Model,
    *,
    mission_time: float | None = None,
    cut_sets: int | None = None,
    importance: bool = False,
    gates: bool = False,
    samples: int = 0,
    seed: int = 0,
    limits: Limits | None = None,
    progress: Progress | None = None,
) -> Analysis:
    """`cut_sets` is how many to list; 0 only counts them. `progress` is told, a few times a second, what is under way.

    Raises ModelError for a bad figure, and LimitError if a top that is not coherent does not fit the limits.
    """
    if (cut_sets or 0) < 0 or seed < 0 or samples < 0 or samples == 1:
        raise TopaasError(_("The number of cut sets and the seed cannot be negative, and samples start at 2."))
    run = _Run(model, mission_time, limits or Limits(), progress)
    draws = draw(model, mission_time, samples=samples, seed=seed) if samples else None
    tops = run.probabilities()
    for name, top in tops.items():
        if not top.exact:
            continue
        solution = run.solutions[name]
        top = run.with_importance(top, wanted=importance)
        if cut_sets is not None:
            probabilities = {event: true for event, (true, _false) in run.events.items()}
            job = partial(find_cut_sets, solution, probabilities, cut_sets, run.budget)
            top = replace(top, cut_sets=run.extra(name, "cut_sets", _("cut sets"), job))
        if draws:
            drawn = {run.literals[event]: values for event, values in draws.probabilities.items()}
            sampling = partial(uncertainty, solution, run.events, drawn, samples=samples, seed=seed, budget=run.budget)
            top = replace(top, uncertainty=run.extra(name, "uncertainty", _("uncertainty"), sampling))
        tops[name] = top
    of_gates = run.extra(", ".join(tops), "gates", _("the probability of every gate"), run.gates) if gates else None
    warnings = (*model.warnings, *run.quantities.warnings, *(draws.warnings if draws else ()), *run.warnings)
    return Analysis(tuple(tops.values()), of_gates, run.quantities.mission_time, warnings)


class _Run:
    def __init__(self, model: Model, mission_time: float | None, limits: Limits, progress: Progress | None) -> None:
        self.model, self.limits = model, limits
        self.budget = Budget(limits.nodes, time.monotonic() + limits.seconds, progress)
        self.quantities = quantify(model, mission_time)
        self.logic, self.literals = compile_logic(model, self.quantities.probabilities, self.quantities.causes)
        self.events: dict[int, Chance] = {
            self.literals[name]: (p, 1 - p) for name, p in self.quantities.probabilities.items()
        }
        self.solutions = {name: Solution(self.logic, simplify(self.logic, self.literals[name])) for name in model.tops}
        self.warnings: list[Remark] = []

    def probabilities(self) -> dict[str, Top]:
        """With several tops the easy ones go first, so that a hard one does not take their time."""
        tops = {}
        quick = self.budget.share(_EXACT_SHARE, _QUICK_NODES)
        for name in self.solutions if len(self.solutions) > 1 else ():
            with suppress(LimitError):
                tops[name] = self._exact(name, quick)
        hard = [name for name in self.solutions if name not in tops]
        for done, name in enumerate(hard):
            tops[name] = self._exact_or_bounded(name, self.budget.share(1 / (len(hard) - done)))
        return {name: tops[name] for name in self.solutions}

    def with_importance(self, top: Top, *, wanted: bool) -> Top:
        """The failure frequency comes with it, where every event has a failure rate."""
        solution, rates = self.solutions[top.name], self.quantities.failure_rates
        if not wanted and not rates:
            return top
        used = self._events_under(top.name)
        rated = bool(used) and all(name in rates for name in used) and self.logic.is_coherent(solution.root)
        job = partial(importances, solution, solution.chances(self.events), self.budget)
        found = self.extra(top.name, "importance", _("importance"), job) if wanted or rated else None
        if found is None:
            return top
        by_name = {name: found[self.literals[name]] for name in used}
        top = replace(top, importance=by_name if wanted else None)
        return self._with_frequency(top, by_name) if rated else top

    def gates(self) -> dict[str, float]:
        """From the logic as it was written, since simplifying dissolves gates."""
        literals = {gate.name: self.literals[gate.name] for gate in self.model.gates}
        observed = {abs(literal) for literal in literals.values()}
        chances: dict[int, Chance] = {}
        for literal in sorted(literals.values(), key=abs, reverse=True):
            if abs(literal) not in chances:
                solution = Solution(self.logic, literal, observed)
                solution.solve(self.budget)
                chances |= solution.chances(self.events)
        return {name: min(float(chance_of(literal, chances)[0]), 1.0) for name, literal in literals.items()}

    def extra(self, name: str, code: str, what: str, job: Callable[[], T]) -> T | None:
        """Something beyond the probability. If it does not fit, it is left out with a warning."""
        try:
            return self.budget.run(f"{name}: {what}", job)
        except LimitError as error:
            message = _("Left out for “%(name)s”: %(what)s.") % {"name": name, "what": what}
            self.warnings.append(Remark(f"no_{code}", f"{message} {self._which_limit(error)}"))
            return None

    def _exact(self, name: str, budget: Budget) -> Top:
        solution = self.solutions[name]
        budget.run(_("%(name)s: building the decision diagram") % {"name": name}, partial(solution.solve, budget))
        return Top(name, min(float(chance_of(solution.root, solution.chances(self.events))[0]), 1.0))

    def _exact_or_bounded(self, name: str, budget: Budget) -> Top:
        solution = self.solutions[name]
        coherent = self.logic.is_coherent(solution.root)
        try:
            return self._exact(name, budget.share(_EXACT_SHARE if coherent else 1))
        except LimitError as error:
            cause = self._which_limit(error)
        if not coherent:
            message = _("“%(name)s” has no result: bounds cannot be given for a tree with NOT or XOR.")
            raise LimitError(f"{message % {'name': name}} {cause}")
        lower, upper = bounds(solution, self.events, budget)
        message = _("“%(name)s” is not exact: the probability given is an upper bound, and nothing else is worked out.")
        self.warnings.append(Remark("inexact", f"{message % {'name': name}} {cause}"))
        return Top(name, upper, exact=False, lower=lower, upper=upper)

    def _which_limit(self, error: LimitError) -> str:
        if isinstance(error, TimeLimitError):
            message = _("It does not fit the time limit of %(seconds)s s, which --time-limit raises.")
            return message % {"seconds": f"{self.limits.seconds:g}"}
        return _("It does not fit the limit of %(nodes)s nodes, which --node-limit raises.") % {
            "nodes": self.limits.nodes
        }

    def _events_under(self, top: str) -> list[str]:
        """As written: also those that a house event or redundant logic makes irrelevant."""
        uses: Mapping[str, tuple[str, ...] | list[str]] = {**self.model.inputs, **self.quantities.causes}
        seen, stack = {top}, [top]
        while stack:
            fresh = [name for name in uses.get(stack.pop(), ()) if name not in seen]
            seen.update(fresh)
            stack += fresh
        return [name for name in self.quantities.probabilities if name in seen]

    def _with_frequency(self, top: Top, importance: Mapping[str, Importance]) -> Top:
        """IEC 61078: ω = Σ Birnbaum · availability · λ, and the mean downtime is unavailability / ω."""
        quantities = self.quantities
        frequency = math.fsum(
            measures.birnbaum * (1 - quantities.probabilities[name]) * quantities.failure_rates[name]
            for name, measures in importance.items()
        )
        repaired = frequency > 0 and quantities.repairable.issuperset(importance)
        return replace(top, frequency=frequency, mean_downtime=top.probability / frequency if repaired else None)
