"""A scheme's scores and contributions as decimals. Fractions are too slow to work out anew for every row."""

from dataclasses import replace

from assessments.method import Scheme
from assessments.method.contributions import matrix_lines
from assessments.method.scheme import Matrix

MatrixKey = tuple[str, int, int]
"""Kind, row factor and column factor."""
Options = dict[int, int | None]
"""For every factor of the scheme; None if it was skipped."""


class MatrixTable(dict[tuple[int | None, int | None], tuple[float, float]]):
    """By row and column option: the cell, and what it contributes. Filled as it is asked."""

    def __init__(self, scheme: Scheme, matrix: Matrix) -> None:
        self.row, self.column = matrix.row_factor, matrix.column_factor
        self.key: MatrixKey = matrix.kind, self.row, self.column
        self._scheme = replace(scheme, matrices=(matrix,))

    def __missing__(self, options: tuple[int | None, int | None]) -> tuple[float, float]:
        chosen = {factor: option for factor, option in zip((self.row, self.column), options, strict=True) if option}
        (line,) = matrix_lines(self._scheme, chosen)
        return self.setdefault(options, (float(line.cell or 0), float(line.contribution)))


class Terms:
    def __init__(self, scheme: Scheme) -> None:
        self.answer_keys = {number: str(number) for number in scheme.by_number}
        self.matrices = [MatrixTable(scheme, matrix) for matrix in scheme.matrices]
        self._replacing = [table for table in self.matrices if table.key[0] == "replace"]
        # A skipped factor counts as its first option.
        self.own_scores = {
            number: {None: float(factor.options[0].score)} | {each.number: float(each.score) for each in factor.options}
            for number, factor in scheme.by_number.items()
        }

    def scores(self, options: Options) -> dict[int, float]:
        scores = {number: own[options[number]] for number, own in self.own_scores.items()}
        for table in self._replacing:
            scores[table.column] = table[options[table.row], options[table.column]][0]
        return scores

    def contributions(self, options: Options) -> dict[MatrixKey, float]:
        return {table.key: table[options[table.row], options[table.column]][1] for table in self.matrices}
