"""A file's rows as the arguments of the component services. The database is not consulted here."""

from dataclasses import dataclass
from typing import Any

from django.utils.translation import gettext as _

from faulttree.library import columns
from faulttree.library.json_reading import is_json, json_table
from faulttree.studies.reliability.units import Entered
from topaas.importing.fields import read_fields
from topaas.importing.upload import Upload
from topaas.tables import Problem, Row, Table


@dataclass(frozen=True)
class Entry:
    row: Row
    fields: dict[str, Any]
    """Of the columns that the file has, also where the cell is empty."""
    problems: list[Problem]


def read_entries(upload: Upload) -> tuple[list[Entry], list[Problem]]:
    """With the notes on the file."""
    if is_json(upload):
        tables, notes = [json_table(upload)], []
    else:
        tabs = upload.tabs({"components": [field.column for field in columns.ALL]})
        tables, notes = [table for _kind, table in tabs.tables], list(tabs.unread)
    entries = []
    for table in tables:
        notes += (*table.notes, *columns.check_columns(table))
        units = {
            one: columns.header_unit(one, table.headings[one].text) for one in columns.UNITS if one in table.headings
        }
        entries += [_entry(row, table, units) for row in table.rows]
    return entries, notes


def _entry(row: Row, table: Table, header_units: dict[str, str | None]) -> Entry:
    problems: list[Problem] = []
    cells = read_fields(row, columns.ALL, problems)
    if not problems:
        lacking = (field.name for field in (columns.NAME, columns.KIND) if field.name not in cells)
        problems += (Problem(row.at(name), _("This cell cannot be empty.")) for name in lacking)
    fields = {name: cells.get(name, "") for name in ("name", "kind", "description", "source") if name in table.headings}
    for figure in (figure for figure in columns.FIGURES if figure in table.headings):
        fields[figure] = given = cells.get(figure)
        if given is not None:
            units = {unit for unit in (given.unit, cells.get(f"{figure}_unit"), header_units.get(figure)) if unit}
            if len(units) > 1:
                problems.append(Problem(row.at(figure), _("This figure is given two different units. Keep one.")))
            fields[figure] = Entered(given.value, min(units, default="hours"))
    sources = {figure: field.name for figure, field in columns.SOURCES.items() if field.name in table.headings}
    return Entry(row, fields | {"sources": {one: cells.get(name, "") for one, name in sources.items()}}, problems)
