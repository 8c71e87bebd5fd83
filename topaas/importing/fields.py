"""A column of an import: its names, how its cells are read, and what the template says of it."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from functools import partial
from typing import Any

from topaas.audit.models import NAME_LENGTH, TEXT_LENGTH
from topaas.i18n import language
from topaas.tables import Column, Problem, Row, TableError
from topaas.tables.cells import Value, as_text, unguarded
from topaas.text import clean_text, tidy


@dataclass(frozen=True)
class Field:
    name: str
    dutch: str
    convert: Callable[[Value], Any]
    explanation: object = ""
    """Text, translated lazily."""
    aliases: tuple[str, ...] = ()
    required: bool = False
    """The header must have it."""

    @property
    def column(self) -> Column:
        return Column(self.name, (self.dutch, *self.aliases), self.required)

    @property
    def heading(self) -> str:
        return self.dutch if language() == "nl" else self.name


def _as_stored_text(value: Value, *, max_length: int, single_line: bool) -> str:
    return clean_text(unguarded(as_text(value)), max_length=max_length, single_line=single_line)


as_line = partial(_as_stored_text, max_length=NAME_LENGTH, single_line=True)
as_long_text = partial(_as_stored_text, max_length=TEXT_LENGTH, single_line=False)


def read_fields(row: Row, fields: Iterable[Field], problems: list[Problem]) -> dict[str, Any]:
    """The cells that are filled and sound, by field. The faults of the others are added to `problems`."""
    if row.fault:
        problems.append(row.fault)
        return {}
    values = {}
    for field in fields:
        try:
            if (value := row.read(field.name, field.convert)) not in (None, ""):
                values[field.name] = value
        except TableError as error:
            problems += error.problems
    return values


def text_key(text: str) -> str:
    """Equal for texts that differ only in case or spacing."""
    return " ".join(tidy(unguarded(text)).casefold().split())


def same_text(one: str, other: str) -> bool:
    return one == other or text_key(one) == text_key(other)
