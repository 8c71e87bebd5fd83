"""What an exported gate or event stood for. It goes by names, since ids mean nothing on another server."""

import json
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, Literal, NamedTuple

from faulttree.engine.elements import Attribute
from faulttree.engine.formulas import FORMULAS, Formulas
from faulttree.formats.draft import LINK
from faulttree.studies.fields import Fields, as_name, as_number, as_probability, list_of, one_of
from faulttree.studies.tree.document import Node

TaskName = tuple[str, ...]
"""Module and task."""
NOTE_START = "[TOPAAS: "


class Target(NamedTuple):
    """What a gate or event can be mapped to."""

    kind: Literal["task", "component"]
    pk: int


@dataclass(frozen=True)
class Catalogue:
    """A project's tasks and components that are in use."""

    tasks: Mapping[int, TaskName] = field(default_factory=dict)
    components: Mapping[int, str] = field(default_factory=dict)

    @cached_property
    def names(self) -> dict[Target, str]:
        tasks = {Target("task", pk): " / ".join(name) for pk, name in self.tasks.items()}
        return tasks | {Target("component", pk): name for pk, name in self.components.items()}

    @cached_property
    def task_ids(self) -> dict[TaskName, int]:
        return {name: pk for pk, name in self.tasks.items()}

    @cached_property
    def component_ids(self) -> dict[str, int]:
        return {name: pk for pk, name in self.components.items()}


@dataclass(frozen=True, kw_only=True)
class Link:
    task: TaskName | None = None
    host: str | None = None
    group: str | None = None
    versions: tuple[TaskName, ...] | None = None
    beta: float | None = None
    unexpected_input_beta: float | None = None
    part_of: TaskName | None = None
    """For a task's events, and the gate that it has as a library."""
    common_to: str | None = None
    """The group of diverse versions."""
    component: str | None = None
    error_factor: float | None = None
    """Only the mission's top event has it."""
    mission_time: float | None = None
    formulas: Formulas | None = None

    def added_to(self, attributes: Iterable[Attribute]) -> tuple[Attribute, ...]:
        data = {key: value for key, value in vars(self).items() if value is not None}
        own = (Attribute(LINK, json.dumps(data, ensure_ascii=False)),) if data else ()
        return (*(attribute for attribute in attributes if attribute.name != LINK), *own)


NO_LINK = Link()
_READERS: dict[str, Any] = {
    **dict.fromkeys(("host", "group", "common_to", "component"), as_name),
    **dict.fromkeys(("task", "part_of"), list_of(as_name)),
    **dict.fromkeys(("beta", "unexpected_input_beta"), as_probability),
    **dict.fromkeys(("error_factor", "mission_time"), as_number),
    "formulas": one_of(*FORMULAS),
    "versions": list_of(list_of(as_name)),
}


def read_link(attributes: Iterable[Attribute]) -> Link | None:
    """None if there is one that cannot be read."""
    text = next((attribute.value for attribute in attributes if attribute.name == LINK), None)
    if text is None:
        return NO_LINK
    try:
        fields = Fields(json.loads(text))
    except (ValueError, RecursionError):
        return None
    values: dict[str, Any] = {key: fields.optional(key, read) for key, read in _READERS.items()}
    fields.refuse_the_rest()
    return Link(**values) if fields.sound else None


def link_of(node: Node) -> Link:
    return read_link(node.attributes) or NO_LINK
