"""A cell's value as text or as a number. Each conversion raises ValueError with a message fit to show."""

import re
import unicodedata
from dataclasses import dataclass
from datetime import date, time, timedelta

from topaas.i18n import gettext as _
from topaas.i18n import gettext_noop
from topaas.notation import parse_number, refuse_ambiguous
from topaas.tables.problems import excerpt


@dataclass(frozen=True)
class Unreadable:
    """A cell that holds no usable value, yet must not pass for an empty one."""

    cause: str


Value = str | int | float | bool | date | time | timedelta | Unreadable

ERROR_CELL = Unreadable(
    gettext_noop("This cell holds an error, such as #N/A or #REF!. Mend the formula, or type the value.")
)
UNCALCULATED = Unreadable(
    gettext_noop(
        "This formula has no stored value. Open the file in a spreadsheet program, recalculate, and save it as XLSX."
    )
)
EMPTY_RESULT = Unreadable(
    gettext_noop(
        "This formula is empty or was never calculated; an XLS file does not tell which. Save the file as XLSX."
    )
)
UNTYPED = Unreadable(
    gettext_noop("This cell is stored without a type. Open the file in a spreadsheet program and save it again.")
)
MERGED_SIDEWAYS = Unreadable(
    gettext_noop("This cell is merged with the one to its left. Unmerge them, and give each its own value.")
)

_INVISIBLE = "\ufeff\u200b\u200c\u200d\u200e\u200f\u2060"
_ERROR_TEXT = re.compile(
    r"#(N/[AB]|(NAME|NAAM)\?|(REF|VERW|VALUE|WAARDE|DIV/0|DEEL/0|NUM|GETAL|NULL|LEEG|SPILL|CALC)!)|#{3,}"
)
_DATE_TEXT = re.compile(r"\d{1,4}([-/.])\d{1,2}\1\d{1,4}([ T].*)?|\d{1,2}[-/ ][a-z]{3}|[a-z]{3}-\d\d", re.I)
_LARGEST_EXACT_WHOLE = 2**53
_FORMULA_GUARD = re.compile(r"""(?:^|(?<=[,;\t\r\n]))'(?=[\s"]*[=+@＝＋－＠-](?!'))""")


def trimmed(value: Value) -> Value:
    return value.strip().strip(_INVISIBLE).strip() if isinstance(value, str) else value


def as_text(value: Value) -> str:
    if isinstance(value, date | time | timedelta):
        raise ValueError(_("This cell holds a date or time where text belongs. Format it as text and type it again."))
    _check_readable(value)
    if isinstance(value, str):
        # Names that look the same must be the same, whether typed on a Mac or copied from a web page.
        return unicodedata.normalize("NFC", value).replace("\xa0", " ")
    return str(int(value) if isinstance(value, float) and value.is_integer() else value)


def unguarded(text: str) -> str:
    """Without the apostrophes that our CSV writer puts before what a spreadsheet would run as a formula."""
    return _FORMULA_GUARD.sub("", text) if "'" in text else text


def as_number(value: Value) -> float | None:
    """None for an empty cell. A decimal comma is as good as a point."""
    _check_readable(value)
    if value == "":
        return None
    if isinstance(value, date | time | timedelta) or _DATE_TEXT.fullmatch(str(value)):
        raise ValueError(
            _(
                "This cell holds a date or time where a number belongs; a spreadsheet makes one of an entry "
                "such as 1/3. Format the cell as a number and type it again."
            )
        )
    if isinstance(value, str):
        refuse_ambiguous(value)
    try:
        return parse_number(str(value))
    except ValueError:
        message = _("“%(value)s” cannot be read as a number. Type digits only, or leave the cell empty.")
        raise NotANumberError(message % {"value": excerpt(str(value))}) from None


def as_whole_number(value: Value) -> int | None:
    """None for an empty cell. 4.0 is 4."""
    if isinstance(value, str) and len(value) < 10 and value.isascii() and value.isdigit():
        return int(value)
    number = as_number(value)
    if number is None:
        return None
    if not number.is_integer() or abs(number) >= _LARGEST_EXACT_WHOLE:
        message = _("“%(value)s” does not fit here. Type a whole number of at most 15 digits.")
        raise NotANumberError(message % {"value": excerpt(str(value))})
    return int(number)


class NotANumberError(ValueError):
    """The cell is sound, but holds something else. A caller may know better what was meant."""


def _check_readable(value: Value) -> None:
    if isinstance(value, Unreadable):
        raise ValueError(_(value.cause))
    if isinstance(value, str):
        if "\0" in value:
            raise ValueError(nul_message())
        if _ERROR_TEXT.fullmatch(value):  # what an error cell becomes in a CSV file
            raise ValueError(_(ERROR_CELL.cause))


def nul_message() -> str:
    return _("There is a NUL byte here, so the file may be damaged. Remove it, or export the file again.")
