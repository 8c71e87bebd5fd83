"""All that an analysis gives beyond the probabilities. What does not fit the limits is left out, with a warning."""

import math
from collections.abc import Callable, Mapping
from dataclasses import replace
from functools import partial
from typing import TypeVar

import numpy as np
from numpy.typing import NDArray

from faulttree.engine.cut_sets import cut_sets
from faulttree.engine.diagram import Chance
from faulttree.engine.importance import importances
from faulttree.engine.limits import LimitError
from faulttree.engine.problems import Remark
from faulttree.engine.quantities import Quantities
from faulttree.engine.results import Importance, Top
from faulttree.engine.run import Run
from faulttree.engine.solving import Solution, probability_of
from faulttree.engine.uncertainty import uncertainty
from topaas.i18n import gettext as _

T = TypeVar("T")


def add_importance(run: Run, *, wanted: bool) -> None:
    """The failure frequency follows from it, so that comes along wherever every event has a failure rate."""
    rates = run.quantities.failure_rates
    if not wanted and not rates:
        return
    tested = {event.name for event in run.model.basic_events if getattr(event.probability, "test_duration", None)}
    code, what = ("importance", _("importance")) if wanted else ("frequency", _("the failure frequency"))
    for top, solution in run.exact_tops():
        events = {name: run.literals[name] for name in _events_under(run, top.name)}
        rated = bool(events) and events.keys() <= rates.keys() and run.logic.is_coherent(solution.root)
        if not wanted and not rated:
            continue
        found = within_limits(run, top.name, code, what, partial(importances, solution, run.events, events, run.budget))
        if found is None:
            continue
        if wanted:
            top = replace(top, importance=found)
        if rated:
            top = _with_frequency(top, found, run.quantities)
        if rated and not tested.isdisjoint(events):
            message = _(
                "The frequency of “%(name)s” counts failures only, not outages for tests. "
                "With those it is higher, and the mean downtime shorter."
            )
            run.warnings.append(Remark("frequency_without_tests", message % {"name": top.name}))
        run.tops[top.name] = top


def add_uncertainty(run: Run, samples: int, seed: int, given: Mapping[str, NDArray[np.float64]] | None = None) -> None:
    """`given` has the draws of events whose uncertainty is not in the model."""
    from faulttree.engine.sampling import draw  # numpy.random is slow to load

    draws = draw(run.model, run.quantities.mission_time, samples=samples, seed=seed)
    run.warnings += draws.warnings
    drawn = {run.literals[name]: values for name, values in {**draws.probabilities, **(given or {})}.items()}
    for top, solution in run.exact_tops():
        job = partial(uncertainty, solution, run.events, drawn, samples=samples, seed=seed, budget=run.budget)
        run.tops[top.name] = replace(
            top, uncertainty=within_limits(run, top.name, "uncertainty", _("uncertainty"), job)
        )


def add_cut_sets(run: Run, listed: int) -> None:
    for top, solution in run.exact_tops():
        probabilities = {event: run.events[event][0] for event in solution.events}
        job = partial(cut_sets, solution, probabilities, listed, run.budget)
        run.tops[top.name] = replace(top, cut_sets=within_limits(run, top.name, "cut_sets", _("cut sets"), job))


def gate_probabilities(run: Run) -> dict[str, float] | None:
    """From the logic as it was written, since simplifying dissolves gates."""
    literals = {gate.name: run.literals[gate.name] for gate in run.model.gates}

    def job() -> dict[str, float]:
        observed = {abs(literal) for literal in literals.values()}
        chances: dict[int, Chance] = {}
        for number in sorted(observed, reverse=True):
            if number not in chances:
                solution = Solution(run.logic, number, run.scratch, observed)
                solution.solve(run.budget)
                chances |= solution.chances(run.events)
        return {name: probability_of(literal, chances) for name, literal in literals.items()}

    return within_limits(run, ", ".join(run.model.tops), "gates", _("the probability of every gate"), job)


def within_limits(run: Run, name: str, code: str, what: str, job: Callable[[], T]) -> T | None:
    try:
        return run.budget.run(f"{name}: {what}", job)
    except LimitError as error:
        message = _("Left out for “%(name)s”: %(what)s.") % {"name": name, "what": what}
        run.warnings.append(Remark(f"no_{code}", f"{message} {run.which_limit(error)}"))
        return None


def _events_under(run: Run, top: str) -> list[str]:
    """As written: also those that a house event or redundant logic makes irrelevant."""
    seen, stack = {top}, [top]
    while stack:
        user = stack.pop()
        fresh = [name for name in run.model.inputs.get(user) or run.quantities.causes.get(user, ()) if name not in seen]
        seen.update(fresh)
        stack += fresh
    return sorted((name for name in seen if name in run.quantities.probabilities), key=run.literals.__getitem__)


def _with_frequency(top: Top, importance: Mapping[str, Importance], quantities: Quantities) -> Top:
    """IEC 61078: ω = Σ Birnbaum · availability · λ, and the mean downtime is unavailability / ω."""
    frequency = math.fsum(
        measures.birnbaum * (1 - quantities.probabilities[name]) * quantities.failure_rates[name]
        for name, measures in importance.items()
    )
    repaired = frequency > 0 and quantities.repairable.issuperset(importance)
    return replace(top, frequency=frequency, mean_downtime=top.probability / frequency if repaired else None)
