"""The rows under a header, by column name."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace
from typing import TypeVar

from topaas.i18n import gettext as _
from topaas.tables.cells import MERGED_SIDEWAYS, Unreadable, Value, as_text
from topaas.tables.grid import Grid
from topaas.tables.headers import HeaderFinder, Heading
from topaas.tables.problems import Place, Problem, TableError, excerpt, refusal

_Converted = TypeVar("_Converted")


@dataclass(frozen=True, slots=True)
class Row:
    place: Place
    fault: Problem | None
    """Why the cells do not line up with the header. Reading any of them raises it."""
    _cells: list[Value]
    _headings: Mapping[str, Heading]

    def read(self, name: str, convert: Callable[[Value], _Converted]) -> _Converted:
        """The cell, through a function such as `cells.as_number`, whose ValueError becomes a TableError.

        A column that the file lacks reads as an empty cell.
        """
        if self.fault:
            raise TableError([self.fault])
        heading = self._headings.get(name)
        try:
            return convert(self._cells[heading.index] if heading else "")
        except ValueError as error:
            raise refusal(self.at(name), str(error)) from None

    def at(self, name: str) -> Place:
        heading = self._headings.get(name)
        return replace(self.place, column=heading.index, heading=heading.text) if heading else self.place


@dataclass(frozen=True)
class Table:
    place: Place
    """Of the header row."""
    headings: Mapping[str, Heading]
    """The wanted columns that the file has, by name."""
    other_headings: tuple[Heading, ...]
    rows: tuple[Row, ...]
    """Without those that are empty in every wanted column."""
    notes: tuple[Problem, ...]
    """What was assumed or passed over. Show these to the user."""

    def at(self, heading: Heading) -> Place:
        return replace(self.place, column=heading.index, heading=heading.text)

    def unread_notes(self) -> list[Problem]:
        names = ", ".join(excerpt(heading.text) for heading in self.other_headings)
        message = _("These columns were not read: %(columns)s.") % {"columns": names}
        return [Problem(self.place, message)] if self.other_headings else []

    def is_filled(self, heading: Heading) -> bool:
        return any(row._cells[heading.index] != "" for row in self.rows)


def table_from(grid: Grid, header_index: int, finder: HeaderFinder) -> Table:
    header = grid.rows[header_index]
    headings, others = _headings(grid, header_index, finder)
    wanted = [heading.index for heading in headings.values()]
    filled = {
        index: cells
        for index, cells in enumerate(grid.rows)
        if index > header_index and cells != header and any(cell != "" for cell in cells)
    }
    shape = _Shape(grid, header, filled)
    rows = []
    for index, cells in filled.items():
        fault = shape.fault(index, cells)
        padded = cells + [""] * (len(header) - len(cells)) if len(cells) < len(header) else cells
        if any(padded[column] != "" for column in wanted) or fault:
            rows.append(Row(grid.at(index), fault, padded, headings))
    return Table(grid.at(header_index), headings, tuple(others), tuple(rows), (*grid.notes, *shape.notes()))


def _headings(grid: Grid, row: int, finder: HeaderFinder) -> tuple[dict[str, Heading], list[Heading]]:
    headings: dict[str, Heading] = {}
    others = []
    problems = []
    for column, cell in enumerate(grid.rows[row]):
        if cell in ("", MERGED_SIDEWAYS):
            continue
        if isinstance(cell, Unreadable):
            problems.append(Problem(grid.at(row, column), _(cell.cause)))
            continue
        heading = Heading(column, as_text(cell) if isinstance(cell, float) else str(cell))
        name = finder.name_of(cell)
        if name is None:
            others.append(heading)
        elif headings.setdefault(name, heading) is not heading:
            message = _("Column %(column)s is “%(name)s” too. Remove or rename one of the two.")
            details = {"column": headings[name].letter, "name": name}
            problems.append(Problem(grid.at(row, column, heading.text), message % details))
    if problems:
        raise TableError(problems)
    return headings, others


class _Shape:
    """Whether rows line up with the header. One separator too many or too few shifts every cell after it."""

    def __init__(self, grid: Grid, header: list[Value], filled: Mapping[int, list[Value]]) -> None:
        self._grid = grid
        self._filled = filled
        self._width = len(header)
        self._named = [column for column, cell in enumerate(header) if cell not in ("", MERGED_SIDEWAYS)]
        self._unnamed = sorted(set(range(self._named[0], self._width)) - set(self._named))
        lengths = {len(cells) for cells in filled.values()}
        # Some programs end every row but the header with a separator.
        self._all_end_alike = len(filled) > 1 and len(lengths) == 1

    def fault(self, row: int, cells: list[Value]) -> Problem | None:
        surplus = [column for column in range(self._width, len(cells)) if cells[column] != ""]
        if self._grid.lines and len(cells) > self._width and (surplus or not self._all_end_alike):
            message = _(
                "This row has %(cells)s cells, but the header has %(width)s. Remove the extra separator, "
                "or put quotes around a text or number that holds one."
            )
            details = {"cells": len(cells), "width": self._width}
            return Problem(self._grid.at(row, self._width), message % details)
        for column in self._unnamed + surplus:
            if column < len(cells) and cells[column] not in ("", MERGED_SIDEWAYS):
                message = _("This cell is filled, but its column has no header. Name the column, or empty it.")
                return Problem(self._grid.at(row, column), message)
        return None

    def notes(self) -> list[Problem]:
        notes = []
        rows = self._filled.items()
        if self._grid.lines and (odd := [row for row, cells in rows if self._is_off(len(cells))]):
            message = _(
                "This row has more or fewer cells than the header (rows like it: %(count)s). "
                "Its last cells were taken to be empty; check that none has shifted."
            )
            notes.append(Problem(self._grid.at(odd[0]), message % {"count": len(odd)}))
        for column in range(self._named[0]):
            if used := [row for row, cells in rows if column < len(cells) and cells[column] != ""]:
                message = _("This column has no header, so it was not read.")
                notes.append(Problem(self._grid.at(used[0], column), message))
        return notes

    def _is_off(self, length: int) -> bool:
        return length <= self._named[-1] or length > self._width
