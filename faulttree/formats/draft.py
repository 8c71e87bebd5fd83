"""A model while its files are being read."""

from dataclasses import dataclass, field
from typing import TypeVar

from faulttree.engine.elements import (
    Attribute,
    BasicEvent,
    CcfGroup,
    Container,
    Element,
    Gate,
    HouseEvent,
    Parameter,
)
from faulttree.engine.model import Model
from faulttree.engine.problems import ModelError, Remark

_Kind = TypeVar("_Kind", bound=Element)
_LONGEST_QUOTE = 80
LINK = "linked_to"
"""The attribute, and in a sheet the column, in which an export says what a gate or event stood for."""


@dataclass
class Draft:
    elements: list[Element] = field(default_factory=list)
    notes: list[Remark] = field(default_factory=list)
    problems: list[Remark] = field(default_factory=list)
    name: str = ""
    label: str = ""
    attributes: tuple[Attribute, ...] = ()
    placeholders: set[str] | None = None
    """The events without a figure. None where those are refused."""

    def placeholder(self, event: BasicEvent) -> BasicEvent:
        assert self.placeholders is not None
        self.placeholders.add(event.name)
        return event

    def check(self) -> None:
        if self.problems:
            raise ModelError(self.problems)

    def all_of(self, kind: type[_Kind]) -> tuple[_Kind, ...]:
        return tuple(element for element in self.elements if isinstance(element, kind))

    def model(self, files: str) -> Model:
        self.check()
        try:
            return Model(
                gates=self.all_of(Gate),
                basic_events=self.all_of(BasicEvent),
                house_events=self.all_of(HouseEvent),
                parameters=self.all_of(Parameter),
                ccf_groups=self.all_of(CcfGroup),
                containers=self.all_of(Container),
                name=self.name,
                label=self.label,
                attributes=self.attributes,
                notes=tuple(self.notes),
            )
        except ModelError as error:
            raise ModelError([Remark(one.code, one.message, one.place or files) for one in error.problems]) from None


def remark(code: str, place: str, message: str, **values: object) -> Remark:
    return Remark(code, message % {key: _quotable(str(value)) for key, value in values.items()}, place)


def refusal(code: str, place: str, message: str, **values: object) -> ModelError:
    return ModelError([remark(code, place, message, **values)])


def _quotable(text: str) -> str:
    shown = "".join(letter if letter.isprintable() else " " for letter in text[:_LONGEST_QUOTE])
    return shown + ("…" if len(text) > _LONGEST_QUOTE else "")
