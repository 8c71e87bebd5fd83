"""Turn a section's blocks into rows."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from django.utils.translation import gettext as _

from topaas.pdf import styles
from topaas.pdf.content import TEXT_WIDTH, Cell, Column, Drawing, Heading, Notice, Section, Table, Text
from topaas.pdf.fonts import width_of
from topaas.pdf.rows import Row, Stack, wrapped

_GAP = 5
_CELL_INSET, _CELL_PADDING = 4, 2.5
_LONGEST_REMINDER = 8


def lay_out(section: Section) -> Iterator[Row | Drawing]:
    yield _across([Text(section.kind, styles.LABEL), Text(section.title, styles.TITLE)])
    for block in section.blocks:
        match block:
            case Heading(text):
                heading = _across([Text(text, styles.HEADING)])
                yield replace(heading, space_before=14, keep_with_next=True, bookmark=text)
            case Notice(text):
                notice = _across([Text(text, styles.STRONG)], inset=6)
                yield replace(notice, space_before=_GAP, padding=4, fill=styles.PALE_YELLOW)
            case Text(text) if text:
                yield replace(_across([block]), space_before=_GAP)
            case Table():
                for index, row in enumerate(_table(block)):
                    yield row if index else replace(row, space_before=_GAP)
            case Drawing():
                yield block


def _across(cell: Cell, inset: float = 0) -> Row:
    return Row([Stack(inset, "left", wrapped(cell, TEXT_WIDTH - 2 * inset), [])])


def _table(table: Table) -> Iterator[Row]:
    head = None
    if table.rows and any(column.title for column in table.columns):
        titles = [[Text(column.title, styles.COLUMN_HEAD)] for column in table.columns]
        head = replace(_cells(table.columns, titles), keep_with_next=True)
        yield head
    for cells in table.rows:
        if isinstance(cells, str):
            row = _across([Text(cells, styles.STRONG)], _CELL_INSET)
            yield replace(row, padding=_CELL_PADDING, fill=styles.WASH, keep_with_next=True, table_head=head)
        else:
            yield replace(_cells(table.columns, cells), table_head=head)


def _cells(columns: Sequence[Column], cells: Sequence[Cell]) -> Row:
    stacks: list[Stack] = []
    left = 0.0
    for column, cell in zip(columns, cells, strict=True):
        width = column.width - 2 * _CELL_INSET
        lines = wrapped(cell, width)
        reminder = []
        if not stacks and len(lines) <= _LONGEST_REMINDER:
            note = _("(continued)")
            reminder = [*lines, Text(note if width_of(note, styles.HINT) <= width else "…", styles.HINT)]
        x = left + _CELL_INSET + {"left": 0, "centre": width / 2, "right": width}[column.align]
        stacks.append(Stack(x, column.align, lines, reminder))
        left += column.width
    return Row(stacks, padding=_CELL_PADDING, ruled=True)
