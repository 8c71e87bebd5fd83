"""The survey of an ODS workbook."""

from zipfile import ZipFile

from topaas.tables.cells import ERROR_CELL, UNCALCULATED, UNTYPED, Unreadable
from topaas.tables.grid import Area
from topaas.tables.survey import Attributes, Survey, walk_xml

_CELLS = ("table:table-cell", "table:covered-table-cell")


def survey_ods(archive: ZipFile, survey: Survey) -> None:
    walker = _ContentWalker(survey)
    walk_xml(archive.open("content.xml"), walker.start, walker.end, walker.text)


def _count(attributes: Attributes, name: str) -> int:
    count = int(attributes.get(name, 1))
    if count < 1:
        raise ValueError("a count below 1")
    return count


class _ContentWalker:
    """A row or cell may stand for many equal ones."""

    def __init__(self, survey: Survey) -> None:
        self._survey = survey
        self._area = Area(0, 0, 0, 0)
        self._cell: Attributes = {}
        self._depth = 0
        """Below the cell. A comment's paragraphs lie deeper than the cell's own."""
        self._in_paragraph = self._has_paragraph = False
        self._length = 0

    def start(self, name: str, attributes: Attributes) -> None:
        top, _left, bottom, right = self._area
        if self._depth:
            self._depth += 1
            if self._depth == 2 and name == "text:p":
                self._in_paragraph = self._has_paragraph = True
            elif name == "text:s":
                self._length += _count(attributes, "text:c")
        elif name == "table:table":
            self._survey.start_sheet(attributes["table:name"])
            self._area = Area(0, 0, 0, 0)
        elif name == "table:table-row":
            self._area = Area(bottom, 0, bottom + _count(attributes, "table:number-rows-repeated"), 0)
        elif name in _CELLS:
            self._area = Area(top, right, bottom, right + _count(attributes, "table:number-columns-repeated"))
            self._cell, self._depth, self._has_paragraph = attributes, 1, False
            self._length = len(attributes.get("office:string-value", ""))

    def text(self, characters: str) -> None:
        if self._in_paragraph:
            self._length += len(characters)

    def end(self, _name: str) -> None:
        if self._depth:
            self._depth -= 1
            if self._depth == 1:
                self._in_paragraph = False
            elif not self._depth:
                self._finish_cell()

    def _finish_cell(self) -> None:
        typed = any(key.startswith("office:") and "value" in key for key in self._cell)
        if not (typed or self._length or "table:formula" in self._cell):
            return
        top, left, bottom, right = self._area
        self._survey.reach(bottom, right)
        self._survey.count_text(self._length * (bottom - top) * (right - left))
        if fault := self._fault(typed):
            self._survey.sheet.unreadable.append((self._area, fault))
        down = _count(self._cell, "table:number-rows-spanned")
        across = _count(self._cell, "table:number-columns-spanned")
        if down > 1 or across > 1:
            self._survey.merge(Area(top, left, top + down, left + across))

    def _fault(self, typed: bool) -> Unreadable | None:
        cell = self._cell
        if "error" in (cell.get("calcext:value-type"), cell.get("office:value-type")):
            return ERROR_CELL
        if self._length and cell.get("office:string-value") == "":
            return ERROR_CELL  # it shows a text such as #N/A, but has no value
        stored = any(key.startswith("office:") and key.endswith("value") for key in cell)
        if "table:formula" in cell and not (stored or self._has_paragraph):
            return UNCALCULATED
        readable = stored or (typed and cell.get("office:value-type") == "string")
        return UNTYPED if self._length and not readable else None
