"""A scheme's scores as a vector of unknowns.

A factor has one list of scores, or one for each different row of its `replace` matrix. "Unknown", NVT cells and `add`
matrices are no unknowns: they stay as they are.
"""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from fractions import Fraction
from itertools import permutations

import numpy as np

from assessments.calibration.fitting.evidence import Vector
from assessments.method.scheme import UNKNOWN, Cell, Factor, Scheme
from assessments.method.scheme_file import LARGEST_SCORE

ROUNDED_TO = 12
"""Twelfths hold the report's halves and thirds."""
_Row = tuple[Cell, ...]


@dataclass(frozen=True)
class Unknown:
    factor: int
    option: int
    row: _Row
    """The list of scores that it is in."""

    @property
    def current(self) -> Fraction:
        return self.row[self.option - 1] or Fraction(0)


class Scores:
    def __init__(self, scheme: Scheme) -> None:
        self.scheme = scheme
        self.unknowns = [
            Unknown(factor.number, option, row)
            for factor in scheme.factors
            for row in self._rows(factor)
            for option, cell in enumerate(row, start=1)
            if option != UNKNOWN and cell is not None
        ]
        self._index = {unknown: index for index, unknown in enumerate(self.unknowns)}
        self.current = np.array([float(unknown.current) for unknown in self.unknowns])

    def used_by(self, answers: Mapping[int, int]) -> Vector:
        """1 for each unknown that is in these answers' sum."""
        used = np.zeros(len(self.unknowns))
        for number, option in answers.items():
            matrix = self.scheme.replacing.get(number)
            row = (
                matrix.cells[answers.get(matrix.row_factor, UNKNOWN) - 1]
                if matrix
                else _own(self.scheme.by_number[number])
            )
            if (index := self._index.get(Unknown(number, option, row))) is not None:
                used[index] = 1
        return used

    def order(self) -> tuple[Vector, Vector]:
        """A and b such that shifts with A·shifts ≥ b let no option pass another, or pass "unknown"."""
        rows, gaps = [], []
        for factor, row, higher, lower in self._neighbours():
            constraint = np.zeros(len(self.unknowns))
            for option, sign in ((higher, 1), (lower, -1)):
                if option != UNKNOWN:
                    constraint[self._index[Unknown(factor, option, row)]] = sign
            rows.append(constraint)
            gaps.append(float((row[lower - 1] or 0) - (row[higher - 1] or 0)))
        return np.array(rows).reshape(len(rows), len(self.unknowns)), np.array(gaps)

    def rows_of(self, unknown: Unknown) -> tuple[int, ...]:
        """The options of the other factor for which this score holds; none if it always does."""
        matrix = self.scheme.replacing.get(unknown.factor)
        return tuple(number for number, row in enumerate(matrix.cells, start=1) if row == unknown.row) if matrix else ()

    def scheme_with(self, shifts: Vector) -> Scheme:
        moved = {(one.factor, one.row) for one, shift in zip(self.unknowns, shifts, strict=True) if abs(shift) > 1e-6}

        def refitted(factor: int, row: _Row) -> _Row:
            """A whole list is rounded or none of it, which keeps its order."""
            indices = (self._index.get(Unknown(factor, option, row)) for option in range(1, len(row) + 1))
            cells = (
                cell if at is None else _rounded(self.current[at] + shifts[at])
                for cell, at in zip(row, indices, strict=True)
            )
            return tuple(cells) if (factor, row) in moved else row

        def refitted_factor(factor: Factor) -> Factor:
            pairs = zip(factor.options, refitted(factor.number, _own(factor)), strict=True)
            return replace(
                factor, options=tuple(replace(option, score=score or Fraction(0)) for option, score in pairs)
            )

        matrices = (
            replace(matrix, cells=tuple(refitted(matrix.column_factor, row) for row in matrix.cells))
            if matrix.kind == "replace"
            else matrix
            for matrix in self.scheme.matrices
        )
        return replace(self.scheme, factors=tuple(map(refitted_factor, self.scheme.factors)), matrices=tuple(matrices))

    def _rows(self, factor: Factor) -> list[_Row]:
        matrix = self.scheme.replacing.get(factor.number)
        return list(dict.fromkeys(matrix.cells)) if matrix else [_own(factor)]

    def _neighbours(self) -> Iterator[tuple[int, _Row, int, int]]:
        """Pairs of options, the higher first, with no known option's score between them."""
        for factor in self.scheme.factors:
            for row in self._rows(factor):
                scored = [(option, cell) for option, cell in enumerate(row, start=1) if cell is not None]
                for (higher, high), (lower, low) in permutations(scored, 2):
                    if high > low and not any(low < cell < high for _option, cell in scored):
                        yield factor.number, row, higher, lower


def _own(factor: Factor) -> _Row:
    return tuple(option.score for option in factor.options)


def _rounded(score: float) -> Fraction:
    # To six decimals first, so that scores which the order has made equal round alike.
    within = min(max(round(float(score), 6), -LARGEST_SCORE), LARGEST_SCORE)
    return Fraction(round(within * ROUNDED_TO), ROUNDED_TO)
