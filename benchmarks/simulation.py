"""Invented tasks whose true failure probability follows known scores."""

import numpy as np

from assessments.calibration.fitting import Case
from assessments.method import builtin_scheme, score

PLANTED = {(14, 5): 1.0, (7, 2): 0.6, (5, 5): -0.5, (8, 6): -0.5}
"""By (factor, option): how far the truth is from the report's score."""


def random_answers(generator: np.random.Generator) -> dict[int, int]:
    """Below SIL 3, so that no answer is NVT."""
    factors = builtin_scheme().factors
    return {one.number: int(generator.integers(1, 5 if one.number == 1 else len(one.options) + 1)) for one in factors}


def simulate(
    seed: int,
    modules: int,
    planted: dict[tuple[int, int], float] | None = None,
    *,
    error: float = 0.4,
    counts: bool = False,
    truth: float | None = None,
) -> list[Case]:
    generator = np.random.default_rng(seed)
    cases: list[Case] = []
    while len(cases) < modules:
        answers = random_answers(generator)
        exponent = float(score(builtin_scheme(), answers).exponent) if truth is None else truth
        exponent += sum((planted or {}).get(answer, 0) for answer in answers.items()) + generator.normal(0, error)
        probability = 10 ** min(exponent, 0)
        if counts:
            demands = int(10 ** generator.uniform(3, 6))
            cases.append(Case(len(cases), answers, demands, int(generator.binomial(demands, probability))))
        else:
            cases.append(Case(len(cases), answers, estimates=(min(probability * 10 ** generator.normal(0, 0.5), 1),)))
    return cases
