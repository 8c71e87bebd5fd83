"""Read a scheme from its JSON file, refusing anything that would score ambiguously."""

import json
import re
from collections.abc import Sequence
from contextlib import suppress
from fractions import Fraction
from functools import cache
from pathlib import Path
from typing import Any

from assessments.method.scheme import Cell, Factor, Matrix, Option, Scheme, Text
from assessments.method.search import lowest_sums
from topaas import strict_json
from topaas.errors import TopaasError
from topaas.i18n import gettext as _
from topaas.notation import parse_fraction
from topaas.text import clean_text, tidy

FORMAT = 1
BUILTIN_FILE = Path(__file__).parent / "schemes" / "topaas-2011.json"
LARGEST_SCORE = 10
LONGEST_TEXT = 2000
LARGEST_DENOMINATOR = 10**6
_NVT = re.compile(r"n\.?v\.?t\.?", re.IGNORECASE)


class SchemeError(TopaasError):
    def __init__(self, place: str, cause: str) -> None:
        super().__init__(f"{place}: {cause}")
        self.cause = cause


@cache
def builtin_scheme() -> Scheme:
    """The scheme of the 2011 report."""
    return read_scheme(BUILTIN_FILE.read_bytes())


def read_scheme(content: str | bytes) -> Scheme:
    """Parse a scheme file. Raises TopaasError with the place and cause of the first fault."""
    return scheme_from_data(_parse(content))


def read_published_scheme(content: str) -> Scheme:
    """Without the search for a valid set of answers, which it passed once and which can take seconds."""
    return _scheme(_parse(content))


def scheme_from_data(item: Any) -> Scheme:
    scheme = _scheme(item)
    _check_satisfiable(scheme)
    return scheme


def _scheme(item: Any) -> Scheme:
    data = _members(item, "$", "format", "name", "version", "title", "factors", "matrices")
    if _counting_number(data["format"], "format") != FORMAT:
        raise SchemeError("format", _("This version of TOPAAS reads format %(format)s.") % {"format": FORMAT})
    factors: dict[int, Factor] = {}
    for index, item in enumerate(_items(data["factors"], "factors", at_least=1)):
        factor = _factor(item, f"factors[{index}]")
        if factors.setdefault(factor.number, factor) is not factor:
            raise SchemeError(f"factors[{index}].number", _("Another factor has this number."))
    matrices: list[Matrix] = []
    for index, item in enumerate(_items(data["matrices"], "matrices")):
        matrix = _matrix(item, f"matrices[{index}]", factors)
        check_overlap(matrix, matrices, f"matrices[{index}]")
        matrices.append(matrix)
    return Scheme(
        name=_string(data["name"], "name"),
        version=_counting_number(data["version"], "version"),
        title=_text(data["title"], "title"),
        factors=tuple(factors.values()),
        matrices=tuple(matrices),
    )


def _parse(content: str | bytes) -> Any:
    try:
        return strict_json.loads(content.removeprefix("\ufeff") if isinstance(content, str) else content)
    except strict_json.RepeatedKeyError as error:
        raise SchemeError(re.sub(r"\.([0-9]+)(?=\.)", r"[\1]", error.path), str(error)) from None
    except json.JSONDecodeError as error:
        place = _("line %(line)s, column %(column)s") % {"line": error.lineno, "column": error.colno}
        raise SchemeError(place, _("This is not valid JSON (%(cause)s).") % {"cause": error.msg}) from None
    except strict_json.TooDeepError as error:
        raise SchemeError("$", str(error)) from None
    except ValueError:
        raise SchemeError("$", _("This is not a JSON file. Save it as UTF-8.")) from None


def _factor(item: Any, place: str) -> Factor:
    data = _members(item, place, "number", "dimension", "title", "guidance", "options")
    options = []
    for index, option in enumerate(_items(data["options"], f"{place}.options", at_least=2)):
        at = f"{place}.options[{index}]"
        fields = _members(option, at, "number", "score", "label")
        if fields["number"] != index + 1:
            raise SchemeError(f"{at}.number", _("Number the options 1, 2, 3 and so on, in order."))
        label = _text(fields["label"], f"{at}.label")
        options.append(Option(index + 1, label, _score(fields["score"], f"{at}.score")))
    if options[0].score:
        raise SchemeError(f"{place}.options[0].score", _("Option 1 means “unknown” and must score 0."))
    return Factor(
        number=_counting_number(data["number"], f"{place}.number"),
        dimension=_text(data["dimension"], f"{place}.dimension"),
        title=_text(data["title"], f"{place}.title"),
        guidance=_text(data["guidance"], f"{place}.guidance"),
        options=tuple(options),
    )


