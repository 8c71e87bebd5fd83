"""All that an analysis gives beyond the probabilities. What does not fit the limits is left out, with a warning."""

from collections.abc import Callable, Mapping
from dataclasses import replace
from functools import partial
from typing import TypeVar

import numpy as np
from numpy.typing import NDArray

from faulttree.engine.cut_sets import cut_sets
from faulttree.engine.diagram import Chance
from faulttree.engine.frequency import with_frequency
from faulttree.engine.importance import importances
from faulttree.engine.limits import LimitError
from faulttree.engine.ordering import reachable
from faulttree.engine.problems import Remark
from faulttree.engine.reliability import with_reliability
from faulttree.engine.results import Obstacle, Top
from faulttree.engine.run import Run
from faulttree.engine.solving import Solution, probability_of
from faulttree.engine.uncertainty import uncertainty
from topaas.i18n import gettext as _

T = TypeVar("T")


def add_importance(run: Run, *, wanted: bool) -> None:
    """The failure frequency follows from it, so that comes along wherever an event has a failure rate."""
    rates = run.quantities.failure_rates
    if not wanted and not rates:
        return
    code, what = ("importance", _("importance")) if wanted else ("frequency", _("the failure frequency"))

    def job(top: Top, solution: Solution) -> Top:
        events = {name: run.literals[name] for name in _events_under(run, top.name)}
        rated = not rates.keys().isdisjoint(events)
        if rated and not run.logic.is_coherent(solution.root):
            top, rated = replace(top, no_frequency=Obstacle("not_coherent")), False
        if not wanted and not rated:
            return top
        if solution.pair_sum:
            found = solution.pair_sum.importances(events, run.budget)
        else:
            found = importances(solution, run.events, events, run.budget)
        top = replace(top, importance=found) if wanted else top
        return with_frequency(run, top, solution, found) if rated else top

    for top, solution in run.exact_tops():
        run.tops[top.name] = within_limits(run, top.name, code, what, partial(job, top, solution)) or top


def add_reliability(run: Run, only: str = "") -> None:
    for top, solution in run.exact_tops():
        if only in ("", top.name):
            job = partial(with_reliability, run, top, solution)
            run.tops[top.name] = within_limits(run, top.name, "reliability", _("reliability over time"), job) or top


def add_uncertainty(run: Run, samples: int, seed: int, given: Mapping[str, NDArray[np.float64]] | None = None) -> None:
    """`given` has the draws of events whose uncertainty is not in the model."""
    from faulttree.engine.sampling import draw  # numpy.random is slow to load

    draws = draw(run.model, run.quantities.mission_time, samples=samples, seed=seed, known=run.quantities)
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
        if solution.pair_sum:
            job = partial(solution.pair_sum.cut_sets, listed)
        run.tops[top.name] = replace(top, cut_sets=within_limits(run, top.name, "cut_sets", _("cut sets"), job))


def gate_chances(run: Run) -> dict[int, Chance]:
    """Raises LimitError. What is found stays in the run, so asking again costs nothing."""
    observed = {abs(run.literals[gate.name]) for gate in run.model.gates}
    for number in sorted(observed, reverse=True):
        if number not in run.gate_chances:
            solution = Solution(run.logic, number, run.scratch, observed)
            solution.solve(run.budget)
            run.gate_chances |= solution.chances(run.events)
    return run.gate_chances


def gate_probabilities(run: Run) -> dict[str, float] | None:
    """From the logic as it was written, since simplifying dissolves gates."""
    literals = {gate.name: run.literals[gate.name] for gate in run.model.gates}

    def job() -> dict[str, float]:
        chances = gate_chances(run)
        return {name: probability_of(literal, chances) for name, literal in literals.items()}

    def sums() -> dict[str, float]:
        return {name: run.probability_of(literal) for name, literal in literals.items()}

    what = _("the probability of every gate")
    return within_limits(run, ", ".join(run.model.tops), "gates", what, sums if run.formulas == "pairs" else job)


def within_limits(run: Run, name: str, code: str, what: str, job: Callable[[], T]) -> T | None:
    try:
        return run.budget.run(f"{name}: {what}", job)
    except LimitError as error:
        message = _("Left out for “%(name)s”: %(what)s.") % {"name": name, "what": what}
        run.warnings.append(Remark(f"no_{code}", f"{message} {run.which_limit(error)}"))
        return None


def _events_under(run: Run, top: str) -> list[str]:
    """As written: also those that a house event or redundant logic makes irrelevant."""
    names = reachable([top], lambda user: run.model.inputs.get(user) or run.quantities.causes.get(user, ()))
    return sorted((name for name in names if name in run.quantities.probabilities), key=run.literals.__getitem__)
