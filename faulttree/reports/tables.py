"""A table of results that is the same on the page and in the PDF."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from django.utils.translation import gettext as _

from topaas.pdf.content import TEXT_WIDTH, Block, Cell, Column, Heading, Number, Table, Text
from topaas.pdf.styles import HINT

ROWS = 20
_FIGURE_WIDTH = 72


class Entry(NamedTuple):
    text: str
    hint: str = ""
    link: str = ""
    wraps: bool = False
    """For words in a column of figures."""


@dataclass(frozen=True)
class ResultTable:
    anchor: str
    title: str
    hint: str
    header: list[str]
    rows: list[list[Entry]]
    words: int = 1
    """How many columns hold words. Those after them hold figures."""
    most_printed: int | None = None
    """For a table that can be long. A page then starts with its first few rows too."""


def table_blocks(table: ResultTable, figure_width: float = _FIGURE_WIDTH) -> Iterator[Block]:
    word_width = (TEXT_WIDTH - figure_width * len(table.header[table.words :])) / table.words
    columns = [Column(word_width, title) for title in table.header[: table.words]]
    columns += (Column(figure_width, title, "right") for title in table.header[table.words :])
    rows: list[list[Cell]] = [
        [
            [(Text if index < table.words or one.wraps else Number)(one.text), Text(one.hint, HINT)]
            for index, one in enumerate(row)
        ]
        for row in table.rows
    ]
    yield from (Heading(table.title), Text(table.hint, HINT))
    yield from first_rows(columns, rows, table.most_printed or len(rows))


def first_rows(columns: Sequence[Column], rows: list[list[Cell]], most: int = ROWS) -> Iterator[Block]:
    if rows:
        yield Table(columns, rows[:most])
    if len(rows) > most:
        yield Text(
            _("The first %(shown)s of %(total)s. The run's page has them all.") % {"shown": most, "total": len(rows)},
            HINT,
        )
