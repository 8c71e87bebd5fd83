"""The one XLSX writer. Text stays text, and a number keeps every digit. Rows are streamed, not held."""

import math
import re
from collections.abc import Iterable, Sequence
from contextlib import suppress
from dataclasses import dataclass
from datetime import date
from io import BytesIO
from itertools import chain, islice
from pathlib import Path
from typing import IO, Any

from topaas.disk import require_whole
from topaas.errors import TopaasError
from topaas.i18n import gettext as _
from topaas.tables.problems import Place, column_letter, excerpt
from topaas.tables.writer import Cell

XLSX_TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"
MOST_ROWS = 1_048_576
LONGEST_TEXT = 32_767
_LONGEST_TITLE = 31
_ROWS_MEASURED = 200
_NARROWEST, _WIDEST = 8, 70
_NOT_IN_A_TITLE = re.compile(r"[\x00-\x1f\\/?*:\[\]']")
# What XML cannot hold is written as _x000B_, so text that looks like that must be guarded too.
_NEEDS_ESCAPE = re.compile("[\x00-\x08\x0b-\x1f\ud800-\udfff\ufffe\uffff]|_(?=x[0-9A-Fa-f]{4}_)")


@dataclass(frozen=True)
class Sheet:
    title: str
    header: Sequence[str]
    rows: Iterable[Sequence[Cell]]


def xlsx_bytes(sheets: Iterable[Sheet]) -> bytes:
    file = BytesIO()
    write_xlsx(file, sheets)
    return file.getvalue()


def write_xlsx(file: IO[bytes], sheets: Iterable[Sheet]) -> None:
    """Raises TopaasError for what Excel would cut short."""
    from openpyxl import Workbook

    workbook = Workbook(write_only=True)
    try:
        for sheet in sheets:
            tab: Any = workbook.create_sheet(_NOT_IN_A_TITLE.sub(" ", sheet.title)[:_LONGEST_TITLE])
            _fill(tab, sheet)
            tab.close()
            require_whole(Path(tab._writer.out), ending=b"</worksheet>")
        workbook.save(file)
    except BaseException:
        for tab in workbook.worksheets:
            _discard(tab)
        raise


def _discard(tab: Any) -> None:
    """openpyxl removes a tab's temporary file only on saving it."""
    if tab._writer:
        for step in (tab.close, tab._writer.close, tab._writer.cleanup):
            with suppress(Exception):
                step()


def _fill(tab: Any, sheet: Sheet) -> None:
    from openpyxl.cell import WriteOnlyCell
    from openpyxl.styles import Font

    def cell(value: Cell, row: int, column: int) -> Any:
        if value is None or value == "":
            return None
        if isinstance(value, bool):
            return value
        text, data_type = _spelt(value)
        if len(text) > LONGEST_TEXT:
            message = _("“%(text)s” is longer than the %(limit)s characters that fit in a cell. Use another format.")
            place = Place("XLSX", sheet.title, row, column=column)
            raise TopaasError(f"{place}: " + message % {"text": excerpt(text), "limit": LONGEST_TEXT})
        # Given as text and then typed: openpyxl would round to 16 digits, and take "=1" for a formula.
        made = WriteOnlyCell(tab, text)
        made.data_type = data_type
        if row == 1:
            made.font = Font(bold=True)
        return made

    rows = chain([sheet.header], sheet.rows)
    first = list(islice(rows, _ROWS_MEASURED))
    for column in range(len(sheet.header)):
        longest = max(len(str(row[column])) for row in first if column < len(row) and row[column] is not None)
        tab.column_dimensions[column_letter(column)].width = min(max(longest + 2, _NARROWEST), _WIDEST)
    tab.freeze_panes = "A2"
    for number, row in enumerate(chain(first, rows), 1):
        if number > MOST_ROWS:
            raise TopaasError(_("A sheet holds at most %(limit)s rows. Use another format.") % {"limit": MOST_ROWS})
        tab.append([cell(value, number, column) for column, value in enumerate(row)])


def _spelt(value: str | float | date) -> tuple[str, Any]:
    if isinstance(value, str):
        return _NEEDS_ESCAPE.sub(lambda found: f"_x{ord(found[0]):04X}_", value), "s"
    if isinstance(value, date):
        return value.isoformat(), "s"  # Excel's own dates have no time zone
    if isinstance(value, float):
        return repr(float(value) + 0.0), "n" if math.isfinite(value) else "s"
    return str(value), "n" if abs(value) <= 2**53 else "s"
