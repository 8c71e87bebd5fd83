"""From a file's bytes to the rows of the one table in it."""

from collections.abc import Sequence

from topaas.i18n import gettext as _
from topaas.tables.delimited import read_delimited
from topaas.tables.grid import Grid, Limits
from topaas.tables.headers import ROWS_SEARCHED, Column, FindHeader, HeaderFinder, HeaderRow
from topaas.tables.legacy_workbook import read_legacy_workbook
from topaas.tables.problems import Place, TableError, excerpt, refusal
from topaas.tables.table import Table, table_from
from topaas.tables.workbook import read_workbook

DEFAULT_LIMITS = Limits()
_ZIP_SIGNATURE = b"PK\x03\x04"
_XLS_SIGNATURE = b"\xd0\xcf\x11\xe0"


def read_table(
    content: bytes,
    file_name: str,
    columns: Sequence[Column],
    *,
    sheet: str | None = None,
    limits: Limits = DEFAULT_LIMITS,
) -> Table:
    """Find the table that has the required columns. The content decides the format; the name is for messages.

    Raises TableError for a file that cannot be read. A row's faults wait until its cells are asked for,
    so that the caller can report them together with its own.
    """
    place = Place(file_name)
    finder = HeaderFinder(columns)
    grids = read_grids(content, place, finder.best_row, limits)
    if sheet is not None:
        grids = [grid for grid in grids if (grid.place.sheet or "").casefold() == sheet.casefold()]
        if not grids:
            message = _("The file has no sheet named “%(sheet)s”. Check the name on its tab.")
            raise refusal(place, message % {"sheet": sheet})
    return table_from(*_locate(grids, place, finder), finder)


def read_grids(content: bytes, place: Place, find_header: FindHeader, limits: Limits) -> list[Grid]:
    limits.check_file(place, len(content))
    if content.startswith(_ZIP_SIGNATURE):
        return read_workbook(content, place, limits)
    if content.startswith(_XLS_SIGNATURE):
        return read_legacy_workbook(content, place, limits)
    return [read_delimited(content, place, find_header, limits)]


def _locate(grids: list[Grid], place: Place, finder: HeaderFinder) -> tuple[Grid, int]:
    candidates = [(finder.best_row(grid.rows), grid) for grid in grids]
    matching = [(grid, header.index) for header, grid in candidates if header.complete]
    if len(matching) == 1:
        return matching[0]
    if matching:
        message = _(
            "Several sheets hold such a table: %(sheets)s. Name the one to read, or remove the others; "
            "some may be hidden."
        )
        names = ", ".join(f"“{excerpt(grid.place.sheet or '')}”" for grid, _index in matching)
        raise refusal(place, message % {"sheets": names})
    raise no_table(grids, place, finder)


def no_table(grids: list[Grid], place: Place, finder: HeaderFinder) -> TableError:
    if all(grid.is_empty for grid in grids):
        return refusal(place, _("There is nothing in this file or sheet. Check that it was saved."))
    header, grid = max(((finder.best_row(grid.rows), grid) for grid in grids), key=lambda candidate: candidate[0])
    if header.recognised and header.missing:
        return lacking_columns(grid, header)
    message = _(
        "No header was found in the first %(rows)s rows. Give a CSV, XLSX, XLS or ODS file "
        "with a row that names these columns: %(columns)s."
    )
    return refusal(place, message % {"columns": ", ".join(finder.required), "rows": ROWS_SEARCHED})


def lacking_columns(grid: Grid, header: HeaderRow) -> TableError:
    message = _("The header lacks these columns: %(columns)s. Add them, or correct their names.")
    return refusal(grid.at(header.index), message % {"columns": ", ".join(header.missing)})
