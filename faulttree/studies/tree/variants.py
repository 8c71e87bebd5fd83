"""Questions of the form "what if", each as the events whose probability would differ."""

from collections import ChainMap
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass, replace
from typing import Any

from assessments.method import Scheme, best_changes, score
from faulttree.engine.elements import Component
from faulttree.engine.problems import ModelError
from faulttree.engine.quantities import unavailability
from faulttree.studies.figures import Figures
from faulttree.studies.tree.compiling import CompiledTree
from faulttree.studies.tree.software import CAUSES


@dataclass(frozen=True)
class Variant:
    about: dict[str, Any]
    probabilities: dict[str, float]


def without_software(tree: CompiledTree) -> dict[str, float]:
    return {name: 0.0 for name, origin in tree.origins.items() if origin.software and origin.role != "task"}


def answer_changes(tree: CompiledTree, schemes: Mapping[int, Scheme]) -> list[Variant]:
    """Each single change of answer that lowers a claim, save those that gain only by claiming less."""
    found = []
    for pk in tree.tasks:
        task = tree.figures.tasks[pk]
        if task.scheme is None:
            continue
        scheme, answers = schemes[task.scheme], {int(factor): option for factor, option in task.options.items()}
        now = score(scheme, answers).exponent
        for plan in best_changes(scheme, answers):
            (change,), claim = plan.changes, plan.result.claimed_probability(tree.figures.floor)
            if claim < task.decision_logic and not change.weaker_claim:
                about = {
                    "task": pk,
                    "factor": change.factor,
                    "from_option": change.from_option,
                    "to_option": change.to_option,
                    "gain": float(now - plan.result.exponent),
                    "claimed_probability": claim,
                }
                found.append(Variant(about, _with_figure(tree, pk, decision_logic=claim)))
    return found


def figures_put_back(tree: CompiledTree, previous: Figures) -> list[Variant]:
    """Each figure that has changed, alone at its previous value."""
    found = []
    for pk in tree.tasks:
        for cause in CAUSES if pk in previous.tasks else ():
            then = getattr(previous.tasks[pk], cause)
            if then is not None and then != getattr(tree.figures.tasks[pk], cause):
                found.append(Variant({"task": pk, "cause": cause}, _with_figure(tree, pk, **{cause: then})))
    for name, origin in tree.origins.items():
        # The forms for pairs need more of a component than its probability.
        if origin.component in previous.components and origin.component is not None and tree.source.formulas != "pairs":
            failure = previous.components[origin.component].failure
            if failure != tree.figures.components[origin.component].failure:
                with suppress(ModelError):  # a first-order form above 1
                    probability = _component_probability(tree, origin.component, failure)
                    found.append(Variant({"component": origin.component}, {name: probability}))
    return found


def _component_probability(tree: CompiledTree, pk: int, failure: Component) -> float:
    if daily := tree.document.daily:
        return daily.of_component(pk, failure)
    return unavailability(failure, tree.document.mission_time, first_order=tree.source.first_order)


def _with_figure(tree: CompiledTree, task: int, **figure: Any) -> dict[str, float]:
    tasks: Any = tree.figures.tasks
    return tree.software.point_values(task, ChainMap({task: replace(tasks[task], **figure)}, tasks))
