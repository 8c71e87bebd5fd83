"""Find a scheme's factors and matrices, and what ties them together."""

from fractions import Fraction

from assessments.method.scheme import Factor, Matrix, Scheme
from topaas.errors import NotFoundError
from topaas.i18n import gettext as _


def find_factor(scheme: Scheme, number: int) -> Factor:
    if number not in scheme.by_number:
        raise NotFoundError(_("The scheme has no factor %(factor)s.") % {"factor": number})
    return scheme.by_number[number]


def find_matrix(scheme: Scheme, row: int, column: int) -> Matrix:
    for matrix in scheme.matrices:
        if (matrix.row_factor, matrix.column_factor) == (row, column):
            return matrix
    raise NotFoundError(_("The scheme has no such matrix."))


def matrix_key(matrix: Matrix) -> str:
    return f"{matrix.row_factor}-{matrix.column_factor}"


def matrices_of(scheme: Scheme, factor: int) -> list[Matrix]:
    return [matrix for matrix in scheme.matrices if factor in (matrix.row_factor, matrix.column_factor)]


def own_scores(factor: Factor) -> tuple[Fraction, ...]:
    return tuple(option.score for option in factor.options)


def following_rows(scheme: Scheme, number: int) -> list[int]:
    """The rows of the factor's `replace` matrix that hold just its own scores, and so follow a change to them."""
    rows = scheme.replacing[number].cells if number in scheme.replacing else ()
    return [at for at, row in enumerate(rows, 1) if row == own_scores(scheme.by_number[number])]


def other_factor(scheme: Scheme, matrix: Matrix, number: int) -> Factor:
    return scheme.by_number[matrix.column_factor if matrix.row_factor == number else matrix.row_factor]
