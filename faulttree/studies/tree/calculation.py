"""All that a run of a mission's tree gives."""

from collections import ChainMap
from collections.abc import Mapping
from dataclasses import replace
from functools import partial
from typing import Any

import numpy as np

from assessments.method import Scheme
from faulttree.engine import extras
from faulttree.engine.limits import LimitError, Limits, Progress, TimeLimitError, TooManyCutSetsError
from faulttree.engine.problems import ModelError, Remark
from faulttree.engine.run import Run
from faulttree.engine.single_points import single_points
from faulttree.engine.what_if import top_probabilities
from faulttree.studies.figures import Figures
from faulttree.studies.options import Options
from faulttree.studies.tree import variants
from faulttree.studies.tree.compiling import CompiledTree
from faulttree.studies.tree.draws import software_draws
from topaas.i18n import gettext as _

MOST_ADVICE = 50
_SHARE = 0.6


class _Run(Run):
    def which_limit(self, error: LimitError) -> str:
        """Here the limits are the server's, not options of a command."""
        if isinstance(error, TooManyCutSetsError):
            return str(error)
        if isinstance(error, TimeLimitError):
            return _("It does not fit a run's time limit of %(seconds)s s.") % {"seconds": f"{self.limits.seconds:g}"}
        return _("It does not fit a run's memory limit.")


def calculate(
    tree: CompiledTree,
    options: Options,
    *,
    schemes: Mapping[int, Scheme],
    previous: Figures | None = None,
    limits: Limits,
    progress: Progress | None = None,
) -> dict[str, Any]:
    """What `topaas tree` gives, and `events` and `mission`. docs/results.md describes those."""
    run = _Run(tree.model, tree.document.mission_time, limits, progress, tree.source.formulas)
    run.find_exact_probabilities()
    extras.add_importance(run, wanted=True)
    if not tree.document.top:
        # One that is not exact may well be the likeliest.
        tree = replace(
            tree, top=max(tree.model.tops, key=lambda top: run.tops[top].probability if top in run.tops else 2)
        )
    _check_direction(run, tree)
    mission: dict[str, Any] = {"software_share": None, "without_software": None, "advice": None, "changes": None}
    if tree.top in run.tops:
        what = _("software's share and the ranking of changes")
        job = partial(_what_ifs, run, tree, schemes, previous)
        mission |= extras.within_limits(run, tree.top, "what_ifs", what, job) or {}
    further = tree.source.further_results(run, tree)
    # A dependent event is worked out for the mission time only, and would be too low after it.
    dependents = tree.source.dependent_events(tree, run.quantities.probabilities)
    if run.quantities.mission_time is not None and not dependents:
        extras.add_reliability(run, only=tree.top)
    # Any of these can use up all the time, so the first two get a share of what is left.
    rest = run.budget
    run.budget = rest.share(_SHARE)
    extras.add_cut_sets(run, options.cut_sets)
    run.budget = rest.share(_SHARE)
    gates = extras.gate_probabilities(run)
    run.budget = rest
    draws = _with_dependents(run, tree, software_draws(tree, options.samples, options.seed))
    extras.add_uncertainty(run, options.samples, options.seed, draws)
    run.bound_the_rest()
    top, probabilities, scale = run.tops[tree.top], run.quantities.probabilities, tree.source.scale
    alone = [name for name in single_points(run.logic, run.literals, tree.top, probabilities) if probabilities[name]]
    mission |= {"top": top.name, "probability": scale * top.probability, "exact": top.exact, "scale": scale}
    mission["single_points"] = sorted(alone, key=lambda name: -probabilities[name])
    mission["formulas"] = run.formulas
    return run.analysis(gates).as_data() | {"events": probabilities, "mission": mission, **further}


def figures_of(tree: CompiledTree, limits: Limits) -> dict[str, Any]:
    """Only the mission's figure and its risk. Raises LimitError if it is not exact, and ModelError as a run would."""
    run = _Run(tree.model, tree.document.mission_time, limits, None, tree.source.formulas)
    tops = [tree.top] if tree.document.top else tree.model.tops
    for top in tops:
        run.solve(top, run.budget)
    tree = replace(tree, top=max(tops, key=lambda top: run.tops[top].probability))
    if not run.logic.is_coherent(run.literals[tree.top]):
        extras.add_importance(run, wanted=True)
        _check_direction(run, tree)
    return {
        "probability": tree.source.scale * run.tops[tree.top].probability,
        "per_year": tree.source.per_year,
        "risk": tree.source.risk(run, tree),
    }


def _check_direction(run: Run, tree: CompiledTree) -> None:
    """Under NOT or XOR, a figure that errs on the high side can make the mission look better."""
    measures = (run.tops[tree.top].importance if tree.top in run.tops else None) or {}
    for (tasks, cause), name in tree.software.names.items():
        if cause == "decision_logic" and len(tasks) == 1 and name in measures:
            task = tree.figures.tasks[tasks[0]]
            if measures[name].birnbaum >= -1e-9 * run.tops[tree.top].probability:
                continue
            message = _(
                "The mission looks better the more often “%(task)s” fails, because of a NOT or XOR above it. "
                "A cautious figure for that task is therefore too optimistic here."
            )
            remark = Remark("software_negated", message % {"task": task})
            if task.decision_logic == 1:
                raise ModelError([remark, Remark("counts_as_one", _("It counts as 1, so no result is given."))])
            run.warnings.append(remark)


def _with_dependents(run: Run, tree: CompiledTree, changed: dict[str, Any]) -> dict[str, Any]:
    if not changed:
        return changed
    dependents = tree.source.dependent_events(tree, ChainMap(changed, run.quantities.probabilities))
    # Among draws, one that no draw bears on is a single number, and stays as it is.
    shape = np.shape(next(iter(changed.values())))
    return changed | {name: value for name, value in dependents.items() if np.shape(value) == shape}


def _what_ifs(run: Run, tree: CompiledTree, schemes: Mapping[int, Scheme], previous: Figures | None) -> dict[str, Any]:
    top, solution = next(pair for pair in run.exact_tops() if pair[0].name == tree.top)
    scale = tree.source.scale

    def outcomes(cases: list[variants.Variant]) -> list[dict[str, Any]]:
        found = top_probabilities(run, solution, [_with_dependents(run, tree, case.probabilities) for case in cases])
        return [{**case.about, "probability": scale * value} for case, value in zip(cases, found, strict=True)]

    (without,) = top_probabilities(run, solution, [_with_dependents(run, tree, variants.without_software(tree))])
    return {
        "without_software": scale * without,
        "software_share": 1 - without / top.probability if top.probability else 0.0,
        "advice": _ranked(outcomes(variants.answer_changes(tree, schemes)), scale * top.probability),
        "changes": outcomes(variants.figures_put_back(tree, previous)) if previous else [],
    }


def _ranked(changes: list[dict[str, Any]], now: float) -> list[dict[str, Any]]:
    """For each factor of each task its best option, and of equally good ones the least demanding."""
    best: dict[tuple[int, int], dict[str, Any]] = {}
    # Rounded, so that noise in the last digits neither ranks nor counts as a gain.
    for change in sorted(changes, key=lambda change: (float(f"{change['probability']:.9e}"), change["gain"])):
        if change["probability"] < now * (1 - 1e-9):
            best.setdefault((change["task"], change["factor"]), change)
    return list(best.values())[:MOST_ADVICE]
