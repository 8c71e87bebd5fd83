"""The parts of a scheme, from what an administrator typed."""

from collections.abc import Callable, Mapping, Sequence
from fractions import Fraction
from typing import Any, TypeVar

from assessments.method.scheme import UNKNOWN, Cell, Factor, Option, Text
from assessments.method.scheme_cells import read_cell, read_score
from assessments.method.scheme_file import LONGEST_TEXT
from topaas.errors import InvalidInputError
from topaas.i18n import gettext as _
from topaas.text import clean_text

T = TypeVar("T")
TypedText = Mapping[str, str]
"""By language. A blank one takes the other's text."""


class TypedInput:
    """Reads every field before refusing, so that all faults show at once."""

    def __init__(self) -> None:
        self.errors: dict[str, str] = {}

    def _read(self, field: str, read: Callable[[], T], stand_in: T) -> T:
        try:
            return read()
        except ValueError as error:
            self.errors[field] = str(error)
            return stand_in

    def _language(self, field: str, text: str) -> str:
        return self._read(field, lambda: clean_text(text, max_length=LONGEST_TEXT), text)

    def text(self, field: str, typed: TypedText) -> Text:
        en, nl = (self._language(f"{field}.{code}", typed.get(code, "")) for code in ("en", "nl"))
        if not (en or nl):
            self.errors[f"{field}.en"] = _("Give this in at least one language.")
        return Text(en or nl, nl or en)

    def option(self, prefix: str, number: int, typed: Mapping[str, Any]) -> Option:
        score = self._read(f"{prefix}score", lambda: read_score(typed["score"]), Fraction(0))
        if number == UNKNOWN and score:
            self.errors[f"{prefix}score"] = _("Option 1 means “unknown” and must score 0.")
        return Option(number, self.text(f"{prefix}label", typed["label"]), score)

    def cell(self, field: str, text: str, kind: str) -> Cell:
        return self._read(field, lambda: read_cell(text, kind), None)

    def cells(self, prefix: str, texts: Sequence[str], kind: str) -> tuple[Cell, ...]:
        return tuple(self.cell(f"{prefix}.{number}", text, kind) for number, text in enumerate(texts, 1))

    def factor(self, number: int, typed: Mapping[str, Any]) -> Factor:
        texts = {name: self.text(name, typed[name]) for name in ("dimension", "title", "guidance")}
        options = (self.option(f"options.{at}.", at, option) for at, option in enumerate(typed["options"], 1))
        return Factor(number=number, options=tuple(options), **texts)

    def finish(self) -> None:
        if self.errors:
            raise InvalidInputError(self.errors)
