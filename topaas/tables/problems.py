"""What is wrong with a file, and where."""

from collections.abc import Iterable
from dataclasses import dataclass

from topaas.columns import one_line
from topaas.errors import TopaasError, first_problems
from topaas.i18n import gettext as _

MOST_PROBLEMS_SHOWN = 1000
LONGEST_QUOTE = 60


@dataclass(frozen=True)
class Place:
    file: str
    sheet: str | None = None
    row: int | None = None
    """Counted from 1, as a spreadsheet shows it."""
    line: int | None = None
    """Where the row starts in a text file. A `sep=` line or a line break in a cell sets the two apart."""
    column: int | None = None
    """Counted from 0."""
    heading: str | None = None

    def __str__(self) -> str:
        parts = [self.file]
        if self.sheet is not None:
            parts.append(_("sheet “%(sheet)s”") % {"sheet": excerpt(self.sheet)})
        return ", ".join([*parts, self.within_sheet] if self.within_sheet else parts)

    @property
    def within_sheet(self) -> str:
        parts = []
        if self.row is not None:
            parts.append(_("row %(row)s") % {"row": self.row})
        if self.line not in (None, self.row):
            parts.append(_("line %(line)s") % {"line": self.line})
        if self.column is not None:
            column = _("column %(column)s") % {"column": column_letter(self.column)}
            parts.append(f"{column} ({excerpt(self.heading)})" if self.heading else column)
        return ", ".join(parts)


@dataclass(frozen=True)
class Problem:
    place: Place
    message: str

    def __str__(self) -> str:
        return f"{self.place}: {self.message}"


class TableError(TopaasError):
    """Every fault that was found, in reading order."""

    def __init__(self, problems: Iterable[Problem]) -> None:
        self.problems = tuple(sorted(problems, key=lambda one: (one.place.row or 0, one.place.column or 0)))
        super().__init__("\n".join(first_problems(self.problems, MOST_PROBLEMS_SHOWN)))


def refusal(place: Place, message: str) -> TableError:
    return TableError([Problem(place, message)])


def column_letter(index: int) -> str:
    """0 is A and 26 is AA."""
    before, last = divmod(index, 26)
    return (column_letter(before - 1) if before else "") + chr(ord("A") + last)


def excerpt(text: str) -> str:
    return one_line(text[:LONGEST_QUOTE]) + ("…" if len(text) > LONGEST_QUOTE else "")
