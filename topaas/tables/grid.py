"""A sheet's cells before any meaning is given to them, and the limits on its size."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import NamedTuple

from topaas.i18n import gettext as _
from topaas.tables.cells import MERGED_SIDEWAYS, Value
from topaas.tables.problems import Place, Problem, refusal

MEGABYTE = 1_000_000


@dataclass(frozen=True)
class Limits:
    file_bytes: int = 50 * MEGABYTE
    unpacked_bytes: int = 100 * MEGABYTE
    rows: int = 200_000
    columns: int = 1_000
    cells: int = 10_000_000
    """From A1 to the last row and column in use, summed over a workbook's sheets."""

    def check_file(self, place: Place, size: int) -> None:
        if size > self.file_bytes:
            message = _("The file is larger than %(limit)s MB. Split it into smaller files.")
            raise refusal(place, message % {"limit": f"{self.file_bytes / MEGABYTE:g}"})

    def check_unpacked(self, place: Place, size: int) -> None:
        if size > self.unpacked_bytes:
            message = _("The file unpacks to more than %(limit)s MB. Copy the table to a new file, or split it.")
            raise refusal(place, message % {"limit": f"{self.unpacked_bytes / MEGABYTE:g}"})

    def check_extent(self, place: Place, rows: int, columns: int, cells_elsewhere: int = 0) -> None:
        if rows > self.rows:
            message = _("There are more than %(limit)s rows. Delete stray cells below the table, or split it.")
            raise refusal(place, message % {"limit": self.rows})
        if columns > self.columns:
            message = _("There are more than %(limit)s columns. Delete stray cells beside the table.")
            raise refusal(place, message % {"limit": self.columns})
        if rows * columns + cells_elsewhere > self.cells:
            message = _("The file spans more than %(limit)s cells. Copy the table to a new file, or split it.")
            raise refusal(place, message % {"limit": self.cells})


class Area(NamedTuple):
    """Counted from 0; `bottom` and `right` lie just outside."""

    top: int
    left: int
    bottom: int
    right: int


@dataclass
class Grid:
    place: Place
    rows: list[list[Value]]
    """From A1 on. An empty cell is ""."""
    lines: list[int] | None = None
    """For a text file, the line on which each row starts."""
    notes: list[Problem] = field(default_factory=list)

    @property
    def is_empty(self) -> bool:
        return not any(cell != "" for row in self.rows for cell in row)

    def at(self, row: int, column: int | None = None, heading: str | None = None) -> Place:
        """The place of a row or cell, both counted from 0."""
        line = self.lines[row] if self.lines else None
        return Place(self.place.file, self.place.sheet, row + 1, line, column, heading)

    def fill(self, area: Area, value: Value) -> None:
        self.rows.extend([] for _row in range(len(self.rows), area.bottom))
        for row in self.rows[area.top : area.bottom]:
            row.extend([""] * (area.right - len(row)))
            row[area.left : area.right] = [value] * (area.right - area.left)

    def unmerge(self, areas: Iterable[Area]) -> None:
        """A value merged downward holds for each of its rows. Sideways it would stand in several columns."""
        for top, left, bottom, right in areas:
            value = self.rows[top][left] if top < len(self.rows) and left < len(self.rows[top]) else ""
            if value != "":
                bottom, right = min(bottom, len(self.rows)), min(right, len(self.rows[top]))
                self.fill(Area(top, left, bottom, right), MERGED_SIDEWAYS)
                self.fill(Area(top, left, bottom, left + 1), value)
