"""The empty sheet to fill in, and the export, which imports again. Both are in the user's language."""

from collections.abc import Sequence

from django.utils.translation import gettext as _

from faulttree.engine.components import FIELDS
from faulttree.formats.sheet.writer import unambiguous
from faulttree.library import columns
from faulttree.library.entering import entered_figures
from faulttree.library.hints import FIGURE_HINTS
from faulttree.models import LibraryComponent
from faulttree.studies.reliability.units import unit_words
from topaas.i18n import language
from topaas.importing.fields import Field
from topaas.tables.choices import listed_choices
from topaas.tables.writer import Cell, Dialect, csv_chunks
from topaas.tables.xlsx_writer import Sheet, xlsx_bytes

_FIRST, _LAST = (columns.NAME, columns.KIND), (columns.SOURCE, columns.DESCRIPTION)


def template(extension: str) -> bytes:
    fields = (*_FIRST, *columns.FIGURES.values(), *_LAST, *columns.SOURCES.values())
    return _file(fields, [], extension)


def export(components: Sequence[LibraryComponent], extension: str) -> bytes:
    """A figure's unit and source stand beside it, so that the figure stays a number."""
    fields = [*_FIRST]
    for figure in FIELDS:
        fields.append(columns.FIGURES[figure])
        if figure in columns.UNITS and any(getattr(one, figure) is not None for one in components):
            fields.append(columns.UNITS[figure])
        if any(figure in one.sources for one in components):
            fields.append(columns.SOURCES[figure])
    return _file([*fields, *_LAST], list(map(_row, components)), extension)


def _row(component: LibraryComponent) -> dict[str, Cell]:
    dutch = language() == "nl"
    row: dict[str, Cell] = {field.name: getattr(component, field.name) for field in (columns.NAME, *_LAST)}
    row["kind"] = columns.KINDS[component.kind][dutch]
    for figure, entered in entered_figures(component, FIELDS).items():
        row |= {figure: entered.value, columns.SOURCES[figure].name: component.sources.get(figure)}
        if figure in columns.UNITS:
            row[columns.UNITS[figure].name] = columns.unit_text(figure, entered.unit, dutch=dutch)
    return row


def _file(fields: Sequence[Field], rows: list[dict[str, Cell]], extension: str) -> bytes:
    header, cells = [field.heading for field in fields], [[row.get(field.name) for field in fields] for row in rows]
    if extension == "xlsx":
        explained = Sheet(_("Columns"), [_("Column"), _("What to enter"), _("Units")], _explanations())
        return xlsx_bytes([Sheet(_("Components"), header, cells), explained])
    dialect: Dialect = "excel-nl" if language() == "nl" else "standard"
    spelt = ([unambiguous(cell, dialect) for cell in row] for row in cells)
    return "".join(csv_chunks(header, spelt, dialect=dialect)).encode()


def _explanations() -> list[Sequence[Cell]]:
    units = _("Without a unit, times are in hours and rates per hour. Write another after the header or the number.")
    return [
        [columns.NAME.heading, str(columns.NAME.explanation)],
        [columns.KIND.heading, f"{columns.KIND.explanation} {listed_choices(columns.KINDS)}"],
        *(
            [field.heading, str(FIGURE_HINTS[figure]), ", ".join(unit_words(figure).values())]
            for figure, field in columns.FIGURES.items()
        ),
        [columns.SOURCE.heading, str(columns.SOURCE.explanation)],
        [f"{columns.SOURCES['mtbf'].heading}, …", _("The source of that one figure.")],
        [None, units],
    ]
