"""n taken apart: each factor's own score plus a line for each matrix, with nothing counted twice."""

from collections.abc import Iterable
from dataclasses import dataclass
from fractions import Fraction

from assessments.method.scheme import UNKNOWN, Cell, Matrix, Scheme
from assessments.method.scoring import Answers
from topaas.i18n import gettext as _
from topaas.notation import format_fraction

_ZERO = Fraction(0)


@dataclass(frozen=True)
class MatrixLine:
    kind: str
    row_factor: int
    column_factor: int
    cell: Cell
    """None is NVT. That only meets a skipped factor, and counts as 0 in an incomplete result."""
    contribution: Fraction
    """To n. For `add` the cell; for `replace` the cell less the column factor's own score."""
    matrix: Matrix

    @property
    def label(self) -> str:
        return f"{self.row_factor} × {self.column_factor}"

    @property
    def explanation(self) -> str:
        facts = {"row": self.row_factor, "column": self.column_factor}
        if self.cell is None:
            return _("Counts as 0 until factors %(row)s and %(column)s are both answered.") % facts
        if self.kind == "add":
            return _("Correction for the answers to factors %(row)s and %(column)s together.") % facts
        message = _("Given factor %(row)s, factor %(column)s scores %(score)s instead of %(own)s.")
        scores = {"score": self.cell, "own": self.cell - self.contribution}
        return message % (facts | {name: format_fraction(value, signed=True) for name, value in scores.items()})


@dataclass(frozen=True)
class MatrixChange:
    """One matrix in two results. A side is None where it contributes nothing."""

    line: MatrixLine
    old: MatrixLine | None
    new: MatrixLine | None

    @property
    def sides(self) -> tuple[MatrixLine | None, MatrixLine | None]:
        return self.old, self.new

    @property
    def effect(self) -> Fraction:
        return (self.new.contribution if self.new else _ZERO) - (self.old.contribution if self.old else _ZERO)


def own_score(scheme: Scheme, options: Answers, factor: int) -> Fraction:
    """As in the table of factors, before any matrix."""
    return scheme.by_number[factor].option(options.get(factor, UNKNOWN)).score


def matrix_lines(scheme: Scheme, options: Answers) -> list[MatrixLine]:
    """A line for every matrix, in the scheme's order, for answers that can be scored."""
    lines = []
    for matrix in scheme.matrices:
        row, column = matrix.row_factor, matrix.column_factor
        cell = matrix.cell(options.get(row, UNKNOWN), options.get(column, UNKNOWN))
        counted = _ZERO if cell is None else cell
        replaced = own_score(scheme, options, column) if matrix.kind == "replace" else _ZERO
        # Most are equal, and comparing fractions is quicker than subtracting them.
        contribution = _ZERO if counted == replaced else counted - replaced
        lines.append(MatrixLine(matrix.kind, row, column, cell, contribution, matrix))
    return lines


def contributing_lines(scheme: Scheme, options: Answers) -> list[MatrixLine]:
    return [line for line in matrix_lines(scheme, options) if line.contribution]


def matrix_changes(old: Iterable[MatrixLine], new: Iterable[MatrixLine]) -> list[MatrixChange]:
    before, after = ({(line.kind, line.row_factor, line.column_factor): line for line in side} for side in (old, new))
    return [MatrixChange(line, before.get(key), after.get(key)) for key, line in (before | after).items()]
