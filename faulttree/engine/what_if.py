"""A solved top for many sets of probabilities at once."""

from collections.abc import Mapping, Sequence

import numpy as np
from numpy.typing import NDArray

from faulttree.engine.diagram import Chance
from faulttree.engine.limits import Budget
from faulttree.engine.run import Run
from faulttree.engine.solving import Solution, chance_of, evaluate

_VALUES_AT_ONCE = 20_000_000
_VARIANTS_AT_ONCE = 1000


def top_values(
    solution: Solution,
    events: Mapping[int, Chance],
    columns: Mapping[int, NDArray[np.float64]],
    count: int,
    budget: Budget,
) -> NDArray[np.float64]:
    """With the run's formulas. `columns` has `count` probabilities for each event that varies."""
    if solution.pair_sum:
        return solution.pair_sum.values(columns, count, budget)
    return diagram_values(solution, events, columns, count, budget)


def diagram_values(
    solution: Solution,
    events: Mapping[int, Chance],
    columns: Mapping[int, NDArray[np.float64]],
    count: int,
    budget: Budget,
) -> NDArray[np.float64]:
    events = solution.own_chances(events)
    columns = {event: columns[event] for event in solution.events if event in columns}
    largest = max((len(part.diagram) for part in solution.parts.values()), default=1)
    step = max(_VALUES_AT_ONCE // (largest + 2 * len(solution.parts) + len(columns)) if columns else count, 1)
    tops = np.empty(count)
    for start in range(0, count, step):
        budget.check()
        some = slice(start, start + step)
        varied = {event: (values[some], 1 - values[some]) for event, values in columns.items()}
        chances: dict[int, Chance] = {**events, **varied}
        for module in solution.modules:
            part = solution.parts[module.root]
            varies = any(isinstance(chances[variable][0], np.ndarray) for variable in part.order)
            evaluate(part, chances, tops[some].shape if varies else ())
        tops[some] = chance_of(solution.root, chances)[0]
    return np.minimum(tops, 1.0)


def top_probabilities(run: Run, solution: Solution, variants: Sequence[Mapping[str, float]]) -> list[float]:
    """Each variant names the events that differ from the run's."""
    found: list[float] = []
    if run.formulas == "pairs":
        run.probability(solution, run.budget)  # a solution of the caller's own has no sum yet
    for start in range(0, len(variants), _VARIANTS_AT_ONCE):
        some = variants[start : start + _VARIANTS_AT_ONCE]
        columns: dict[int, NDArray[np.float64]] = {}
        for index, variant in enumerate(some):
            for name, probability in variant.items():
                if (event := run.literals[name]) not in columns:
                    columns[event] = np.full(len(some), run.quantities.probabilities[name])
                columns[event][index] = probability
        found += top_values(solution, run.events, columns, len(some), run.budget).tolist()
    return found
