"""Analyse a model: the probabilities first, then whatever else was asked for in the time that is left."""

from faulttree.engine.formulas import FORMULAS, Formulas
from faulttree.engine.limits import Limits, Progress
from faulttree.engine.model import Model
from faulttree.engine.results import Analysis
from faulttree.engine.run import Run
from topaas.errors import TopaasError
from topaas.i18n import gettext as _


def analyse(
    model: Model,
    *,
    mission_time: float | None = None,
    cut_sets: int | None = None,
    importance: bool = False,
    gates: bool = False,
    samples: int = 0,
    seed: int = 0,
    formulas: Formulas = "default",
    reliability: bool = False,
    limits: Limits | None = None,
    progress: Progress | None = None,
) -> Analysis:
    """`cut_sets` is how many to list; 0 only counts them. `progress` is told, a few times a second, what is under way.

    Raises ModelError for a bad figure, and LimitError if a top that is not coherent does not fit the limits.
    With the formulas for pairs that holds for any top.
    """
    if (cut_sets or 0) < 0 or seed < 0 or samples < 0 or samples == 1:
        raise TopaasError(_("The number of cut sets and the seed cannot be negative, and samples start at 2."))
    if formulas not in FORMULAS:
        raise TopaasError(_("Choose one of: %(choices)s.") % {"choices": ", ".join(FORMULAS)})
    run = Run(model, mission_time, limits or Limits(), progress, formulas)
    run.find_exact_probabilities()
    of_gates = None
    if importance or run.quantities.failure_rates or samples or gates or reliability or cut_sets is not None:
        # Loaded only when needed: on most trees, starting takes longer than the analysis.
        from faulttree.engine import extras

        extras.add_importance(run, wanted=importance)
        if reliability:
            extras.add_reliability(run)
        if samples:
            extras.add_uncertainty(run, samples, seed)
        if gates:
            of_gates = extras.gate_probabilities(run)
        # Last, since these are the likeliest to use up the time.
        if cut_sets is not None:
            extras.add_cut_sets(run, cut_sets)
    run.bound_the_rest()
    return run.analysis(of_gates)
