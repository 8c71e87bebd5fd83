"""Each sequence and outcome, exactly, and the risk. What did not fit the limits is None, as is any sum of it."""

import math
from collections.abc import Iterable, Mapping
from dataclasses import replace
from typing import Any

from faulttree.engine import extras
from faulttree.engine.problems import ModelError, Remark
from faulttree.engine.run import Run
from faulttree.engine.what_if import top_probabilities
from faulttree.studies.event_tree.document import EventTree
from faulttree.studies.event_tree.equivalent import equivalent_of
from faulttree.studies.event_tree.forks import walk
from faulttree.studies.naming import listed
from faulttree.studies.tree.compiling import CompiledTree
from topaas.i18n import gettext as _
from topaas.notation import format_amount

_SHARE = 0.6


def sequence_results(tree: EventTree, run: Run, compiled: CompiledTree) -> dict[str, Any]:
    suspects = _suspects(compiled)
    found = _solve(tree, run, compiled, [{}, *(_faultless(compiled, tasks) for tasks in suspects)])
    results = summed(tree, {name: values[0] for name, values in found.items()})
    if len(found) == len(tree.sequences):
        for index, tasks in enumerate(suspects, 1):
            other = summed(tree, {name: values[index] for name, values in found.items()})
            run.warnings += _flattered(compiled, tasks, results, other)
    return results


def summed(tree: EventTree, probabilities: Mapping[str, float]) -> dict[str, Any]:
    """From the figures of the sequences that have one."""
    sequences = [
        {"name": one.name, "outcome": one.outcome, **_figures(tree, one.outcome, probabilities.get(one.name))}
        for one, _steps in walk(tree.root)
    ]
    shares: dict[str, list[float | None]] = {}
    for sequence in tree.sequences:
        shares.setdefault(sequence.outcome, []).append(probabilities.get(sequence.name))
    outcomes = [
        {"name": one.name, "unwanted": one.is_unwanted, **_figures(tree, one.name, _total(shares[one.name]))}
        for one in tree.outcomes
        if one.name in shares
    ]
    risks = [outcome["risk"] for outcome in outcomes if outcome["damage"] is not None]
    return {
        "per_year": tree.frequency is not None,
        "total": _total(sequence["probability"] for sequence in sequences),
        "risk": _total(risks) if risks else None,
        "sequences": sequences,
        "outcomes": outcomes,
    }


def _figures(tree: EventTree, outcome: str, probability: float | None) -> dict[str, Any]:
    damage = tree.outcome_named[outcome].damage if outcome else None
    risk = None if damage is None or probability is None else probability * damage
    return {"probability": probability, "damage": damage, "risk": risk}


def _total(values: Iterable[float | None]) -> float | None:
    values = list(values)
    return None if None in values else math.fsum(value for value in values if value)


def _solve(
    tree: EventTree, run: Run, compiled: CompiledTree, variants: list[dict[str, float]]
) -> dict[str, list[float]]:
    found: dict[str, list[float]] = {}
    equivalent, whole = equivalent_of(compiled), run.budget
    run.budget = budget = whole.share(_SHARE)

    def job() -> None:
        for sequence, steps in walk(tree.root):
            budget.check()
            literals = (run.literals[name] * (1 if occurs else -1) for name, occurs in equivalent.conditions(steps))
            solution = run.solution_of(run.logic.all_of(literals), budget)
            found[sequence.name] = [tree.scale * value for value in top_probabilities(run, solution, variants)]

    extras.within_limits(
        run, tree.initiator or compiled.top, "sequences", _("some sequences, and the sums of those"), job
    )
    run.budget = whole
    return dict(found)  # a job that ran out of time may still add to it


def _suspects(compiled: CompiledTree) -> list[tuple[int, ...]]:
    """Each task; and together those that count as 1, since one of these can hide what another does."""
    certain = tuple(task for task in compiled.tasks if compiled.figures.tasks[task].decision_logic == 1)
    return [*((task,) for task in compiled.tasks), *([certain] if len(certain) > 1 else [])]


def _faultless(compiled: CompiledTree, tasks: tuple[int, ...]) -> dict[str, float]:
    figures = dict(compiled.figures.tasks)
    figures |= {task: replace(figures[task], decision_logic=0.0) for task in tasks}
    return {name: p for task in tasks for name, p in compiled.software.point_values(task, figures).items()}


def _flattered(
    compiled: CompiledTree, tasks: tuple[int, ...], now: dict[str, Any], faultless: dict[str, Any]
) -> list[Remark]:
    """A task's figure errs on the high side, which is only cautious where its failure makes things worse."""
    figures = [compiled.figures.tasks[task] for task in tasks]
    names, remarks = listed([str(figure) for figure in figures]), []
    if now["risk"] is not None and faultless["risk"] > now["risk"] * (1 + 1e-9):
        message = _(
            "The risk looks lower the more often %(tasks)s fails, so a cautious figure for that software is too "
            "optimistic here. With faultless decision logic the risk is %(risk)s, not %(now)s."
        )
        risks = {"risk": format_amount(faultless["risk"]), "now": format_amount(now["risk"])}
        remarks.append(Remark("risk_flattered", message % {"tasks": names, **risks}))
    if figures[0].decision_logic == 1 and _unwanted(faultless) > _unwanted(now) * (1 + 1e-9):
        message = _("With %(tasks)s counting as 1, the mission looks better than it may be. So no result is given.")
        raise ModelError([Remark("counts_as_one", message % {"tasks": names})])
    hidden = [
        one["name"]
        for one, other in zip(now["outcomes"], faultless["outcomes"], strict=True)
        if (one["unwanted"] or one["damage"]) and other["probability"] > one["probability"] * (1 + 1e-9)
    ]
    if hidden and figures[0].decision_logic == 1:
        message = _("With %(tasks)s counting as 1, these outcomes look less likely than they may be: %(names)s.")
        remarks.append(Remark("outcome_hidden", message % {"tasks": names, "names": listed(hidden)}))
    return remarks


def _unwanted(results: dict[str, Any]) -> float:
    return math.fsum(outcome["probability"] for outcome in results["outcomes"] if outcome["unwanted"])
