"""The exact lowest sum over many sets of answers, by eliminating one factor at a time.

The work grows with the largest group of factors that matrices tie together, not with the number of answer sets.
"""

import math
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from fractions import Fraction
from itertools import product

from assessments.method.scheme import Scheme
from topaas.errors import TopaasError
from topaas.i18n import gettext as _

LARGEST_TABLE = 50_000

Choices = Mapping[int, Mapping[int, int]]
"""For each factor, the options that may be taken and what each costs."""

_Picks = tuple[tuple[int, int], ...]
_Front = dict[int, tuple[int, _Picks]]
"""By total cost: the lowest sum (scaled), and the (factor, option) pairs that give it. Empty when all is NVT."""


class SearchTooLargeError(TopaasError):
    def __init__(self) -> None:
        super().__init__(_("The scheme's matrices tie too many factors together to search them all."))


@dataclass(frozen=True)
class _Table:
    factors: tuple[int, ...]
    fronts: dict[tuple[int, ...], _Front]


@dataclass
class _Budget:
    steps: float

    def spend(self, steps: int) -> None:
        self.steps -= steps
        if self.steps < 0:
            raise SearchTooLargeError


def lowest_sums(
    scheme: Scheme, choices: Choices, sign: int = 1, most_steps: float = math.inf
) -> dict[int, tuple[Fraction, dict[int, int]]]:
    """By total cost: the lowest sign × n among answer sets that meet no NVT cell, and such a set."""
    # Whole numbers add many times faster than fractions.
    scale = math.lcm(*(score.denominator for score in _scores(scheme)))
    tables, budget = _tables(scheme, choices, sign * scale), _Budget(most_steps)
    remaining = set(choices)
    while remaining:
        factor = min(remaining, key=lambda number: (_table_size(number, tables, choices), number))
        if _table_size(factor, tables, choices) > LARGEST_TABLE:
            raise SearchTooLargeError
        remaining.remove(factor)
        merged = _eliminate(factor, tables, choices, budget)
        tables = [table for table in tables if factor not in table.factors] + [merged]
    front = _combine((table.fronts[()] for table in tables), budget)
    return {cost: (Fraction(total, scale), dict(sorted(picks))) for cost, (total, picks) in sorted(front.items())}


def _scores(scheme: Scheme) -> list[Fraction]:
    cells = [cell for matrix in scheme.matrices for row in matrix.cells for cell in row if cell is not None]
    return cells + [option.score for factor in scheme.factors for option in factor.options]


def _tables(scheme: Scheme, choices: Choices, scale: int) -> list[_Table]:
    tables = []
    for factor in scheme.factors:
        own = 0 if factor.number in scheme.replacing else scale
        fronts: dict[tuple[int, ...], _Front] = {
            (option,): {cost: (int(own * factor.option(option).score), ((factor.number, option),))}
            for option, cost in choices[factor.number].items()
        }
        tables.append(_Table((factor.number,), fronts))
    for matrix in scheme.matrices:
        fronts = {}
        for row, column in product(choices[matrix.row_factor], choices[matrix.column_factor]):
            cell = matrix.cell(row, column)
            fronts[row, column] = {} if cell is None else {0: (int(scale * cell), ())}
        tables.append(_Table((matrix.row_factor, matrix.column_factor), fronts))
    return tables


def _tied_to(factor: int, tables: list[_Table]) -> set[int]:
    return {other for table in tables if factor in table.factors for other in table.factors}


def _table_size(factor: int, tables: list[_Table], choices: Choices) -> int:
    return math.prod(len(choices[other]) for other in _tied_to(factor, tables))


def _eliminate(factor: int, tables: list[_Table], choices: Choices, budget: _Budget) -> _Table:
    """One table for all that mention the factor, with its best option filled in."""
    others = tuple(sorted(_tied_to(factor, tables) - {factor}))
    involved = [table for table in tables if factor in table.factors]
    fronts = {}
    for options in product(*(choices[other] for other in others)):
        taken = dict(zip(others, options, strict=True))
        best: _Front = {}
        for option in choices[factor]:
            taken[factor] = option
            parts = (table.fronts[tuple(taken[number] for number in table.factors)] for table in involved)
            for cost, (total, picks) in _combine(parts, budget).items():
                _keep_lowest(best, cost, total, picks)
        fronts[options] = best
    return _Table(others, fronts)


def _combine(fronts: Iterable[_Front], budget: _Budget) -> _Front:
    combined: _Front = {0: (0, ())}
    for front in fronts:
        previous, combined = combined, {}
        budget.spend(1 + len(previous) * len(front))
        for (cost, (total, picks)), (more_cost, (more, more_picks)) in product(previous.items(), front.items()):
            _keep_lowest(combined, cost + more_cost, total + more, picks + more_picks)
    return combined


def _keep_lowest(front: _Front, cost: int, total: int, picks: _Picks) -> None:
    if cost not in front or total < front[cost][0]:
        front[cost] = (total, picks)
