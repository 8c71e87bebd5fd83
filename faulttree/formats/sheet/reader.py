"""Tree sheets into a draft."""

from collections.abc import Callable, Iterable
from dataclasses import replace
from typing import TypeVar, cast

from faulttree.engine.component_checks import component_faults
from faulttree.engine.components import FIELDS, REQUIRED
from faulttree.engine.elements import (
    OPERATORS,
    Attribute,
    BasicEvent,
    Component,
    ComponentKind,
    Element,
    Formula,
    Gate,
    HouseEvent,
)
from faulttree.engine.problems import Remark
from faulttree.formats.draft import LINK, Draft
from faulttree.formats.sheet.cells import as_description, as_kind, as_name, as_names, as_state, is_placeholder_kind
from faulttree.formats.sheet.columns import COLUMNS, check_columns
from topaas.i18n import gettext as _
from topaas.tables import Column, Limits, Problem, Row, TableError, read_table
from topaas.tables.cells import Value, as_number, as_text, as_whole_number
from topaas.tables.problems import refusal

_Converted = TypeVar("_Converted")


def add_sheets(draft: Draft, files: Iterable[tuple[bytes, str]], max_bytes: int, sheet: str | None) -> None:
    """Raises TableError with the faults of all rows of the first file that has any."""
    limits = Limits(file_bytes=max_bytes, unpacked_bytes=2 * max_bytes)
    columns = COLUMNS if draft.placeholders is None else (*COLUMNS, Column(LINK))
    for content, name in files:
        table = read_table(content, name, columns, sheet=sheet, limits=limits)
        check_columns(table)
        if not table.rows:
            raise refusal(table.place, _("There are no rows under this header. Add a row for each gate and event."))
        problems: list[Problem] = []
        for row in table.rows:
            try:
                draft.elements.append(_RowReader(row, draft).element())
            except TableError as error:
                problems += error.problems
        if problems:
            raise TableError(problems)
        draft.notes += (
            Remark("sheet", note.message, str(note.place)) for note in (*table.notes, *table.unread_notes())
        )


class _RowReader:
    def __init__(self, row: Row, draft: Draft) -> None:
        self._row = row
        self._draft = draft
        self._problems: list[Problem] = []
        self._unread = ["inputs", "k", *FIELDS]

    def element(self) -> Element:
        if self._row.fault:
            raise TableError([self._row.fault])
        name, label = self._read("name", as_name, ""), self._read("description", as_description, "")
        placeholder = self._draft.placeholders is not None and self._is_placeholder()
        kind, place = "undeveloped" if placeholder else self._read("kind", as_kind, ""), str(self._row.place)
        if not kind:
            raise TableError(self._problems)
        element: Element
        if placeholder:
            element = self._draft.placeholder(BasicEvent(name, 1.0, label=label, place=place))
            if self._read("probability", as_text, ""):
                message = _("“%(name)s” is a placeholder, so its probability is not kept.") % {"name": name}
                self._draft.notes.append(Remark("dummy_probability", message, place))
        elif kind in OPERATORS:
            k = self._read("k", as_whole_number, None) if kind == "atleast" else None
            formula = Formula(OPERATORS[kind], self._read("inputs", as_names, ()), k)
            element = Gate(name, formula, label=label, place=place)
        elif kind == "house":
            element = HouseEvent(name, self._read("probability", as_state, False), label=label, place=place)
        else:
            element = BasicEvent(name, self._component(cast(ComponentKind, kind)), label=label, place=place)
        message = _("A row of the kind “%(kind)s” does not use this column. Empty the cell, or choose another kind.")
        for column in self._unread:
            if self._row.read(column, str):
                self._problems.append(Problem(self._row.at(column), message % {"kind": kind}))
        link = self._read(LINK, as_text, "")
        if self._problems:
            raise TableError(self._problems)
        return replace(element, attributes=(Attribute(LINK, link),)) if link else element

    def _is_placeholder(self) -> bool:
        """Called so, or a row that could be an event and has no figure at all."""
        try:
            if self._row.read("kind", is_placeholder_kind):
                return True
            is_event = not self._row.read("kind", as_text) or self._row.read("kind", as_kind) in REQUIRED
        except TableError:
            return False
        return is_event and not any(self._row.read(column, str) for column in self._unread)

    def _component(self, kind: ComponentKind) -> Component:
        found_before = len(self._problems)
        component = Component(kind, **{field: self._read(field, as_number, None) for field in FIELDS})
        if len(self._problems) == found_before:
            self._problems += (Problem(self._row.at(field), message) for field, message in component_faults(component))
        return component

    def _read(self, column: str, convert: Callable[[Value], _Converted], if_faulty: _Converted) -> _Converted:
        if column in self._unread:
            self._unread.remove(column)
        try:
            return self._row.read(column, convert)
        except TableError as error:
            self._problems += error.problems
            return if_faulty
