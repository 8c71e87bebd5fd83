"""A workbook into a model. Nothing that is filled in is passed over: a part that is lost can flatter the result."""

from collections.abc import Mapping
from dataclasses import replace
from functools import partial
from typing import Any

from faulttree.studies.portable.cells import Schema, value_of
from faulttree.studies.portable.envelope import FORMAT, ModelFile, read_envelope
from faulttree.studies.portable.layout import ENVELOPE, MODEL_SHEET, REMARK, SETTING, VALUE, Layout, Owner
from faulttree.studies.portable.owned import hand_to_owners
from topaas.i18n import gettext as _
from topaas.tables import Column, Place, Problem, Row, Table, TableError, header_key
from topaas.tables.grid import Grid
from topaas.tables.headers import ROWS_SEARCHED, HeaderFinder
from topaas.tables.reader import DEFAULT_LIMITS, lacking_columns, read_grids
from topaas.tables.table import table_from

_SETTINGS = HeaderFinder([Column(SETTING, required=True), Column(VALUE, required=True)])


def read_workbook(content: bytes, name: str, layouts: Mapping[str, Layout]) -> ModelFile | None:
    """None if it is not a model's workbook. Raises TableError or FileFaultsError."""
    try:
        grids = read_grids(content, Place(name), _SETTINGS.best_row, DEFAULT_LIMITS)
    except TableError:
        return None  # the reader of tree sheets says what is wrong with it
    grids = [grid for grid in grids if not grid.is_empty and not (grid.place.sheet or "").startswith(REMARK)]
    first = next((grid for grid in grids if _holds_settings(grid)), None)
    if first is None:
        _refuse_without_settings(grids, Place(name), layouts)
        return None
    if first.place.sheet is None:
        raise TableError([Problem(first.place, _("A CSV file holds only one sheet of the model. Save it as XLSX."))])
    return _Reader(name).read(first, [grid for grid in grids if grid is not first], layouts)


def _holds_settings(grid: Grid) -> bool:
    """A tree sheet's workbook may have a tab of settings too, but not with these."""
    words = {header_key(cell) for cells in grid.rows[:ROWS_SEARCHED] for cell in cells if isinstance(cell, str)}
    return _SETTINGS.best_row(grid.rows).complete and {"format", "kind"} <= words


def _refuse_without_settings(grids: list[Grid], file: Place, layouts: Mapping[str, Layout]) -> None:
    """If its sheets are those of a model. The reader of tree sheets would find fault with the wrong thing."""
    titles = {header_key(grid.place.sheet or "") for grid in grids} - {MODEL_SHEET}
    for kind, layout in layouts.items():
        if kind != "tree" and len(titles) > 1 and titles <= set(map(header_key, layout.lists)):
            message = _(
                "This workbook needs a sheet “model” with the columns “setting” and “value”, and in it the rows "
                "“format” with %(format)s and “kind” with %(kind)s."
            )
            raise TableError([Problem(file, message % {"format": FORMAT, "kind": kind})])


class _Reader:
    def __init__(self, name: str) -> None:
        self.file = Place(name)
        self.problems: list[Problem] = []
        self.notes: list[Problem] = []
        self.settings: dict[str, Row] = {}
        self.tables: dict[str, Table] = {}
        self.owned_rows: dict[str, list[Row]] = {}
        """By the path of their list, such as `components.2.strategies`."""

    def read(self, first: Grid, others: list[Grid], layouts: Mapping[str, Layout]) -> ModelFile:
        self._find_settings(first)
        envelope = self._values(ENVELOPE)
        self._raise_problems()
        kind, name, details = read_envelope(envelope, layouts, self.locate)
        layout = layouts[kind]
        content = self._values(layout.settings)
        known = set(map(header_key, (*ENVELOPE, *layout.settings)))
        unknown = (row for key, row in self.settings.items() if key not in known)
        self.problems += (Problem(row.at(SETTING), _("There is no such field.")) for row in unknown)
        titles = {header_key(key): key for key in layout.lists}
        for grid in others:
            if key := titles.pop(header_key(grid.place.sheet or ""), None):
                content[key] = self._parts(key, grid, layout.lists[key], layout.owners.get(key))
            else:
                message = _("The sheets are %(names)s, each once. Start the name of any other with #.")
                self.problems.append(Problem(grid.place, message % {"names": ", ".join((MODEL_SHEET, *layout.lists))}))
        self._raise_problems()
        for key, owner in layout.owners.items():
            self.owned_rows |= hand_to_owners(content, self.tables, key, owner)
        message = _("There is no sheet “%(name)s”, so the model has none of those.")
        self.notes += (Problem(self.file, message % {"name": key}) for key in titles.values())
        return ModelFile(kind, name, details, content, self.locate, tuple(self.notes))

    def locate(self, path: str) -> str:
        key, index, field, inner_index, inner_field, *_rest = (*path.split("."), "", "", "", "")
        if inner_index.isdecimal() and (rows := self.owned_rows.get(f"{key}.{index}.{field}")):
            return str(rows[int(inner_index)].at(inner_field))
        if table := self.tables.get(key):
            return str(table.rows[int(index)].at(field) if index.isdecimal() else replace(table.place, row=None))
        if row := self.settings.get(header_key(key)):
            return str(row.at(VALUE))
        return str(self.file) if key == "content" else f"{self.file}, {key}"

    def _raise_problems(self) -> None:
        if self.problems:
            raise TableError(dict.fromkeys(self.problems))

    def _find_settings(self, grid: Grid) -> None:
        for row in self._table(grid, _SETTINGS).rows:
            key = self._cell(row, SETTING, {"type": "string"}) or ""
            if not key:
                self.problems.append(Problem(row.at(SETTING), _("A name cannot be blank.")))
            elif not key.startswith(REMARK) and self.settings.setdefault(header_key(key), row) is not row:
                message = _("“%(name)s” is defined twice. Rename or remove one.") % {"name": key}
                self.problems.append(Problem(row.at(SETTING), message))

    def _values(self, schemas: Mapping[str, Schema]) -> dict[str, Any]:
        rows = {key: self.settings.get(header_key(key)) for key in schemas}
        return {key: self._cell(row, VALUE, schemas[key]) for key, row in rows.items() if row}

    def _parts(self, key: str, grid: Grid, columns: Mapping[str, Schema], owner: Owner | None) -> list[dict[str, Any]]:
        needed = ("name", owner.column) if owner else ("name",)
        finder = HeaderFinder([Column(field, required=field in needed) for field in columns])
        table = self.tables[key] = self._table(grid, finder)
        parts = ({field: self._cell(row, field, columns[field]) for field in table.headings} for row in table.rows)
        return [{field: value for field, value in part.items() if value is not None} for part in parts]

    def _table(self, grid: Grid, finder: HeaderFinder) -> Table:
        header = finder.fullest_row(grid.rows)
        if not header.complete:
            raise lacking_columns(grid, header)
        table = table_from(grid, header.index, finder)
        self.notes += table.notes
        message = _("There is no such column. Mend its name, or start it with # if it holds your own notes.")
        unknown = (
            one
            for one in table.other_headings
            if not one.text.startswith(REMARK) and _is_filled(grid, header.index, one.index)
        )
        self.problems += (Problem(table.at(heading), message) for heading in unknown)
        return table

    def _cell(self, row: Row, field: str, schema: Schema) -> Any:
        try:
            return row.read(field, partial(value_of, schema=schema))
        except TableError as error:
            self.problems += error.problems
            return None


def _is_filled(grid: Grid, header: int, column: int) -> bool:
    return any(column < len(cells) and cells[column] != "" for cells in grid.rows[header + 1 :])
