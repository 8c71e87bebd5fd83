"""A cell's value as one of a few words."""

from collections.abc import Mapping, Sequence
from typing import TypeVar

from topaas.i18n import gettext as _
from topaas.i18n import language
from topaas.tables.cells import Value, as_text
from topaas.tables.headers import header_key
from topaas.tables.problems import excerpt

_Choice = TypeVar("_Choice")
_YES = {"yes", "ja", "y", "j", "true", "waar", "1", "1.0", "1,0"}
_NO = {"no", "nee", "n", "false", "onwaar", "0", "0.0", "0,0"}


def as_yes_or_no(value: Value) -> bool | None:
    """None for an empty cell."""
    text = as_text(value)
    if text and text.casefold() not in _YES | _NO:
        message = _("“%(value)s” is neither yes nor no. Type one of the two, or leave the cell empty.")
        raise ValueError(message % {"value": excerpt(text)})
    return text.casefold() in _YES if text else None


def as_choice(spellings: Mapping[_Choice, Sequence[str]], value: Value) -> _Choice | None:
    """None for an empty cell. Each choice's spellings start with the English and the Dutch one."""
    text = as_text(value)
    if not text:
        return None
    key = header_key(text)
    for choice, words in spellings.items():
        if key in map(header_key, words):
            return choice
    message = _("“%(value)s” is not one of these: %(choices)s.")
    raise ValueError(message % {"value": excerpt(text), "choices": listed_choices(spellings)})


def listed_choices(spellings: Mapping[_Choice, Sequence[str]]) -> str:
    return ", ".join(words[1 if language() == "nl" else 0] for words in spellings.values())
