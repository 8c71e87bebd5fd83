"""Finding the header row, however its names are spelt."""

import re
import unicodedata
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import islice

from topaas.tables.cells import Value
from topaas.tables.problems import column_letter

ROWS_SEARCHED = 100
_LONGEST_HEADING = 200


@dataclass(frozen=True)
class Column:
    """A column that the caller wants."""

    name: str
    aliases: tuple[str, ...] = ()
    required: bool = False


@dataclass(frozen=True)
class Heading:
    """A cell of the header row."""

    index: int
    text: str

    @property
    def letter(self) -> str:
        return column_letter(self.index)


def header_key(text: str) -> str:
    """What is left without case, accents, spacing and punctuation. “F 01” is f1, but “f1.1” is not f11."""
    plain = unicodedata.normalize("NFKD", text[:_LONGEST_HEADING]).casefold()
    key = ""
    for part in re.findall(r"[0-9]+|[^\W_0-9]+", plain):
        if part.isascii() and part.isdigit():
            part = ("." if key[-1:].isdigit() else "") + str(int(part))
        key += part
    return key


@dataclass(frozen=True, order=True)
class HeaderRow:
    """The greater of two is the likelier header."""

    complete: bool
    recognised: int
    index: int
    missing: tuple[str, ...]


FindHeader = Callable[[Iterable[Sequence[Value]]], HeaderRow]


class HeaderFinder:
    def __init__(self, columns: Sequence[Column]) -> None:
        self.required = [column.name for column in columns if column.required]
        self._names = {
            header_key(spelling): column.name for column in columns for spelling in (column.name, *column.aliases)
        }

    def name_of(self, cell: Value) -> str | None:
        return self._names.get(header_key(cell)) if isinstance(cell, str) and cell else None

    def best_row(self, rows: Iterable[Sequence[Value]]) -> HeaderRow:
        """The first row with every required column, or else the one that comes closest."""
        closest = HeaderRow(False, 0, 0, tuple(self.required))
        for found in self._candidates(rows):
            if found.complete:
                return found
            if found.recognised > closest.recognised:
                closest = found
        return closest

    def fullest_row(self, rows: Iterable[Sequence[Value]]) -> HeaderRow:
        """The first row with the most known columns. Where few are required, a title could pass for the header."""
        none = HeaderRow(False, 0, 0, tuple(self.required))
        return max(self._candidates(rows), key=lambda found: found.recognised, default=none)

    def _candidates(self, rows: Iterable[Sequence[Value]]) -> Iterator[HeaderRow]:
        for index, row in enumerate(islice(rows, ROWS_SEARCHED)):
            names = {self.name_of(cell) for cell in row} - {None}
            missing = tuple(name for name in self.required if name not in names)
            yield HeaderRow(bool(names) and not missing, len(names), index, missing)
