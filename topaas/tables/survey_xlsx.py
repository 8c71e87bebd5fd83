"""The survey of an XLSX workbook."""

from functools import lru_cache
from string import digits
from typing import IO
from zipfile import ZipFile

from topaas.tables.cells import ERROR_CELL, UNCALCULATED
from topaas.tables.grid import Area
from topaas.tables.survey import Attributes, Survey, walk_xml


def survey_xlsx(archive: ZipFile, survey: Survey) -> None:
    parts = {name.replace("\\", "/").lower(): name for name in archive.namelist()}
    if len(parts) < len(archive.namelist()):
        raise ValueError("two parts with one name")

    def part(path: str) -> IO[bytes]:
        return archive.open(parts[path.lower()])

    links = {link["Id"]: link["Target"] for link in _elements(part("xl/_rels/workbook.xml.rels"), "Relationship")}
    lengths = _text_lengths(part("xl/sharedStrings.xml")) if "xl/sharedstrings.xml" in parts else []
    for sheet in _elements(part("xl/workbook.xml"), "sheet"):
        survey.start_sheet(sheet["name"])
        walker = _SheetWalker(survey, lengths)
        path = "xl/" + links[sheet["id"]].removeprefix("/").removeprefix("xl/")
        walk_xml(part(path), walker.start, walker.end, walker.text)


@lru_cache(maxsize=256)
def _local(name: str) -> str:
    return name.rpartition(":")[2]


def _elements(part: IO[bytes], wanted: str) -> list[Attributes]:
    found = []

    def start(name: str, attributes: Attributes) -> None:
        if _local(name) == wanted:
            found.append({_local(key): value for key, value in attributes.items()})

    walk_xml(part, start)
    return found


def _text_lengths(part: IO[bytes]) -> list[int]:
    lengths = []

    def start(name: str, _attributes: Attributes) -> None:
        if _local(name) == "si":
            lengths.append(0)

    def text(characters: str) -> None:
        if lengths:
            lengths[-1] += len(characters)

    walk_xml(part, start, text=text)
    return lengths


def _position(reference: str) -> tuple[int, int]:
    """B3 is row 3, column 2."""
    letters = reference.rstrip(digits)
    return int(reference[len(letters) :]), _column_number(letters)


@lru_cache(maxsize=1024)
def _column_number(letters: str) -> int:
    if not (letters.isascii() and letters.isalpha() and len(letters) <= 3):
        raise ValueError("not a cell reference")
    return sum((ord(letter) - ord("A") + 1) * 26**place for place, letter in enumerate(letters.upper()[::-1]))


class _SheetWalker:
    def __init__(self, survey: Survey, text_lengths: list[int]) -> None:
        self._survey = survey
        self._text_lengths = text_lengths
        self._row = self._column = 0
        self._type = self._value = ""
        self._children: set[str] = set()
        self._in_value = False

    def start(self, name: str, attributes: Attributes) -> None:
        name = _local(name)
        if name == "c":
            reference = attributes.get("r")
            self._row, self._column = _position(reference) if reference else (self._row, self._column + 1)
            self._type, self._value, self._children = attributes.get("t", "n"), "", set()
        elif name in ("v", "f", "is"):
            self._children.add(name)
            self._in_value = name == "v"
        elif name == "row":
            self._row, self._column = int(attributes.get("r", self._row + 1)), 0
        elif name == "mergeCell":
            first, _colon, last = attributes["ref"].partition(":")
            top, left = _position(first)
            self._survey.merge(Area(top - 1, left - 1, *_position(last or first)))

    def text(self, characters: str) -> None:
        if self._in_value:
            self._value += characters

    def end(self, name: str) -> None:
        self._in_value = False
        if _local(name) != "c" or not (self._children or self._type == "e"):
            return
        self._survey.reach(self._row, self._column)
        if self._type == "s" and self._value:
            self._survey.count_text(self._text_lengths[int(self._value)])
        elif self._type == "e" or ("f" in self._children and not self._has_value()):
            cell = Area(self._row - 1, self._column - 1, self._row, self._column)
            self._survey.sheet.unreadable.append((cell, ERROR_CELL if self._type == "e" else UNCALCULATED))

    def _has_value(self) -> bool:
        stored_empty_text = self._type == "str" and "v" in self._children
        return bool(self._value.strip()) or stored_empty_text or "is" in self._children
