"""What a file holds around a model's content."""

from collections.abc import Callable, Collection, Mapping
from dataclasses import dataclass, field
from typing import Any

from faulttree.engine.problems import Remark
from faulttree.studies.fields import Fields, as_name, as_number, as_text, as_whole_number, one_of
from topaas.errors import InvalidInputError
from topaas.i18n import gettext as _
from topaas.tables import Problem

FORMAT = 1
DETAILS = ("description", "target")
KEYS = ("format", "kind", "name", *DETAILS)

Locate = Callable[[str], str]
"""From a path, such as `nodes.3.probability`, to its place in the file."""


@dataclass(frozen=True)
class ModelFile:
    kind: str
    name: str
    details: Mapping[str, Any]
    """Those of DETAILS that the file has."""
    content: Mapping[str, Any]
    """With names in place of ids."""
    locate: Locate
    notes: tuple[Problem | Remark, ...] = ()
    identities: Mapping[str, Mapping[str, tuple[str, Any]]] = field(default_factory=dict)
    """In a file where things have a type and an id: those, by list and name."""


class FileFaultsError(InvalidInputError):
    """Each message starts with its place."""

    def __init__(self, messages: list[str]) -> None:
        super().__init__({"files": messages})


def located(error: InvalidInputError, locate: Locate) -> FileFaultsError:
    return FileFaultsError([f"{locate(path)}: {text}" for path, texts in error.errors.items() for text in texts])


def read_envelope(data: Mapping[str, Any], kinds: Collection[str], locate: Locate) -> tuple[str, str, dict[str, Any]]:
    """The kind, the name and the details."""
    fields = Fields(data)
    if fields.required("format", _as_format, 0):
        kind, name = fields.required("kind", one_of(*kinds), ""), fields.optional("name", as_name) or ""
        details = {
            "description": fields.optional("description", as_text) or "",
            "target": fields.optional("target", as_number),
        }
        fields.refuse_the_rest()
    try:
        fields.raise_errors()
    except InvalidInputError as error:
        raise located(error, locate) from None
    return kind, name, {key: value for key, value in details.items() if key in data}


def _as_format(value: Any) -> int:
    if as_whole_number(value) != FORMAT:
        raise ValueError(_("This version of TOPAAS reads only format %(number)s.") % {"number": FORMAT})
    return FORMAT
