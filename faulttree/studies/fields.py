"""Read JSON objects strictly, and collect every fault under its path, such as `nodes.3.probability`."""

from collections.abc import Callable, Iterable, Iterator, Mapping
from typing import Any, TypeVar, cast

from topaas.errors import InvalidInputError
from topaas.i18n import gettext as _
from topaas.notation import parse_number, refuse_ambiguous
from topaas.text import clean_text

T = TypeVar("T")
NAME_LENGTH = 500
TEXT_LENGTH = 10_000
LARGEST_AMOUNT = 1e15
_LARGEST_WHOLE = 2**63 - 1

Fault = tuple[str, str]
"""A path and a message."""


class Fields:
    """One object. Null, an empty text and an empty list count as absent."""

    def __init__(self, data: Any, path: str = "", errors: dict[str, list[str]] | None = None) -> None:
        self.path, self.subject = path, ""
        self._errors = {} if errors is None else errors
        self._unread: dict[str, Any] = {}
        self.sound = True
        if isinstance(data, Mapping):
            self._unread = {key: value for key, value in data.items() if value not in (None, "", [], ())}
        else:
            self.refuse("", _("Give an object with named fields here."))

    def refuse(self, key: str, message: str) -> None:
        self.sound = False
        path = ".".join(filter(None, (self.path, key))) or "content"
        self._errors.setdefault(path, []).append(f"“{self.subject}”: {message}" if self.subject else message)

    def optional(self, key: str, convert: Callable[[Any], T]) -> T | None:
        if key not in self._unread:
            return None
        try:
            return convert(self._unread.pop(key))
        except ValueError as error:
            self.refuse(key, str(error))
            return None

    def required(self, key: str, convert: Callable[[Any], T], if_faulty: Any) -> T:
        if key not in self._unread:
            self.refuse(key, _("The field “%(field)s” is needed.") % {"field": key})
        value = self.optional(key, convert)
        return cast(T, if_faulty) if value is None else value

    def name(self) -> str:
        """Later messages start with it."""
        self.subject = self.required("name", as_name, "")
        return self.subject

    def objects(self, key: str) -> Iterator["Fields"]:
        for index, data in enumerate(self.optional(key, list_of(lambda item: item)) or ()):
            yield Fields(data, ".".join(filter(None, (self.path, key, str(index)))), self._errors)

    @property
    def unread(self) -> list[str]:
        return list(self._unread)

    def refuse_the_rest(self, message: str = "") -> None:
        """A misspelt figure must not pass as an absent one."""
        for key in self._unread:
            self.refuse(str(key), message or _("There is no such field."))

    def raise_errors(self) -> None:
        if self._errors:
            raise InvalidInputError(self._errors)


def refuse_faults(faults: Iterable[Fault]) -> None:
    """Raises InvalidInputError if there are any."""
    fields = Fields({})
    for path, message in faults:
        fields.refuse(path, message)
    fields.raise_errors()


def repeated_names(owner: object, *lists: str) -> Iterator[Fault]:
    """Within each of these attributes of the owner."""
    for key in lists:
        seen = set()
        for index, part in enumerate(getattr(owner, key)):
            if part.name in seen:
                yield (
                    f"{key}.{index}.name",
                    _("“%(name)s” is defined twice. Rename or remove one.") % {"name": part.name},
                )
            seen.add(part.name)


def filled(data: Mapping[str, Any]) -> dict[str, Any]:
    """Without what counts as absent, for storing."""
    return {key: value for key, value in data.items() if value not in (None, "", [])}


def as_text(value: Any) -> str:
    if not isinstance(value, str):
        raise ValueError(_("Give a text."))
    return clean_text(value, max_length=TEXT_LENGTH)


def as_name(value: Any) -> str:
    if name := clean_text(as_text(value), max_length=NAME_LENGTH, single_line=True):
        return name
    raise ValueError(_("A name cannot be blank."))


def as_number(value: Any) -> float:
    if isinstance(value, str):
        refuse_ambiguous(value)
    return parse_number(str(value)) + 0.0


def as_probability(value: Any) -> float:
    if not 0 <= (number := as_number(value)) <= 1:
        raise ValueError(_("A probability lies between 0 and 1."))
    return number


def as_amount(value: Any) -> float:
    if not 0 <= (amount := as_number(value)) <= LARGEST_AMOUNT:
        raise ValueError(_("Give a number from 0 to 1e15."))
    return amount


def as_whole_number(value: Any) -> int:
    number = value if type(value) is int else as_number(value)
    if number != int(number) or not 0 <= number <= _LARGEST_WHOLE:
        raise ValueError(_("Give a whole number, 0 or more."))
    return int(number)


def list_of(convert: Callable[[Any], T]) -> Callable[[Any], tuple[T, ...]]:
    def read(value: Any) -> tuple[T, ...]:
        if not isinstance(value, list | tuple):
            raise ValueError(_("Give a list."))
        return tuple(map(convert, value))

    return read


def one_of(*choices: str) -> Callable[[Any], str]:
    def read(value: Any) -> str:
        if value not in choices:
            raise ValueError(_("Choose one of: %(choices)s.") % {"choices": ", ".join(choices)})
        return str(value)

    return read
