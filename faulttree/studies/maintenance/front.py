"""The plans that no other beats on both cost and probability, and the answers that follow from them."""

import math
from bisect import bisect_right
from collections.abc import Mapping
from dataclasses import dataclass
from string import ascii_lowercase, digits
from typing import Any, Literal

Question = Literal["budget", "max_probability"]
"""The lowest probability within a budget, or the lowest cost within a probability."""
ROUNDING = 1e-12
"""A plan that is over a limit by less than this share meets it: sums of floats are no more exact."""
PROVED = 1e-9
"""A gap below this is rounding too."""
MOST_PLANS = 1000
"""That are kept of one front."""
_DIGITS = digits + ascii_lowercase


def meets(figure: float, limit: float) -> bool:
    return figure <= limit * (1 + ROUNDING)


@dataclass(frozen=True)
class Plan:
    cost: float
    probability: float
    choices: tuple[int, ...]
    """For each component that has strategies, the place of the chosen one in its list."""

    @property
    def least_budget(self) -> int:
        """The fewest whole euros within which it stays."""
        return math.ceil(self.cost * (1 - ROUNDING))

    def as_data(self) -> dict[str, Any]:
        choices = "".join(_DIGITS[choice] for choice in self.choices)
        return {"cost": self.cost, "probability": self.probability, "choices": choices}

    @classmethod
    def from_data(cls, data: Mapping[str, Any]) -> "Plan":
        return cls(data["cost"], data["probability"], tuple(map(_DIGITS.index, data["choices"])))


@dataclass(frozen=True)
class Answer:
    question: Question
    limit: float
    plan: Plan
    """If the limit is out of reach, the nearest plan: the cheapest, or the one that fails least."""
    reachable: bool
    bound: float
    """No plan within the limit has a lower probability, or a lower cost. Out of reach, the plan sets the limit."""

    @property
    def gap(self) -> float:
        """The share of the plan's figure that a better plan could save at most."""
        figure = self.plan.probability if self.question == "budget" else self.plan.cost
        gap = 1 - self.bound / figure if figure else 0.0
        return gap if gap > PROVED else 0

    @property
    def optimal(self) -> bool:
        return self.reachable and not self.gap


@dataclass(frozen=True)
class Front:
    plans: tuple[Plan, ...]
    """By rising cost and falling probability. None is cheaper than the first, and none fails less than the last."""
    bounds: tuple[tuple[float, float], ...] = ()
    """Costs and probabilities, such that no plan beats all of them. Empty if `plans` is the whole front."""

    @property
    def complete(self) -> bool:
        return not self.bounds

    def answer(self, question: Question, limit: float) -> Answer:
        return self._within_budget(limit) if question == "budget" else self._within_probability(limit)

    def _within_budget(self, budget: float) -> Answer:
        count = bisect_right(self.plans, budget * (1 + ROUNDING), key=lambda plan: plan.cost)
        plan = self.plans[max(count - 1, 0)]
        most = max(budget, self.plans[0].cost) * (1 + ROUNDING / 2)
        bound = min((probability for cost, probability in self.bounds if cost <= most), default=plan.probability)
        return Answer("budget", budget, plan, count > 0, min(bound, plan.probability))

    def _within_probability(self, highest: float) -> Answer:
        lowest = self.plans[-1].probability
        plan = next(plan for plan in self.plans if meets(plan.probability, max(highest, lowest)))
        most = max(highest, lowest) * (1 + ROUNDING / 2)
        bound = min((cost for cost, probability in self.bounds if probability <= most), default=plan.cost)
        return Answer("max_probability", highest, plan, meets(plan.probability, highest), min(bound, plan.cost))

    def as_data(self) -> dict[str, Any]:
        return {"front": [plan.as_data() for plan in self.plans], "bounds": list(map(list, self.bounds))}

    @classmethod
    def from_data(cls, data: Mapping[str, Any]) -> "Front":
        return cls(tuple(map(Plan.from_data, data["front"])), tuple((cost, p) for cost, p in data["bounds"]))
