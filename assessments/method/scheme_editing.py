"""Changes to a scheme. Each takes typed input and gives a new scheme, or raises InvalidInputError by field."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from fractions import Fraction
from typing import Any

from assessments.method.scheme import Factor, Matrix, Scheme, Text
from assessments.method.scheme_file import SchemeError, check_overlap
from assessments.method.scheme_input import TypedInput, TypedText
from assessments.method.scheme_parts import (
    find_factor,
    find_matrix,
    following_rows,
    matrices_of,
    matrix_key,
    other_factor,
    own_scores,
)
from topaas.errors import InvalidInputError
from topaas.i18n import gettext as _

MOST_OPTIONS = 30


def retitle(scheme: Scheme, title: TypedText) -> Scheme:
    typed = TypedInput()
    text = typed.text("title", title)
    typed.finish()
    return replace(scheme, title=text)


def add_factor(scheme: Scheme, number: int, fields: Mapping[str, Any]) -> Scheme:
    typed = TypedInput()
    factor = typed.factor(number, fields)
    if not 2 <= len(factor.options) <= MOST_OPTIONS:
        typed.errors["options"] = _option_limits()
    typed.finish()
    return replace(scheme, factors=(*scheme.factors, factor))


def change_factor(scheme: Scheme, number: int, fields: Mapping[str, Any]) -> Scheme:
    old, typed = find_factor(scheme, number), TypedInput()
    new = typed.factor(number, fields)
    if len(new.options) != len(old.options):
        message = _("Give all %(count)s options. Options are added and retired one at a time.")
        typed.errors["options"] = message % {"count": len(old.options)}
    typed.finish()
    matrix = scheme.replacing.get(number)
    if matrix is None or own_scores(new) == own_scores(old):
        return _with(scheme, new)
    rows = following_rows(scheme, number)
    if not rows:
        message = _(
            "This would have no effect: the scores come from matrix %(matrix)s, and none of its rows has the "
            "factor's own scores. Change the matrix instead."
        )
        changed = [one.number for one in new.options if one.score != old.option(one.number).score]
        raise InvalidInputError({f"options.{at}.score": message % {"matrix": matrix_key(matrix)} for at in changed})
    cells = tuple(own_scores(new) if at in rows else row for at, row in enumerate(matrix.cells, 1))
    return _with(scheme, new, replace(matrix, cells=cells))


def retire_factor(scheme: Scheme, number: int) -> Scheme:
    """Its matrices go with it."""
    factor, going = find_factor(scheme, number), matrices_of(scheme, number)
    if len(scheme.factors) == 1:
        raise InvalidInputError({"factor": _("A scheme needs at least one factor.")})
    return replace(
        scheme,
        factors=tuple(other for other in scheme.factors if other is not factor),
        matrices=tuple(matrix for matrix in scheme.matrices if matrix not in going),
    )


def add_option(scheme: Scheme, number: int, fields: Mapping[str, Any]) -> Scheme:
    """`cells` gives, by `matrix_key`, the new row or column of each of the factor's matrices. None is made up."""
    factor, typed = find_factor(scheme, number), TypedInput()
    if len(factor.options) >= MOST_OPTIONS:
        raise InvalidInputError({"options": _option_limits()})
    option = typed.option("", len(factor.options) + 1, fields)
    given, extended = dict(fields.get("cells", {})), []
    for matrix in matrices_of(scheme, number):
        key, other = matrix_key(matrix), other_factor(scheme, matrix, number)
        line = typed.cells(f"cells.{key}", given.pop(key, ()), matrix.kind)
        if len(line) != len(other.options):
            message = _("Give the %(count)s new cells of this matrix, one for each option of factor %(factor)s.")
            typed.errors[f"cells.{key}"] = message % {"count": len(other.options), "factor": other.number}
        elif matrix.row_factor == number:
            extended.append(replace(matrix, cells=(*matrix.cells, line)))
        else:
            cells = tuple((*row, cell) for row, cell in zip(matrix.cells, line, strict=True))
            extended.append(replace(matrix, cells=cells))
    typed.errors |= {f"cells.{key}": _("The scheme has no such matrix.") for key in given}
    typed.finish()
    return _with(scheme, replace(factor, options=(*factor.options, option)), *extended)


