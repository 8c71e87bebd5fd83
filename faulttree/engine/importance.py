"""The importance of every event, from one pass down each module's diagram.

P(top | e) and P(top | not e) are each a sum of positive terms, so a 0 is exactly 0 and a small value keeps its digits.
"""

import math
from collections.abc import Mapping

import numpy as np
from numpy.typing import NDArray

from faulttree.engine.diagram import Chance
from faulttree.engine.limits import Budget
from faulttree.engine.results import Importance
from faulttree.engine.solving import Part, Solution, probability_of


def importances(
    solution: Solution, events: Mapping[int, Chance], wanted: Mapping[str, int], budget: Budget
) -> dict[str, Importance]:
    """By name. An event that the top does not depend on gets the neutral values."""
    chances = solution.chances(events)
    top = probability_of(solution.root, chances)
    # For each node: P(top | it is true), P(top | it is false), and their difference.
    effects = {abs(solution.root): (1.0, 0.0, 1.0) if solution.root > 0 else (0.0, 1.0, -1.0)}
    neutral = (top, top, 0.0)
    for module in reversed(solution.modules):
        budget.check()
        if module.root in effects:
            if_true, if_false, difference = effects[module.root]
            for variable, (given, swing) in _conditionals(solution.parts[module.root], chances).items():
                failed, working = (float(true * if_true + false * if_false) for true, false in given)
                effects[variable] = (failed, working, swing * difference)
    return {name: measures_of(top, events[event][0], *effects.get(event, neutral)) for name, event in wanted.items()}


def measures_of(top: float, probability: float, failed: float, working: float, birnbaum: float) -> Importance:
    if top == 0:
        return Importance(birnbaum, 0.0, 0.0, math.inf if failed else 1.0, 1.0)
    return Importance(
        birnbaum=birnbaum + 0.0,
        fussell_vesely=1.0 if working == 0 else probability * birnbaum / top + 0.0,
        diagnostic=min(probability * failed / top, 1.0),
        raw=failed / top,
        rrw=top / working if working else math.inf,
    )


def _conditionals(part: Part, chances: Mapping[int, Chance]) -> dict[int, tuple[NDArray[np.float64], float]]:
    """By variable: the module's chance with the variable true and with it false, and the difference that it makes."""
    diagram, variables = part.diagram, [chances[variable] for variable in part.order]
    # Row n holds P(n) and P(not n).
    values = diagram.chances(variables)
    values = np.stack([values, values[np.arange(len(values)) ^ 1]], axis=1)
    reach = diagram.reach(variables)
    depths = np.zeros(len(diagram), dtype=np.intp)
    for depth, (_position, nodes) in enumerate(reversed(diagram.levels), start=1):
        depths[nodes] = depth
    # What reaches a terminal, or jumps to a deeper level, passes the levels between whatever their variable does.
    ended, passing = np.zeros(2), np.zeros((len(diagram.levels) + 1, 2))
    found = {}
    for depth, (position, nodes) in enumerate(reversed(diagram.levels), start=1):
        live = reach[nodes].nonzero()[0] + nodes.start
        here, children = reach[live], (diagram.high[live], diagram.low[live])
        high, low = (values[child] for child in children)
        # Of two equal differences, the one between the smaller numbers has more digits.
        swings = np.where(high[:, 0] + low[:, 0] < 1, high[:, 0] - low[:, 0], low[:, 1] - high[:, 1])
        given = np.array([here @ high, here @ low]) + ended + passing[depth]
        found[part.order[position]] = given, float(here @ swings)
        for child, child_values, chance in zip(children, (high, low), variables[position], strict=True):
            for outcome in (0, 1):
                arriving = np.bincount(depths[child], here * chance * child_values[:, outcome], minlength=1)
                ended[outcome] += arriving[0]
                passing[depth + 1 : len(arriving) - 1, outcome] += arriving[: depth + 1 : -1].cumsum()[::-1]
    return found
