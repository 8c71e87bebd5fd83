"""The rows of a sheet that belong to those of another, as strategies do to components."""

from collections.abc import Mapping
from difflib import get_close_matches
from typing import Any

from faulttree.studies.portable.layout import Owner
from topaas.i18n import gettext as _
from topaas.tables import Problem, Row, Table, TableError
from topaas.tables.problems import excerpt

_MOST_HINTS = 10


def hand_to_owners(
    content: dict[str, Any], tables: Mapping[str, Table], key: str, owner: Owner
) -> dict[str, list[Row]]:
    """Moves the list `key` of the content into its owners, and gives the rows by their list's new path."""
    if key not in content:
        return {}
    owners = content.get(owner.sheet, [])
    places, problems = _places_by_name(owners, tables.get(owner.sheet))
    rows: dict[str, list[Row]] = {}
    for part, row in zip(content.pop(key), tables[key].rows, strict=True):
        if (name := part.pop(owner.column, "")) in places:
            owners[places[name]].setdefault(key, []).append(part)
            rows.setdefault(f"{owner.sheet}.{places[name]}.{key}", []).append(row)
        else:
            hints = list(places) if len(problems) < _MOST_HINTS else []
            problems.append(Problem(row.at(owner.column), _no_owner(name, owner, hints)))
    if problems:
        raise TableError(problems)
    return rows


def _places_by_name(owners: list[dict[str, Any]], table: Table | None) -> tuple[dict[str, int], list[Problem]]:
    places: dict[str, int] = {}
    problems = []
    for index, (part, row) in enumerate(zip(owners, table.rows if table else (), strict=True)):
        if not (name := part.get("name")):
            problems.append(Problem(row.at("name"), _("A name cannot be blank.")))
        elif places.setdefault(name, index) != index:
            message = _("“%(name)s” is defined twice. Rename or remove one.")
            problems.append(Problem(row.at("name"), message % {"name": excerpt(name)}))
    return places, problems


def _no_owner(name: str, owner: Owner, hints: list[str]) -> str:
    if not name:
        return _("Give the name of the row of the sheet “%(sheet)s” that this belongs to.") % {"sheet": owner.sheet}
    message = _("The sheet “%(sheet)s” has no row “%(name)s”.") % {"sheet": owner.sheet, "name": excerpt(name)}
    close = get_close_matches(name[:200], hints, 1)
    return message + " " + _("The nearest is “%(name)s”.") % {"name": close[0]} if close else message
