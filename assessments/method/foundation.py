"""How far a figure could still move."""

import math
from fractions import Fraction

from assessments.method.scheme import UNKNOWN, Scheme
from assessments.method.scoring import Answers, score
from assessments.method.search import lowest_sums


def exponent_range(
    scheme: Scheme, answers: Answers, *, most_steps: float = math.inf
) -> tuple[Fraction, Fraction] | None:
    """The best and worst n once every skipped or unknown factor is settled; None if NVT leaves no way to."""
    score(scheme, answers)  # refuses answers that are not valid
    choices = {}
    for factor in scheme.factors:
        answer = answers.get(factor.number, UNKNOWN)
        options = [option.number for option in factor.options] if answer == UNKNOWN else [answer]
        choices[factor.number] = dict.fromkeys(options, 0)
    best = lowest_sums(scheme, choices, most_steps=most_steps)
    if not best:
        return None
    return best[0][0], -lowest_sums(scheme, choices, sign=-1, most_steps=most_steps)[0][0]
