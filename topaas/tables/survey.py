"""A look at a workbook's XML before calamine loads it.

calamine gives an error cell or an uncalculated formula as an empty cell. It also allocates the whole
rectangle around a sheet's cells, so that one stray cell in the far corner ends the process.
"""

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import IO
from xml.parsers import expat

from topaas.tables.cells import Unreadable
from topaas.tables.grid import Area, Limits
from topaas.tables.problems import Place

Attributes = dict[str, str]


@dataclass
class SheetSurvey:
    place: Place
    rows: int = 0
    columns: int = 0
    unreadable: list[tuple[Area, Unreadable]] = field(default_factory=list)
    merged: list[Area] = field(default_factory=list)


class Survey:
    """Collects the findings per sheet, and stops at the first cell past a limit."""

    def __init__(self, place: Place, limits: Limits) -> None:
        self.sheets: dict[str, SheetSurvey] = {}
        self.sheet = SheetSurvey(place)
        self._place = place
        self._limits = limits
        self._earlier_cells = self._characters = self._merged_cells = 0

    def start_sheet(self, name: str) -> None:
        if name in self.sheets:
            raise ValueError("two sheets with one name")
        self._earlier_cells += self.sheet.rows * self.sheet.columns
        self.sheet = self.sheets[name] = SheetSurvey(Place(self._place.file, name))

    def reach(self, rows: int, columns: int) -> None:
        sheet = self.sheet
        if rows > sheet.rows or columns > sheet.columns:
            sheet.rows, sheet.columns = max(rows, sheet.rows), max(columns, sheet.columns)
            self._limits.check_extent(sheet.place, sheet.rows, sheet.columns, self._earlier_cells)

    def count_text(self, length: int) -> None:
        """A text that the file stores once is unpacked for every cell that shows it."""
        self._characters += length
        self._limits.check_unpacked(self._place, self._characters)

    def merge(self, area: Area) -> None:
        rows = min(area.bottom - area.top, self._limits.rows)
        columns = min(area.right - area.left, self._limits.columns)
        if rows < 1 or columns < 1:
            raise ValueError("a merged range is inside out")
        self._limits.check_extent(self.sheet.place, rows, columns, self._merged_cells)
        self._merged_cells += rows * columns
        self.sheet.merged.append(area)


def walk_xml(
    part: IO[bytes],
    start: Callable[[str, Attributes], None],
    end: Callable[[str], None] | None = None,
    text: Callable[[str], None] | None = None,
) -> None:
    parser = expat.ParserCreate()
    parser.buffer_text = True
    parser.StartDoctypeDeclHandler = _refuse_doctype
    parser.StartElementHandler = start
    parser.EndElementHandler = end
    parser.CharacterDataHandler = text
    with part:
        while piece := part.read(1 << 20):
            parser.Parse(piece)
    parser.Parse(b"", True)


def _refuse_doctype(*_details: object) -> None:
    raise ValueError("no spreadsheet program writes a DOCTYPE, and its entities can unpack without bound")
