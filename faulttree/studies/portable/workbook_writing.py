"""A model as a workbook: a sheet of settings, and one for each list."""

from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from faulttree.studies.portable.cells import Schema, cell_of
from faulttree.studies.portable.layout import MODEL_SHEET, REMARK, SETTING, VALUE, Layout
from faulttree.studies.portable.references import Directory
from topaas.i18n import gettext as _
from topaas.tables.xlsx_writer import Sheet, xlsx_bytes


def workbook_bytes(envelope: Mapping[str, Any], content: Mapping[str, Any], layout: Layout, names: Directory) -> bytes:
    """`names` are listed, to copy from."""
    plain = {key: value for key, value in content.items() if key not in layout.lists}
    settings = {**envelope, **dict.fromkeys(layout.settings), **plain}
    rows = [[key, cell_of(value, layout.settings.get(key, {}))] for key, value in settings.items()]
    parts = _parts_by_sheet(content, layout)
    # Those with something in them come first.
    lists = sorted(layout.lists, key=lambda key: not parts[key])
    advice = _advice(envelope["kind"], layout)
    known = [[sort, name] for sort, found in names.items() for name in sorted(found.values())]
    return xlsx_bytes(
        [
            Sheet(MODEL_SHEET, [SETTING, VALUE], rows),
            *(_list_sheet(key, parts[key], layout.lists[key]) for key in lists),
            Sheet(f"{REMARK} {_('Names')}", [_("Kind"), _("Name")], known),
            Sheet(f"{REMARK} {_('About')}", [_("About this file")], [[line] for line in advice]),
        ]
    )


def _parts_by_sheet(content: Mapping[str, Any], layout: Layout) -> dict[str, list[dict[str, Any]]]:
    parts = {key: list(map(dict, content.get(key, ()))) for key in layout.lists}
    for key, owner in layout.owners.items():
        parts[key] = [{owner.column: part["name"], **one} for part in parts[owner.sheet] for one in part.pop(key, ())]
    return parts


def _list_sheet(key: str, parts: Sequence[Mapping[str, Any]], columns: Mapping[str, Schema]) -> Sheet:
    used = dict.fromkeys(field for part in parts for field in part)
    header = sorted({**columns, **used}, key=lambda field: field not in used)
    return Sheet(key, header, ([cell_of(part.get(one), columns.get(one, {})) for one in header] for part in parts))


def _advice(kind: str, layout: Layout) -> Iterator[str]:
    yield _("Edit the rows, and import the file as a new model or as the next version.")
    if kind == "maintenance":
        yield _("Downtime and MTBF are in days, and costs in euros. Leave empty what does not apply.")
        yield _("A KPI's downtime costs are per day, its budget is per year, and its probability is per day.")
    else:
        yield _("Times are in hours and failure rates per hour. Leave empty what does not apply.")
    for key, owner in layout.owners.items():
        message = _("On the sheet “%(sheet)s”, the column “%(column)s” has the name of a row of “%(owners)s”.")
        yield message % {"sheet": key, "column": owner.column, "owners": owner.sheet}
    yield _("In one cell, a list is “a; b” and pairs are “a = 1; b = 2”.")
    yield _("A sheet, column or setting whose name starts with # is not read: use those for your own notes.")
    for key, columns in {MODEL_SHEET: layout.settings, **layout.lists}.items():
        yield from (f"{key}, {field}: {', '.join(one['enum'])}" for field, one in columns.items() if "enum" in one)
