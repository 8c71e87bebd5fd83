"""A cell's value as a day. Text is ISO or day-first; nothing is ever read month-first."""

import re
from datetime import date, datetime

from topaas.i18n import gettext as _
from topaas.tables.cells import Unreadable, Value, as_text
from topaas.tables.problems import excerpt

_FIRST_YEAR = 1950
_MONTH_NAMES = (
    "jan january januari",
    "feb february februari",
    "mar march mrt maart",
    "apr april",
    "may mei",
    "jun june juni",
    "jul july juli",
    "aug august augustus",
    "sep sept september",
    "oct october okt oktober",
    "nov november",
    "dec december",
)
_MONTHS = {name: number for number, names in enumerate(_MONTH_NAMES, 1) for name in names.split()}
_TIME = r"(?:[ t]\d\d?:\d\d(?::\d\d(?:[.,]\d+)?)? ?(?:z|[+-]\d\d:?\d\d)?)?"
_FORMS = [
    re.compile(form + _TIME, re.ASCII)
    for form in (
        r"(?P<year>\d{4})([-/.])(?P<month>\d\d?)\2(?P<day>\d\d?)",
        r"(?P<year>(?:19|20)\d\d)(?P<month>\d\d)(?P<day>\d\d)",
        r"(?P<day>\d\d?)([-/.])(?P<month>\d\d?)\2(?P<year>\d{4}|\d\d)",
        rf"(?P<day>\d\d?)[-/ ](?P<month>{'|'.join(_MONTHS)})\.?[-/ ](?P<year>\d{{4}}|\d\d)",
    )
]


def as_date(value: Value) -> date | None:
    """None for an empty cell. A time of day is dropped."""
    if value == "":
        return None
    if isinstance(value, date):
        day = value.date() if isinstance(value, datetime) else value
    else:
        day = _parsed(as_text(value) if isinstance(value, str | float | Unreadable) else str(value))
    if day.year < _FIRST_YEAR:
        # The number 2024 in a date cell is a day in 1905.
        message = _("This day is in the year %(year)s. Type the whole date, such as 31-03-2026.")
        raise ValueError(message % {"year": day.year})
    return day


def _parsed(text: str) -> date:
    plain = " ".join(text.casefold().split())
    found = next(filter(None, (form.fullmatch(plain) for form in _FORMS)), None)
    if found is None:
        message = _("“%(value)s” cannot be read as a date. Type it as 2026-03-31 or 31-03-2026.")
    elif len(found["year"]) == 2:
        message = _("“%(value)s” has a year of two digits. Give all four, as in 2026-03-31 or 31-03-2026.")
    else:
        month, day = _MONTHS.get(found["month"]) or int(found["month"]), int(found["day"])
        try:
            return date(int(found["year"]), month, day)
        except ValueError:
            message = _("“%(value)s” is not a day of the calendar.")
        if 1 <= day <= 12 < month <= 31 and found.start("year"):
            message = _(
                "“%(value)s” has the month before the day. Type it as 2026-03-31 or 31-03-2026, "
                "and check the other dates too: 03/04/2026 is read as 3 April."
            )
    raise ValueError(message % {"value": excerpt(text)})
