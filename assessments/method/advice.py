"""What would help: changes of answer that lower n.

No advice turns an answer into "unknown": hiding a penalty does not make software better.
"""

import math
from dataclasses import dataclass

from assessments.method.scheme import UNKNOWN, Scheme
from assessments.method.scoring import Answers, Result, answer_errors, option_score, score
from assessments.method.search import lowest_sums


@dataclass(frozen=True)
class Change:
    factor: int
    from_option: int | None
    to_option: int
    rescores: tuple[int, ...]
    """The factors whose answer stays but whose score moves with this change."""
    weaker_claim: bool
    """The new option scores worse than the old one; the gain comes from other factors alone."""


@dataclass(frozen=True)
class Plan:
    changes: tuple[Change, ...]
    result: Result


def best_changes(scheme: Scheme, answers: Answers) -> list[Plan]:
    """Every single change that lowers n, largest gain first, leaving no answer NVT and no new one missing."""
    now = score(scheme, answers)
    plans = []
    for factor in scheme.factors:
        for option in factor.options[UNKNOWN:]:
            changed = {**answers, factor.number: option.number}
            if answer_errors(scheme, changed):
                continue
            plan = _plan(scheme, answers, changed)
            if plan.result.exponent < now.exponent and set(plan.result.missing) <= set(now.missing):
                plans.append(plan)
    return sorted(plans, key=lambda plan: plan.result.exponent)


def fewest_changes(scheme: Scheme, answers: Answers, target: float, *, most_steps: float = math.inf) -> Plan | None:
    """The fewest changes that give a complete result with P ≤ target; None if no answers do.

    Of the plans with that many changes it gives one with the lowest n.
    """
    score(scheme, answers)  # refuses answers that are not valid
    choices = {
        factor.number: {option.number: 1 for option in factor.options[UNKNOWN:]}
        | {answers.get(factor.number, UNKNOWN): 0}
        for factor in scheme.factors
    }
    for _total, picks in lowest_sums(scheme, choices, most_steps=most_steps).values():
        changed = {factor: option for factor, option in picks.items() if option != UNKNOWN or factor in answers}
        plan = _plan(scheme, answers, changed)
        if plan.result.probability <= target:
            return plan
    return None


def _plan(scheme: Scheme, before: Answers, after: Answers) -> Plan:
    changed = [factor for factor in sorted(after) if after[factor] != before.get(factor)]
    return Plan(tuple(_change(scheme, before, after, factor) for factor in changed), score(scheme, after))


def _change(scheme: Scheme, before: Answers, after: Answers, factor: int) -> Change:
    rescores = []
    for other, matrix in scheme.replacing.items():
        kept = before.get(other, UNKNOWN)
        stays = matrix.row_factor == factor and after.get(other, UNKNOWN) == kept
        if stays and option_score(scheme, before, other, kept) != option_score(scheme, after, other, kept):
            rescores.append(other)
    old = option_score(scheme, after, factor, before.get(factor, UNKNOWN))
    new = option_score(scheme, after, factor, after[factor])
    weaker = factor in before and old is not None and new is not None and new > old
    return Change(factor, before.get(factor), after[factor], tuple(sorted(rescores)), weaker)
