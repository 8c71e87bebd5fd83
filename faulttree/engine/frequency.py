"""How often a top fails, and for how long (IEC 61078)."""

import math
from collections.abc import Mapping
from dataclasses import replace

from faulttree.engine.elements import Component
from faulttree.engine.importance import importances
from faulttree.engine.problems import Remark
from faulttree.engine.results import Importance, Obstacle, Top
from faulttree.engine.run import Run
from faulttree.engine.solving import Solution
from topaas.i18n import gettext as _


def with_frequency(run: Run, top: Top, solution: Solution, importance: Mapping[str, Importance]) -> Top:
    """ω = Σ Birnbaum · availability · λ, and the mean downtime is unavailability / ω. The top is coherent."""
    quantities = run.quantities
    rates, probabilities = quantities.failure_rates, quantities.probabilities
    critical = [name for name, measures in importance.items() if measures.birnbaum > 0]
    rated = [name for name in critical if name in rates]
    unrated = [name for name in critical if name not in rates and 0 < probabilities[name] < 1]
    # To first order a component is always there to fail; 1 − λθ would be below its true availability.
    frequency = math.fsum(
        importance[name].birnbaum * (1 - probabilities[name] if run.formulas == "default" else 1) * rates[name]
        for name in rated
    )
    if unrated:
        starting = _able_to_start(run, solution, rated, unrated)
        if starting or not frequency:
            return replace(top, no_frequency=Obstacle("no_rate", tuple(starting or unrated)))
        return replace(top, frequency_at_least=frequency, no_frequency=Obstacle("enablers", tuple(unrated)))
    if not frequency and top.probability:  # it never fails again, because it never works
        certain = tuple(name for name in importance if probabilities[name] == 1)
        return replace(top, no_frequency=Obstacle("always_failed", certain))
    if any(_has_outages(run.components[name]) for name in critical if name in run.components):
        message = _(
            "The frequency of “%(name)s” counts failures only, not outages for tests or planned maintenance. "
            "With those it is higher, and the mean downtime shorter."
        )
        run.warnings.append(Remark("frequency_without_tests", message % {"name": top.name}))
    if lasting := tuple(name for name in rated if name not in quantities.repairable):
        return replace(top, frequency=frequency, no_downtime=Obstacle("not_repaired", lasting))
    if not frequency:
        return replace(top, frequency=frequency)
    return replace(
        top, frequency=frequency, mean_time_between_failures=1 / frequency, mean_downtime=top.probability / frequency
    )


def _able_to_start(run: Run, solution: Solution, rated: list[str], unrated: list[str]) -> list[str]:
    """Those that can fail the top while every rated event works."""
    events = run.events | {run.literals[name]: (0.0, 1.0) for name in rated}
    alone = importances(solution, events, {name: run.literals[name] for name in unrated}, run.budget)
    return [name for name in unrated if alone[name].birnbaum > 0]


def _has_outages(component: Component) -> bool:
    return bool(component.test_duration or component.planned_downtime)