def _matrix(item: Any, place: str, factors: dict[int, Factor]) -> Matrix:
    data = _members(item, place, "kind", "row_factor", "column_factor", "reason", "cells")
    if data["kind"] not in ("replace", "add"):
        raise SchemeError(f"{place}.kind", _("A matrix is of the kind “replace” or “add”."))
    for side in ("row_factor", "column_factor"):
        if _counting_number(data[side], f"{place}.{side}") not in factors:
            raise SchemeError(f"{place}.{side}", _("The scheme has no such factor."))
    row, column = factors[data["row_factor"]], factors[data["column_factor"]]
    if row is column:
        raise SchemeError(place, _("A matrix needs two different factors."))
    rows = [_items(cells, f"{place}.cells") for cells in _items(data["cells"], f"{place}.cells")]
    if [len(cells) for cells in rows] != [len(column.options)] * len(row.options):
        size = {"rows": len(row.options), "columns": len(column.options)}
        raise SchemeError(f"{place}.cells", _("Give %(rows)s rows of %(columns)s cells.") % size)
    cells = tuple(
        tuple(_cell(cell, f"{place}.cells[{down}][{across}]") for across, cell in enumerate(line))
        for down, line in enumerate(rows)
    )
    return Matrix(data["kind"], row.number, column.number, cells, _text(data["reason"], f"{place}.reason"))


def check_overlap(matrix: Matrix, earlier: Sequence[Matrix], place: str) -> None:
    for other in earlier:
        if {other.row_factor, other.column_factor} == {matrix.row_factor, matrix.column_factor}:
            raise SchemeError(place, _("These two factors already have a matrix."))
        if other.kind == matrix.kind == "replace" and other.column_factor == matrix.column_factor:
            raise SchemeError(place, _("Another matrix already replaces this factor's scores."))


def _check_satisfiable(scheme: Scheme) -> None:
    every_option = {factor.number: {option.number: 0 for option in factor.options} for factor in scheme.factors}
    if not lowest_sums(scheme, every_option):
        raise SchemeError("matrices", _("Every possible set of answers meets an NVT cell."))


def _members(item: Any, place: str, *keys: str) -> dict[str, Any]:
    if not isinstance(item, dict) or item.keys() != set(keys):
        raise SchemeError(place, _("Expected an object with exactly these keys: %(keys)s.") % {"keys": ", ".join(keys)})
    return item


def _items(item: Any, place: str, at_least: int = 0) -> list[Any]:
    if not isinstance(item, list):
        raise SchemeError(place, _("Expected a list."))
    if len(item) < at_least:
        raise SchemeError(place, _("The list needs at least %(count)s.") % {"count": at_least})
    return item


def _string(item: Any, place: str) -> str:
    if not isinstance(item, str) or not tidy(item):
        raise SchemeError(place, _("Expected a text."))
    try:
        return clean_text(item, max_length=LONGEST_TEXT)
    except ValueError as error:
        raise SchemeError(place, str(error)) from None


def _text(item: Any, place: str) -> Text:
    data = _members(item, place, "en", "nl")
    return Text(_string(data["en"], f"{place}.en"), _string(data["nl"], f"{place}.nl"))


def _counting_number(item: Any, place: str) -> int:
    if type(item) is not int or item < 1:
        raise SchemeError(place, _("Expected a whole number from 1 up."))
    return item


def is_nvt(text: str) -> bool:
    return bool(_NVT.fullmatch(text.strip()))


def _cell(item: Any, place: str) -> Cell:
    return None if isinstance(item, str) and is_nvt(item) else _score(item, place)


def _score(item: Any, place: str) -> Fraction:
    with suppress(ValueError):
        score = parse_fraction(str(item))
        if abs(score) <= LARGEST_SCORE and score.denominator <= LARGEST_DENOMINATOR:
            return score
    cause = _("Expected a score between -%(limit)s and %(limit)s, such as “-1/3”.")
    raise SchemeError(place, cause % {"limit": LARGEST_SCORE})
