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
_Front = dict[int, tuple[Fraction, _Picks]]
"""By total cost: the lowest sum, and the (factor, option) pairs that give it. Empty when all is NVT."""


class SearchTooLargeError(TopaasError):
    pass


@dataclass(frozen=True)
class _Table:
    factors: tuple[int, ...]
    fronts: dict[tuple[int, ...], _Front]


def lowest_sums(scheme: Scheme, choices: Choices, sign: int = 1) -> dict[int, tuple[Fraction, dict[int, int]]]:
    """By total cost: the lowest sign × n among answer sets that meet no NVT cell, and such a set."""
    tables = _tables(scheme, choices, sign)
    remaining = set(choices)
    while remaining:
        factor = min(remaining, key=lambda number: (_table_size(number, tables, choices), number))
        if _table_size(factor, tables, choices) > LARGEST_TABLE:
            raise SearchTooLargeError(_("The scheme's matrices tie too many factors together to search them all."))
        remaining.remove(factor)
        tables = [table for table in tables if factor not in table.factors] + [_eliminate(factor, tables, choices)]
    front = _combine(table.fronts[()] for table in tables)
    return {cost: (total, dict(sorted(picks))) for cost, (total, picks) in sorted(front.items())}


def _tables(scheme: Scheme, choices: Choices, sign: int) -> list[_Table]:
    tables = []
    for factor in scheme.factors:
        own = 0 if factor.number in scheme.replacing else sign
        fronts: dict[tuple[int, ...], _Front] = {
            (option,): {cost: (own * factor.option(option).score, ((factor.number, option),))}
            for option, cost in choices[factor.number].items()
        }
        tables.append(_Table((factor.number,), fronts))
    for matrix in scheme.matrices:
        fronts = {}
        for row, column in product(choices[matrix.row_factor], choices[matrix.column_factor]):
            cell = matrix.cell(row, column)
            fronts[row, column] = {} if cell is None else {0: (sign * cell, ())}
        tables.append(_Table((matrix.row_factor, matrix.column_factor), fronts))
    return tables


def _tied_to(factor: int, tables: list[_Table]) -> set[int]:
    return {other for table in tables if factor in table.factors for other in table.factors}


def _table_size(factor: int, tables: list[_Table], choices: Choices) -> int:
    return math.prod(len(choices[other]) for other in _tied_to(factor, tables))


def _eliminate(factor: int, tables: list[_Table], choices: Choices) -> _Table:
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
            for cost, (total, picks) in _combine(parts).items():
                _keep_lowest(best, cost, total, picks)
        fronts[options] = best
    return _Table(others, fronts)


def _combine(fronts: Iterable[_Front]) -> _Front:
    combined: _Front = {0: (Fraction(0), ())}
    for front in fronts:
        previous, combined = combined, {}
        for (cost, (total, picks)), (more_cost, (more, more_picks)) in product(previous.items(), front.items()):
            _keep_lowest(combined, cost + more_cost, total + more, picks + more_picks)
    return combined


def _keep_lowest(front: _Front, cost: int, total: Fraction, picks: _Picks) -> None:
    if cost not in front or total < front[cost][0]:
        front[cost] = (total, picks)
