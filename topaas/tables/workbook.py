"""XLSX and ODS workbooks, read with calamine."""

import io
from collections.abc import Iterator
from contextlib import contextmanager
from zipfile import ZipFile

from topaas.i18n import gettext as _
from topaas.tables.cells import trimmed
from topaas.tables.grid import Grid, Limits
from topaas.tables.problems import Place, TableError, refusal
from topaas.tables.survey import Survey
from topaas.tables.survey_ods import survey_ods
from topaas.tables.survey_xlsx import survey_xlsx


def read_workbook(content: bytes, place: Place, limits: Limits) -> list[Grid]:
    from python_calamine import CalamineWorkbook, SheetTypeEnum

    grids = []
    with refusing_damage(place):
        survey = _survey(content, place, limits)
        workbook = CalamineWorkbook.from_filelike(io.BytesIO(content))
        for sheet in workbook.sheets_metadata:
            if sheet.typ != SheetTypeEnum.WorkSheet:
                continue
            found = survey.sheets[sheet.name]
            rows = workbook.get_sheet_by_name(sheet.name).to_python(skip_empty_area=False)
            grid = Grid(found.place, [[trimmed(cell) for cell in row] for row in rows])
            for area, fault in found.unreadable:
                grid.fill(area, fault)
            grid.unmerge(found.merged)
            grids.append(grid)
    return grids


def _survey(content: bytes, place: Place, limits: Limits) -> Survey:
    survey = Survey(place, limits)
    with ZipFile(io.BytesIO(content)) as archive:
        limits.check_unpacked(place, sum(part.file_size for part in archive.infolist()))
        # The sizes are only a claim. zipfile stops at them, and then the checksum shows a false one.
        if archive.testzip():
            raise ValueError("a checksum is wrong")
        (survey_ods if "content.xml" in archive.namelist() else survey_xlsx)(archive, survey)
    return survey


@contextmanager
def refusing_damage(place: Place) -> Iterator[None]:
    """The libraries raise all sorts on a damaged file; a Rust panic is not even an Exception."""
    try:
        yield
    except (TableError, ImportError, KeyboardInterrupt, SystemExit):
        raise
    except BaseException as error:
        message = _(
            "The file is damaged, has a password, or is not an XLSX, XLS or ODS workbook. "
            "Open it in a spreadsheet program and save it as XLSX, without a password."
        )
        raise refusal(place, message) from error