def retire_option(scheme: Scheme, number: int, option: int) -> Scheme:
    factor = find_factor(scheme, number)
    if option != len(factor.options):
        message = _(
            "Only a factor's last option can be retired, since the others keep their numbers. "
            "Rule this one out with NVT in a matrix, or retire the factor and add a new one."
        )
        raise InvalidInputError({"option": message})
    if option == 2:
        raise InvalidInputError({"option": _option_limits()})
    shortened = [
        replace(one, cells=one.cells[:-1] if one.row_factor == number else tuple(row[:-1] for row in one.cells))
        for one in matrices_of(scheme, number)
    ]
    return _with(scheme, replace(factor, options=factor.options[:-1]), *shortened)


def starting_matrix(scheme: Scheme, kind: Any, row: int, column: int) -> Matrix:
    """A new matrix that changes no result yet."""
    for field, number in (("row_factor", row), ("column_factor", column)):
        if number not in scheme.by_number:
            raise InvalidInputError({field: _("The scheme has no such factor.")})
    if row == column:
        raise InvalidInputError({"column_factor": _("A matrix needs two different factors.")})
    line = tuple(score if kind == "replace" else Fraction(0) for score in own_scores(scheme.by_number[column]))
    matrix = Matrix(kind, row, column, (line,) * len(scheme.by_number[row].options), Text("", ""))
    try:
        check_overlap(matrix, scheme.matrices, "")
    except SchemeError as error:
        raise InvalidInputError({"column_factor": error.cause}) from None
    return matrix


def add_matrix(scheme: Scheme, kind: str, row: int, column: int, fields: Mapping[str, Any]) -> Scheme:
    return replace(scheme, matrices=(*scheme.matrices, _filled(starting_matrix(scheme, kind, row, column), fields)))


def change_matrix(scheme: Scheme, row: int, column: int, fields: Mapping[str, Any]) -> Scheme:
    matrix = _filled(find_matrix(scheme, row, column), fields)
    return _with(scheme, scheme.by_number[column], matrix)


def remove_matrix(scheme: Scheme, row: int, column: int) -> Scheme:
    going = find_matrix(scheme, row, column)
    return replace(scheme, matrices=tuple(matrix for matrix in scheme.matrices if matrix is not going))


def check_size(matrix: Matrix, rows: Sequence[Sequence[str]], field: str) -> None:
    if [len(row) for row in rows] != [len(row) for row in matrix.cells]:
        size = {"rows": len(matrix.cells), "columns": len(matrix.cells[0])}
        raise InvalidInputError({field: _("Give %(rows)s rows of %(columns)s cells.") % size})


def _filled(matrix: Matrix, fields: Mapping[str, Any]) -> Matrix:
    typed, cells = TypedInput(), matrix.cells
    if "cells" in fields:
        check_size(matrix, fields["cells"], "cells")
        cells = tuple(typed.cells(f"cells.{at}", row, matrix.kind) for at, row in enumerate(fields["cells"], 1))
    reason = typed.text("reason", fields["reason"])
    typed.finish()
    return replace(matrix, cells=cells, reason=reason)


def _with(scheme: Scheme, factor: Factor, *matrices: Matrix) -> Scheme:
    changed = {matrix_key(matrix): matrix for matrix in matrices}
    return replace(
        scheme,
        factors=tuple(factor if other.number == factor.number else other for other in scheme.factors),
        matrices=tuple(changed.get(matrix_key(matrix), matrix) for matrix in scheme.matrices),
    )


def _option_limits() -> str:
    return _("A factor has 2 to %(limit)s options, of which the first is “unknown”.") % {"limit": MOST_OPTIONS}
