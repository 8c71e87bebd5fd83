"""The one CSV writer. In a spreadsheet, users' text stays text and numbers stay numbers."""

import math
import re
from collections.abc import Iterable, Iterator, Sequence
from datetime import date, datetime
from functools import lru_cache
from itertools import groupby, islice, repeat
from types import NoneType
from typing import Any, Literal, NamedTuple

Cell = str | int | float | bool | date | None
Dialect = Literal["standard", "excel-nl"]


class RowGroup(NamedTuple):
    """Rows that start with the same cells."""

    start: Sequence[Cell]
    middles: Sequence[tuple[Cell, ...]]
    """The next cells of each row. These recur between groups, and have one type per column."""
    ends: Sequence[str | None] | None
    """The last cell of each row, if there is such a column."""

    def rows(self) -> Iterator[list[Cell]]:
        for index, middle in enumerate(self.middles):
            yield [*self.start, *middle, *([self.ends[index]] if self.ends else [])]


ROWS_PER_CHUNK = 500
GROUPS_PER_CHUNK = 50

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
    yield ("\ufeff" if dialect == "excel-nl" else "") + _block([header], dialect)
    remaining = iter(rows)
    while text := _block(islice(remaining, ROWS_PER_CHUNK), dialect):
        yield text


def grouped_csv_chunks(
    header: Sequence[str], groups: Iterable[RowGroup], *, dialect: Dialect = "standard"
) -> Iterator[str]:
    """As `csv_chunks`, but what rows share is spelt once."""
    yield from csv_chunks(header, [], dialect=dialect)
    separator, remaining = _SEPARATOR[dialect], iter(groups)
    spell_middle = lru_cache(maxsize=4096)(lambda cells: "".join(separator + _spell(dialect, cell) for cell in cells))
    while chunk := list(islice(remaining, GROUPS_PER_CHUNK)):
        parts: list[str] = []
        for start, group in zip(_lines([group.start for group in chunk], dialect), chunk, strict=True):
            for middle, end in zip(map(spell_middle, group.middles), group.ends or repeat(None), strict=False):
                last = separator + _text(dialect, end) if end else separator if group.ends else ""
                parts += (start, middle, last, "\r\n")
        yield "".join(parts)


def _block(rows: Iterable[Sequence[Cell]], dialect: Dialect) -> str:
    return "".join([(line or '""') + "\r\n" for line in _lines(rows, dialect)])


def _lines(rows: Iterable[Sequence[Cell]], dialect: Dialect) -> list[str]:
    # A column repeats most of its values, so each is spelt once. The csv module would
    # scan them all again, which takes longer than everything else here together.
    lines: list[str] = []
    for width, alike in groupby(rows, len):
        block = list(alike)
        columns = [_spelt_column(column, dialect) for column in zip(*block, strict=True)]
        lines += map(_SEPARATOR[dialect].join, zip(*columns, strict=True)) if width else [""] * len(block)
    return lines


def _spelt_column(cells: Sequence[Any], dialect: Dialect) -> Iterable[str]:
    kinds = set(map(type, cells)) - {NoneType}
    # 1, 1.0 and True are equal, yet spelt differently; so are times in different zones.
    if kinds == {datetime}:
        return ["" if cell is None else cell.isoformat() for cell in cells]
    if kinds == {int}:
        return ["" if cell is None else f"{cell}" for cell in cells]
    if len(kinds) > 1:
        return [_spell(dialect, cell) for cell in cells]
    spell = _text if kinds == {str} else _spell
    spelt = {cell: "" if cell is None else spell(dialect, cell) for cell in set(cells)}
    return map(spelt.__getitem__, cells)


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
    may_split = breaks_line or "\t" in text or _OTHER_SEPARATOR[dialect] in text
    # Searching is several times quicker than replacing nothing.
    if may_split and _FORMULA_AFTER_BREAK[dialect].search(text):
        text = _FORMULA_AFTER_BREAK[dialect].sub(r"\1'", text)
    if breaks_line or _SEPARATOR[dialect] in text or '"' in text:
        return '"' + text.replace('"', '""') + '"'
    return text
