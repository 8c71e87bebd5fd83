"""Components as the API takes and lists them, read as a table: each object is a row."""

from dataclasses import replace
from typing import Any

from django.utils.translation import gettext as _

from faulttree.library import columns
from faulttree.studies.reliability.units import HOURS, Entered, as_entered, in_hours
from topaas import strict_json
from topaas.importing.upload import MOST_ROWS, Upload
from topaas.tables import Heading, Place, Row, Table
from topaas.tables.cells import Value, trimmed
from topaas.tables.problems import excerpt, refusal

_READ_ONLY = ("id", "project", "created_at", "updated_at", "archived", "result", "entered", "mtbf_adopted")
_KNOWN = {field.name for field in columns.ALL}


def is_json(upload: Upload) -> bool:
    return upload.name.lower().endswith(".json")


def json_table(upload: Upload) -> Table:
    place = Place(upload.name)
    try:
        data = strict_json.loads(upload.content)
    except strict_json.RepeatedKeyError as error:
        raise refusal(place, f"{error.path}: {error}") from None
    except ValueError as error:
        raise refusal(place, _("This is not valid JSON: %(cause)s") % {"cause": error}) from None
    objects = data.get("results", [data]) if isinstance(data, dict) else data
    if not isinstance(objects, list) or not all(isinstance(one, dict) for one in objects):
        raise refusal(place, _("Give a list of components, each an object as the API takes it."))
    if len(objects) > MOST_ROWS:
        message = _("The file has more than %(limit)s rows to import. Split it into smaller files.")
        raise refusal(place, message % {"limit": MOST_ROWS})
    rows = [_cells(one, replace(place, row=number)) for number, one in enumerate(objects, 1)]
    names = dict.fromkeys(["name", "kind", *(name for row in rows for name in row)])
    headings = {name: Heading(index, name) for index, name in enumerate(names)}
    lines = (
        Row(replace(place, row=number), None, [row.get(name, "") for name in names], headings)
        for number, row in enumerate(rows, 1)
    )
    return Table(place, headings, (), tuple(lines), ())


def _cells(component: dict[str, Any], place: Place) -> dict[str, Value]:
    cells: dict[str, Any] = {}
    for key, value in component.items():
        if key == "sources" and isinstance(value, dict):
            cells |= {f"{figure}_source": text for figure, text in value.items()}
        elif key in columns.UNITS and (entered := _with_unit(component, key)):
            cells |= {key: entered["value"], f"{key}_unit": columns.unit_text(key, entered["unit"], dutch=False)}
        elif key not in _READ_ONLY:
            cells[key] = value
    for key, value in cells.items():
        if key not in _KNOWN or isinstance(value, dict | list):
            raise refusal(
                place, _("“%(field)s” is unknown, or does not have the right form.") % {"field": excerpt(key)}
            )
    return {key: "" if value is None else trimmed(value) for key, value in cells.items()}


def _with_unit(component: dict[str, Any], figure: str) -> dict[str, Any] | None:
    """The figure's own object or, for hours that the API listed, those hours in the unit that it listed beside them."""
    given, listed = component[figure], component.get("entered")
    if isinstance(given, dict):
        return given if given.keys() == {"value", "unit"} and given["unit"] in list(HOURS) else None
    match listed.get(figure) if isinstance(listed, dict) else None, given, component.get("weibull_shape"):
        case {"unit": str(unit)}, float(hours), float() | None as shape if unit in HOURS:
            entered: Entered = as_entered(figure, hours, unit, shape)
            return vars(entered) if in_hours(figure, entered, shape) == hours else None
    return None
