"""The columns of a tree sheet. One that went unread could leave a figure out of the result."""

from difflib import get_close_matches

from faulttree.engine.components import BASIC_FIELDS, FIELDS
from topaas.i18n import gettext as _
from topaas.tables import Column, Problem, Table, TableError, header_key

_HOURS = ("h", "hr", "hrs", "hours", "in hours", "u", "uur", "uren", "in uren")
_PER_HOUR = ("/h", "1/h", "h-1", "per hour", "/u", "1/u", "/uur", "1/uur", "per uur")
_REMARKS = ("source", "evidence", "note", "remark", "comment", "bron", "onderbouwing", "opmerking", "toelichting")
_UNIT_COLUMNS = ("unit", "units", "timeunit", "eenheid", "eenheden", "tijdseenheid")
_ROW_NUMBERS = ("", "id", "nr", "no")


def _figure(name: str, aliases: tuple[str, ...], units: tuple[str, ...]) -> Column:
    return Column(name, (*aliases, *(f"{word} {unit}" for word in (name, *aliases) for unit in units)))


COLUMNS = (
    Column("name", ("naam",), required=True),
    Column("kind", ("soort", "type"), required=True),
    Column("inputs", ("input", "ingangen", "invoer")),
    Column("k"),
    Column("probability", ("kans", "faalkans")),
    _figure("failure_rate", ("lambda", "λ", "faalfrequentie", "faalsnelheid", "faaltempo"), _PER_HOUR),
    _figure("mtbf", (), _HOURS),
    _figure("repair_time", ("mttr", "hersteltijd", "herstelduur", "reparatietijd", "reparatieduur"), _HOURS),
    _figure("test_interval", (), _HOURS),
    _figure("test_duration", ("testduur",), _HOURS),
    _figure(
        "planned_downtime",
        ("gepland onderhoud", "planned maintenance"),
        ("hours per year", "h/year", "uur per jaar", "uren per jaar"),
    ),
    Column("weibull_shape", ("weibull a", "weibull-vorm")),
    _figure("weibull_scale", ("weibull-schaal",), _HOURS),
    Column("weibull_b"),
    Column("gamma_shape", ("gamma-vorm",)),
    _figure("gamma_scale", ("gamma-schaal",), _HOURS),
    _figure("normal_mean", ("normaal gemiddelde",), _HOURS),
    _figure("normal_deviation", ("normale spreiding",), _HOURS),
    _figure("initial_age", ("beginleeftijd",), _HOURS),
    Column("description", ("label", "omschrijving", "beschrijving")),
)
_NAMES = {header_key(spelling): column.name for column in COLUMNS for spelling in (column.name, *column.aliases)}


def check_columns(table: Table) -> None:
    with_lifetime = any(name.startswith(("weibull", "gamma", "normal")) for name in table.headings)
    problems = [
        Problem(table.at(heading), message)
        for heading in table.other_headings
        if (message := _objection(header_key(heading.text), with_lifetime))
    ]
    for name, heading in table.headings.items():
        if name in FIELDS and any(sign in heading.text for sign in "%‰"):
            message = _("Percentages are not supported. Give plain numbers, such as 0.01, and remove the sign here.")
            problems.append(Problem(table.at(heading), message))
    if problems:
        raise TableError(problems)


def _objection(key: str, with_lifetime: bool) -> str:
    if key in _ROW_NUMBERS or any(word in key for word in _REMARKS):
        return ""
    if key in _UNIT_COLUMNS:
        return _(
            "Units cannot be chosen: times are in hours and rates per hour. "
            "Convert the figures and remove this column, or rename it if it means something else."
        )
    if len(key) <= 2 or key in ("tau", "theta"):
        message = _("This symbol could stand for a figure. Use one of these names, or a longer one: %(columns)s.")
        return message % {"columns": ", ".join(("k", *BASIC_FIELDS))}
    # A loose likeness to a rarer column is none: “norm”, “initials” and “scale” may be about anything.
    usual = [spelling for spelling, name in _NAMES.items() if name in BASIC_FIELDS or name not in FIELDS]
    alike = (
        get_close_matches(key, usual, n=1, cutoff=0.75)
        or get_close_matches(key, _NAMES, n=1, cutoff=0.9)
        or [
            spelling
            for spelling, name in _NAMES.items()
            if (name in FIELDS and spelling in key) or (name in BASIC_FIELDS and len(key) > 3 and key in spelling)
        ]
        or (["initialage"] if with_lifetime and key.startswith(("age", "leeftijd")) else [])
    )
    if not alike:
        return ""
    message = _(
        "This looks like the column “%(column)s”. Name it so, with times in hours and rates per hour. "
        "If it is something else, remove it or give it a name without that likeness."
    )
    return message % {"column": _NAMES[alike[0]]}
