"""The search against trying every plan, on random networks."""

import itertools
import random

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from faulttree.engine.limits import Budget, TimeLimitError
from faulttree.studies.maintenance.search import branching, chain, finding, folding, survey
from tests.maintenance import by_hand
from tests.maintenance.networks import planned, random_network, two_sided_network, with_rising_strategies

CLOSE = 1e-9
SHAPES = {
    "without loops": lambda draw: random_network(draw, draw.randint(1, 9), loops=False),
    "with loops": lambda draw: random_network(draw, draw.randint(1, 9), loops=True),
    "hardly ever failing": lambda draw: with_rising_strategies(random_network(draw, 8, loops=True), draw, 1e5),
    "two-sided, with real choices": lambda draw: with_rising_strategies(two_sided_network(draw, 3), draw, 3),
    "two-sided": lambda draw: two_sided_network(draw, draw.randint(2, 3)),
}
# Small limits send small networks down the paths that large ones take.
METHODS = {
    "as it is": {},
    "branch and bound": {(folding, "MOST_COMBINATIONS"): 12},
    "narrow blocks and lists": {
        (folding, "MOST_COMBINATIONS"): 12,
        (folding, "_SMALL_CURVE"): 0,
        (survey, "MOST_IN_A_BLOCK"): 1,
        (chain, "_DENSE_UP_TO"): 0,
        (branching, "_LIST_SIZES"): (8,),
        (survey, "FINE_ENOUGH"): 1,
    },
    "few plans kept": {(finding, "MOST_PLANS"): 8},
}
THINNED = {(folding, "MOST_POINTS"): 3, (folding, "MOST_PAIRS"): 16, (folding, "MOST_COMBINATIONS"): 30}
cases = settings(max_examples=30, deadline=None, derandomize=True)
seeds = st.integers(0, 2**32)


class Case:
    def __init__(self, shape, seed):
        self.draw = random.Random(seed)
        self.content = SHAPES[shape](self.draw)
        self.costs, self.probabilities = by_hand.all_plans(self.content, self.content["kpis"][0])
        limits = {"budget": self.limit(self.costs), "max_probability": min(self.limit(self.probabilities), 1)}
        self.content["kpis"][0] |= limits

    def limit(self, figures):
        """Exactly a plan's figure, or near one, or out of reach."""
        some = float(self.draw.choice(figures.ravel()))
        return self.draw.choice([some, some, some * 0.97, float(figures.min()), float(figures.min()) * 0.9])

    def result(self, limits, **options):
        with pytest.MonkeyPatch.context() as patch:
            for (module, name), value in ({(survey, "FINE_ENOUGH"): 0.3} | limits).items():
                patch.setattr(module, name, value)
            return planned(self.content, **options)

    def check_front(self, front):
        for plan in front.plans:
            assert plan.cost == pytest.approx(self.costs[plan.choices], rel=CLOSE)
            assert plan.probability == pytest.approx(self.probabilities[plan.choices], rel=CLOSE, abs=0)
        corners = front.bounds or [(plan.cost, plan.probability) for plan in front.plans]
        covered = np.zeros(self.costs.shape, dtype=bool)
        for cost, probability in corners:
            covered |= (self.costs >= cost * (1 - CLOSE)) & (self.probabilities >= probability * (1 - CLOSE))
        assert covered.all()

    def check_answer(self, answer):
        """Also that a claim of optimality, and the bound, are true."""
        figures = (self.costs, self.probabilities)
        limited, lowered = figures if answer.question == "budget" else figures[::-1]
        assert answer.reachable == (limited.min() <= answer.limit * (1 + 1e-12))
        limit = max(answer.limit, limited.min())
        assert limited[answer.plan.choices] <= limit * (1 + CLOSE)
        best = lowered[limited <= limit * (1 + 1e-13)].min()
        assert answer.bound <= best * (1 + CLOSE)
        assert lowered[answer.plan.choices] * (1 - answer.gap) <= best * (1 + 2 * CLOSE)


@pytest.mark.parametrize("method", METHODS)
@pytest.mark.parametrize("shape", SHAPES)
@cases
@given(seeds)
def test_both_answers_are_optimal_and_no_plan_beats_the_front(shape, method, seed):
    case = Case(shape, seed)
    result = case.result(METHODS[method])

    case.check_front(result.front)
    for answer in result.answers:
        case.check_answer(answer)
        assert answer.gap == 0
    assert result.front.complete or method != "as it is"


@pytest.mark.parametrize("shape", SHAPES)
@cases
@given(seeds)
def test_thinned_curves_still_give_true_bounds(shape, seed):
    case = Case(shape, seed)
    result = case.result(THINNED)

    case.check_front(result.front)
    for question in ("budget", "max_probability"):
        case.check_answer(result.front.answer(question, case.content["kpis"][0][question]))


@pytest.mark.parametrize("question", ["budget", "max_probability"])
@pytest.mark.parametrize("seed", range(3))
def test_whenever_time_runs_out_the_gap_is_true(seed, question):
    case, check, gaps = Case("two-sided, with real choices", seed), Budget.check, []
    only = question, float(np.quantile(case.costs if question == "budget" else case.probabilities, 0.2))

    def running_out_after(checks):
        count = itertools.count()

        def checked(budget):
            if budget.deadline == np.inf and budget.nodes and next(count) >= checks:
                raise TimeLimitError
            check(budget)

        return {(Budget, "check"): checked}

    while not gaps or gaps[-1]:
        front = case.result(METHODS["narrow blocks and lists"] | running_out_after(3 * len(gaps)), only=only).front
        case.check_front(front)
        case.check_answer(answer := front.answer(*only))
        gaps.append(answer.gap)
    assert gaps[0] > 0


@pytest.mark.parametrize("shape", SHAPES)
@cases
@given(seeds)
def test_the_ranking_gives_each_components_best_change_per_euro(shape, seed):
    case = Case(shape, seed)
    result = case.result({})
    today, expected = result.current.choices, {}
    for index, component in enumerate(result.scope.maintained):
        for other in range(len(component.strategies)):
            changed = (*today[:index], other, *today[index + 1 :])
            saved = case.probabilities[today] - case.probabilities[changed]
            expected[component.name, component.strategies[other].name] = saved, case.costs[changed] - case.costs[today]

    noise = 1e-12 * case.probabilities[today]
    assert {name for (name, _), (saved, _) in expected.items() if saved > noise} <= {
        u.component for u in result.ranking
    }
    for upgrade in result.ranking:
        saved, extra = expected[upgrade.component, upgrade.strategy]
        assert upgrade.probability_saved == pytest.approx(saved, abs=noise)
        assert upgrade.extra_cost == pytest.approx(extra, abs=1e-6)
        rivals = [figures for (name, _), figures in expected.items() if name == upgrade.component]
        assert extra <= 1e-6 or all(gain <= upgrade.per_euro * cost + 1e3 * noise for gain, cost in rivals if cost > 0)
    ratios = [np.inf if upgrade.per_euro is None else upgrade.per_euro for upgrade in result.ranking]
    assert ratios == sorted(ratios, reverse=True)
