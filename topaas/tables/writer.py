"""The one CSV writer. In a spreadsheet, users' text stays text and numbers stay numbers."""

import csv
import io
import math
import re
from collections.abc import Iterable, Iterator, Sequence
from datetime import datetime
from itertools import islice
from typing import Literal

Cell = str | int | float | bool | datetime | None
Dialect = Literal["standard", "excel-nl"]

ROWS_PER_CHUNK = 500

_SIGN = "[=+@＝＋－＠-]"
_OPENS_FORMULA = re.compile(rf'\s*[\t\r]|[\s"]*{_SIGN}')
# An Excel set to another region splits on the other separator. It then ignores our quotes too,
# so that separator or a line break inside a text starts a new cell.
_FORMULA_AFTER_BREAK = {
    "standard": re.compile(rf'([;\t\r\n])(?=(?:[^\S\t\r\n]|")*{_SIGN})'),
    "excel-nl": re.compile(rf'([,\t\r\n])(?=(?:[^\S\t\r\n]|")*{_SIGN})'),
}


def csv_chunks(
    header: Sequence[str], rows: Iterable[Sequence[Cell]], *, dialect: Dialect = "standard"
) -> Iterator[str]:
    """The file in pieces, to be encoded as UTF-8. "excel-nl" has a BOM, semicolons and decimal commas."""
    dutch = dialect == "excel-nl"
    formula_after_break = _FORMULA_AFTER_BREAK[dialect]

    def spell(cell: Cell) -> str | int | None:
        if isinstance(cell, str):
            if formula_after_break.search(cell):
                cell = formula_after_break.sub(r"\1'", cell)
            return f"'{cell}" if _OPENS_FORMULA.match(cell) else cell
        if isinstance(cell, float):
            digits = repr(float(cell))  # a numpy float has a repr of its own
            if not math.isfinite(cell):
                return spell(digits)
            return digits.replace(".", ",") if dutch else digits
        if isinstance(cell, bool):
            return "true" if cell else "false"
        return cell.isoformat() if isinstance(cell, datetime) else cell

    def chunk(batch: Iterable[Sequence[Cell]]) -> str:
        buffer = io.StringIO()
        writer = csv.writer(buffer, delimiter=";" if dutch else ",")
        writer.writerows(
            [cell if cell is None or type(cell) is int else spell(cell) for cell in row] for row in batch
        )
        return buffer.getvalue()

    yield ("\ufeff" if dutch else "") + chunk([header])
    remaining = iter(rows)
    while text := chunk(islice(remaining, ROWS_PER_CHUNK)):
        yield text
