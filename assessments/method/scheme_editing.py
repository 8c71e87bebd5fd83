"""Changes to a scheme. Each takes typed input and gives a new scheme, or raises InvalidInputError by field."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from fractions import Fraction
from typing import Any, TypeVar

from assessments.method.scheme import UNKNOWN, Cell, Factor, Matrix, Option, Scheme, Text
from assessments.method.scheme_cells import read_cell, read_score
from assessments.method.scheme_file import LONGEST_TEXT, SchemeError, check_overlap
from topaas.errors import InvalidInputError, NotFoundError
from topaas.i18n import gettext as _
from topaas.text import clean_text

T = TypeVar("T")
TypedText = Mapping[str, str]
"""By language. A blank one takes the other's text."""

MOST_OPTIONS = 30
_ZERO = Fraction(0)


class _Input:
    """Reads every field before refusing, so that all faults show at once."""

    def __init__(self) -> None:
        self.errors: dict[str, str] = {}

    def _read(self, field: str, read: Callable[[], T], stand_in: T) -> T:
        try:
            return read()
        except ValueError as error:
            self.errors[field] = str(error)
            return stand_in

    def _language(self, field: str, text: str) -> str:
        return self._read(field, lambda: clean_text(text, max_length=LONGEST_TEXT), text)

    def text(self, field: str, typed: TypedText) -> Text:
        en, nl = (self._language(f"{field}.{code}", typed.get(code, "")) for code in ("en", "nl"))
        if not (en or nl):
            self.errors[f"{field}.en"] = _("Give this in at least one language.")
        return Text(en or nl, nl or en)

    def option(self, prefix: str, number: int, typed: Mapping[str, Any]) -> Option:
        score = self._read(f"{prefix}score", lambda: read_score(typed["score"]), _ZERO)
        if number == UNKNOWN and score:
            self.errors[f"{prefix}score"] = _("Option 1 means “unknown” and must score 0.")
        return Option(number, self.text(f"{prefix}label", typed["label"]), score)

    def cell(self, field: str, text: str, kind: str) -> Cell:
        return self._read(field, lambda: read_cell(text, kind), None)

    def cells(self, prefix: str, texts: Sequence[str], kind: str) -> tuple[Cell, ...]:
        return tuple(self.cell(f"{prefix}.{number}", text, kind) for number, text in enumerate(texts, 1))

    def factor(self, number: int, typed: Mapping[str, Any]) -> Factor:
        texts = {name: self.text(name, typed[name]) for name in ("dimension", "title", "guidance")}
        options = (self.option(f"options.{at}.", at, option) for at, option in enumerate(typed["options"], 1))
        return Factor(number=number, options=tuple(options), **texts)

    def finish(self) -> None:
        if self.errors:
            raise InvalidInputError(self.errors)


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


def retitle(scheme: Scheme, title: TypedText) -> Scheme:
    typed = _Input()
    text = typed.text("title", title)
    typed.finish()
    return replace(scheme, title=text)


def add_factor(scheme: Scheme, number: int, fields: Mapping[str, Any]) -> Scheme:
    typed = _Input()
    factor = typed.factor(number, fields)
    if not 2 <= len(factor.options) <= MOST_OPTIONS:
        typed.errors["options"] = _option_limits()
    typed.finish()
    return replace(scheme, factors=(*scheme.factors, factor))


def change_factor(scheme: Scheme, number: int, fields: Mapping[str, Any]) -> Scheme:
    old, typed = find_factor(scheme, number), _Input()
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


def other_factor(scheme: Scheme, matrix: Matrix, number: int) -> Factor:
    return scheme.by_number[matrix.column_factor if matrix.row_factor == number else matrix.row_factor]


def add_option(scheme: Scheme, number: int, fields: Mapping[str, Any]) -> Scheme:
    """`cells` gives, by `matrix_key`, the new row or column of each of the factor's matrices. None is made up."""
    factor, typed = find_factor(scheme, number), _Input()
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
    line = tuple(score if kind == "replace" else _ZERO for score in own_scores(scheme.by_number[column]))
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
    typed, cells = _Input(), matrix.cells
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
