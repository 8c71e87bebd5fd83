"""How uncertain a TOPAAS figure is."""

import math
from statistics import NormalDist
from typing import Any

import numpy as np

from faulttree.engine.problems import ModelError, Remark
from faulttree.engine.sampling import MOST_NUMBERS, Samples
from faulttree.studies.tree.compiling import CompiledTree
from topaas.i18n import gettext as _


def software_draws(tree: CompiledTree, samples: int, seed: int) -> dict[str, Samples]:
    """By event. The claim is the median of a lognormal, whose 95th percentile is the error factor times as high.

    A task is drawn once for all its copies, and capped at 1. One that counts as 1 stays there: nothing supports less.
    """
    if samples * len(tree.figures.tasks) > MOST_NUMBERS // 10:
        message = _("%(samples)s samples of this model come to more than %(most)s numbers. Take fewer samples.")
        raise ModelError([Remark("bad_samples", message % {"samples": samples, "most": MOST_NUMBERS // 10})])
    sigma = math.log(tree.document.error_factor) / NormalDist().inv_cdf(0.95)
    claims: dict[int, Any] = {}
    for pk, task in tree.figures.tasks.items():
        spread = np.random.default_rng([seed, pk]).normal(0, sigma if task.decision_logic < 1 else 0, samples)
        claims[pk] = np.minimum(task.decision_logic * np.exp(spread), 1.0)
    draws: dict[str, Samples] = {}
    for pk in tree.tasks:
        draws |= tree.software.probabilities(pk, "decision_logic", claims)
    return draws
