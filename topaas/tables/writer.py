"""The one CSV writer. In a spreadsheet, users' text stays text and numbers stay numbers."""

import math
import re
from collections.abc import Iterable, Iterator, Sequence
from datetime import date, datetime
from functools import lru_cache, partial
from itertools import islice
from typing import Literal

Cell = str | int | float | bool | date | None
Dialect = Literal["standard", "excel-nl"]

RowGroup = tuple[Sequence[Cell], Iterable[tuple[Cell, ...]]]
"""The cells that some rows start with, and the rest of each of those rows."""

ROWS_PER_CHUNK = 500
GROUPS_PER_CHUNK = 100

_SEPARATOR = {"standard": ",", "excel-nl": ";"}
_OTHER_SEPARATOR = {"standard": ";", "excel-nl": ","}
_SIGN = "[=+@＝＋－＠-]"
_OPENS_FORMULA = re.compile(rf'\s*[\t\r]|[\s"]*{_SIGN}')
# An Excel set to another region splits on the other separator. It then ignores our quotes too,
# so that separator or a line break inside a text starts a new cell.
_FORMULA_AFTER_BREAK = {
    dialect: re.compile(rf'([{separator}\t\r\n])(?=(?:[^\S\t\r\n]|")*{_SIGN})')
    for dialect, separator in _OTHER_SEPARATOR.items()
}


def csv_chunks(
    header: Sequence[str], rows: Iterable[Sequence[Cell]], *, dialect: Dialect = "standard"
) -> Iterator[str]:
    """The file in pieces, to be encoded as UTF-8. "excel-nl" has a BOM, semicolons and decimal commas."""
    yield ("\ufeff" if dialect == "excel-nl" else "") + _lines([header], dialect)
    remaining = iter(rows)
    while text := _lines(islice(remaining, ROWS_PER_CHUNK), dialect):
        yield text


def grouped_csv_chunks(
    header: Sequence[str], groups: Iterable[RowGroup], *, dialect: Dialect = "standard"
) -> Iterator[str]:
    """As `csv_chunks`, but what rows share is spelt once. Within a column, the rests must be of one type or None."""
    yield from csv_chunks(header, [], dialect=dialect)
    separator = _SEPARATOR[dialect]
    remaining = iter(groups)
    while chunk := list(islice(remaining, GROUPS_PER_CHUNK)):
        spell = lru_cache(maxsize=None, typed=True)(partial(_spell, dialect))
        endings: dict[tuple[Cell, ...], str] = {}
        lines = []
        for shared, rests in chunk:
            start = separator.join([_spell(dialect, cell) for cell in shared]) + separator
            for rest in rests:
                if (ending := endings.get(rest)) is None:
                    ending = endings[rest] = separator.join(map(spell, rest)) + "\r\n"
                lines += [start, ending]
        yield "".join(lines)


def _lines(rows: Iterable[Sequence[Cell]], dialect: Dialect) -> str:
    # An export repeats most of its values, so each is spelt once per chunk. The csv module would
    # scan them all again, which takes longer than everything else here together.
    spell = lru_cache(maxsize=None, typed=True)(partial(_spell, dialect))
    separator = _SEPARATOR[dialect]
    lines = []
    for row in rows:
        # Times in different zones can be equal, yet are spelt differently.
        cells = [cell.isoformat() if type(cell) is datetime else spell(cell) for cell in row]
        lines.append((separator.join(cells) or '""') + "\r\n")
    return "".join(lines)


def _spell(dialect: Dialect, cell: Cell) -> str:
    if cell is None:
        return ""
    if isinstance(cell, str):
        return _text(dialect, cell)
    if isinstance(cell, bool):
        return "true" if cell else "false"
    if isinstance(cell, date):
        return cell.isoformat()
    if isinstance(cell, float):
        digits = repr(float(cell) + 0.0)  # a numpy float has a repr of its own; -0.0 becomes 0.0
        if not math.isfinite(cell):
            return _text(dialect, digits)
        return digits.replace(".", ",") if dialect == "excel-nl" else digits
    return str(cell)


def _text(dialect: Dialect, text: str) -> str:
    if not text[:1].isalnum() and _OPENS_FORMULA.match(text):
        text = "'" + text
    breaks_line = "\n" in text or "\r" in text
    if breaks_line or "\t" in text or _OTHER_SEPARATOR[dialect] in text:
        text = _FORMULA_AFTER_BREAK[dialect].sub(r"\1'", text)
    if breaks_line or _SEPARATOR[dialect] in text or '"' in text:
        return '"' + text.replace('"', '""') + '"'
    return text
