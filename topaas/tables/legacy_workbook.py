"""XLS workbooks (Excel 97–2003), read with xlrd: calamine cannot tell their error cells from empty ones."""

import io
from typing import Any

from topaas.tables.cells import EMPTY_RESULT, ERROR_CELL, Value, trimmed
from topaas.tables.grid import Area, Grid, Limits
from topaas.tables.problems import Place
from topaas.tables.survey import Survey
from topaas.tables.workbook import refusing_damage


def read_legacy_workbook(content: bytes, place: Place, limits: Limits) -> list[Grid]:
    import xlrd  # type: ignore[import-untyped]

    from topaas.tables.compound_file import refuse_loops

    def value(cell: Any) -> Value:
        if cell.ctype == xlrd.XL_CELL_ERROR:
            return ERROR_CELL
        if cell.ctype == xlrd.XL_CELL_TEXT:
            survey.count_text(len(cell.value))
            return trimmed(cell.value) if cell.value else EMPTY_RESULT
        if cell.ctype == xlrd.XL_CELL_DATE:
            return trimmed(xlrd.xldate_as_datetime(cell.value, book.datemode))
        return bool(cell.value) if cell.ctype == xlrd.XL_CELL_BOOLEAN else trimmed(cell.value)

    survey = Survey(place, limits)
    grids = []
    with refusing_damage(place):
        refuse_loops(content)
        book = xlrd.open_workbook(
            file_contents=content,
            logfile=io.StringIO(),
            formatting_info=True,
            on_demand=True,
            ragged_rows=True,
        )
        for sheet in book:
            survey.start_sheet(sheet.name)
            survey.reach(sheet.nrows, sheet.ncols)
            for top, bottom, left, right in sheet.merged_cells:
                survey.merge(Area(top, left, bottom, right))
            rows = [[value(cell) for cell in row] + [""] * (sheet.ncols - len(row)) for row in sheet]
            grids.append(Grid(survey.sheet.place, rows))
            grids[-1].unmerge(survey.sheet.merged)
    return grids
