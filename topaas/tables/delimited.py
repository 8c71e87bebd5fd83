"""Text with commas, semicolons or tabs between its cells."""

import csv
import io
import re
from collections.abc import Iterator, Sequence
from contextlib import suppress

from topaas.i18n import gettext as _
from topaas.tables.cells import Value, nul_message, trimmed
from topaas.tables.decoding import decode, not_a_table_message
from topaas.tables.grid import Grid, Limits
from topaas.tables.headers import FindHeader
from topaas.tables.problems import Place, TableError, refusal

_SEPARATORS = ",;\t|"
_SEPARATOR_LINE = re.compile(r'"?sep=([^\w"\r\n])"?[ ,;\t]*(\r\n|\r|\n)', re.I)
_LINE_BREAK = re.compile(r"\r\n|\r|\n")
_SAMPLE_LENGTH = 500_000


def read_delimited(content: bytes, place: Place, find_header: FindHeader, limits: Limits) -> Grid:
    text, notes = decode(content, place)
    if declared := _SEPARATOR_LINE.match(text):
        separator, text = declared[1], text[declared.end() :]
    else:
        # The header decides. Counting marks would be misled by decimal commas and by prose.
        sample = text[:_SAMPLE_LENGTH]
        separator = max(_SEPARATORS, key=lambda mark: find_header(_lenient_rows(sample, mark)))
    if "\0" in text and not find_header(_lenient_rows(text[:_SAMPLE_LENGTH], separator)).recognised:
        raise refusal(place, not_a_table_message())
    first_line = 2 if declared else 1
    lines = [first_line]
    grid = Grid(place, [], lines, notes)
    reader = csv.reader(io.StringIO(text, newline=""), delimiter=separator, skipinitialspace=True, strict=True)
    width = 0
    try:
        for cells in reader:
            width = max(width, len(cells))
            limits.check_extent(place, len(grid.rows) + 1, width)
            next_line = first_line + reader.line_num
            _check_cells(grid, cells, separator, several_lines=next_line > lines[-1] + 1)
            grid.rows.append([trimmed(cell) for cell in cells])
            lines.append(next_line)
    except csv.Error:
        raise _bad_quote(grid, text, separator, first_line) from None
    return grid


def _lenient_rows(text: str, separator: str) -> Iterator[Sequence[Value]]:
    with suppress(csv.Error):
        yield from csv.reader(io.StringIO(text, newline=""), delimiter=separator, skipinitialspace=True)


def _check_cells(grid: Grid, cells: list[str], separator: str, *, several_lines: bool) -> None:
    if not several_lines and "\0" not in "".join(cells):
        return
    for column, cell in enumerate(cells):
        if "\0" in cell:
            raise refusal(grid.at(len(grid.rows), column), nul_message())
        # Two stray quotes (ditto marks, say) make valid CSV in which one row has another's numbers.
        first, *others = _LINE_BREAK.split(cell)
        ends_a_row = column + first.count(separator) == len(cells) - 1
        if others and len(cells) > 3 and ends_a_row and others[-1].count(separator) == column:
            message = _(
                "The quote that opens this cell closes on a later line, and seems to swallow a row. "
                "Remove the stray quotes, or save the table as XLSX."
            )
            raise refusal(grid.at(len(grid.rows), column), message)


def _bad_quote(grid: Grid, text: str, separator: str, first_line: int) -> TableError:
    """The csv module does not say in which column it failed, so count the sound cells before that one."""
    line = grid.at(len(grid.rows)).line or first_line
    rest = _LINE_BREAK.split(text, line - first_line)[-1] if line > first_line else text
    mark = re.escape(separator)
    sound_cell = re.compile(rf' *+(?:"(?:[^"]|"")*+"|(?!")[^{mark}\r\n]*+){mark}')
    column = position = 0
    while (cell := sound_cell.match(rest, position)) and len(cell[0]) <= csv.field_size_limit():
        column, position = column + 1, cell.end()
    if rest[position:].lstrip(" ").startswith('"'):
        message = _(
            "The quote that opens this cell is not closed at its end, within %(limit)s characters. "
            "Close it, and write a quote inside the text twice."
        )
    else:
        message = _("This cell has more than %(limit)s characters. Shorten it.")
    return refusal(grid.at(len(grid.rows), column), message % {"limit": csv.field_size_limit()})
