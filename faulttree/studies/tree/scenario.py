"""A mission's steps, as a tree. A chain fails with any of its steps; alternative paths fail when too few are left."""

from collections.abc import Callable, Mapping
from typing import Any, TypeVar

from faulttree.engine.elements import Component
from faulttree.studies.fields import Fields, as_name, as_probability, as_whole_number, list_of, one_of
from faulttree.studies.naming import Names, plain_name
from faulttree.studies.tree.document import Node, TreeDocument
from topaas.errors import InvalidInputError
from topaas.i18n import gettext as _
from topaas.text import same_name

T = TypeVar("T")
STEP_FIELDS = {
    "task": ("name", "task", "host"),
    "component": ("component",),
    "event": ("name", "probability"),
    "alternatives": ("name", "needed", "paths"),
}
MOST_STEPS = 200
MOST_PATHS = 20
DEEPEST = 6
"""How many levels of alternative paths there can be."""
TOP = "mission"


def tree_of_scenario(steps: Any, tasks: Mapping[int, str], components: Mapping[int, str]) -> TreeDocument:
    """`tasks` and `components` are the names, by id, of what a step may use. Raises InvalidInputError by path."""
    writer = _Writer(tasks, components)
    inputs = writer.chain(steps, "steps", ())
    if writer.steps > MOST_STEPS:
        raise InvalidInputError({"steps": too_many_steps()})
    if writer.errors:
        raise InvalidInputError(writer.errors)
    top = Node(TOP, "or", _("The mission fails"), inputs)
    return TreeDocument((top, *reversed(writer.gates), *writer.events))


def too_many_steps() -> str:
    return _("A scenario has at most %(most)s steps. Build a larger tree in the editor.") % {"most": MOST_STEPS}


def step_number(place: tuple[int, ...]) -> str:
    """Indices of steps and of paths, in turn: (1, 0, 2) is 2a.3, the third step of the first path of step 2."""
    parts = (f"{chr(ord('a') + index)}." if level % 2 else str(index + 1) for level, index in enumerate(place))
    return "".join(parts).rstrip(".")


class _Writer:
    """Each method returns the names of the nodes that it wrote. After a fault those mean nothing."""

    def __init__(self, tasks: Mapping[int, str], components: Mapping[int, str]) -> None:
        self.tasks, self.components = tasks, components
        self.errors: dict[str, list[str]] = {}
        self.names = Names([TOP])
        self.gates: list[Node] = []
        self.events: list[Node] = []
        self.steps = 0

    def chain(self, steps: Any, path: str, place: tuple[int, ...]) -> tuple[str, ...]:
        if not isinstance(steps, list | tuple) or not steps:
            # An empty path would never fail, and so hide every other path's failure.
            self.errors[path] = [_("Give at least one step here.")]
            return ()
        self.steps += len(steps)
        if self.steps > MOST_STEPS:
            return ()
        inputs: list[str] = []
        for index, step in enumerate(steps):
            inputs.append(self._step(Fields(step, f"{path}.{index}", self.errors), (*place, index), inputs))
        return tuple(dict.fromkeys(inputs))

    def _step(self, fields: Fields, place: tuple[int, ...], earlier: list[str]) -> str:
        kind = fields.required("kind", one_of(*STEP_FIELDS), "") if fields.sound else ""
        if kind == "task":
            name = self._task(fields)
        elif kind == "component":
            name = self._component(fields)
        elif kind == "event":
            name = self._event(fields, earlier)
        elif kind == "alternatives":
            name = self._alternatives(fields, place)
        else:
            return ""
        fields.refuse_the_rest(_("The kind “%(kind)s” does not take this field.") % {"kind": kind})
        return name

    def _task(self, fields: Fields) -> str:
        label = fields.optional("name", as_name)
        task = self._needed(fields, "task", self._as_task, _("Choose a task."))
        host = fields.optional("host", self._as_component)
        if task is None:
            return ""
        # Without a description of its own, a node follows its task's name.
        description = ""
        if host is not None:
            description = _("%(task)s, on %(host)s") % {"task": self.tasks[task], "host": self.components[host]}
        name = self._claim(label or self.tasks[task])
        self.events.append(Node(name, "task", description, task=task, host=host))
        return name

    def _component(self, fields: Fields) -> str:
        component = self._needed(fields, "component", self._as_component, _("Choose a component."))
        if component is None:
            return ""
        node = next((node for node in self.events if node.component == component), None)
        if node is None:
            self.events.append(node := Node(self._claim(self.components[component]), "component", component=component))
        return node.name

    def _event(self, fields: Fields, earlier: list[str]) -> str:
        label = self._needed(fields, "name", as_name, _("Name the event."))
        probability = self._needed(fields, "probability", as_probability, _("Give a probability, such as 1e-4."))
        if label is None or probability is None:
            return ""
        failure = Component("fixed", probability=probability)
        node = next((node for node in self.events if node.failure and same_name(node.description, label)), None)
        if node is None:
            self.events.append(node := Node(self._claim(label), "fixed", label, failure=failure))
        elif node.failure != failure:
            message = _("Events with the same name are one event. Give the same probability, or another name.")
            fields.refuse("probability", message)
        elif node.name in earlier:
            fields.refuse("name", _("This event is already in this chain, and would count once. Rename or remove it."))
        return node.name

    def _alternatives(self, fields: Fields, place: tuple[int, ...]) -> str:
        label, needed = fields.optional("name", as_name), fields.optional("needed", as_whole_number)
        paths = fields.optional("paths", list_of(lambda path: path)) or ()
        if len(place) > 2 * DEEPEST:
            fields.refuse("paths", _("Alternative paths nest at most %(most)s deep.") % {"most": DEEPEST})
            return ""
        if not 2 <= len(paths) <= MOST_PATHS:
            fields.refuse("paths", _("Give from 2 to %(most)s paths.") % {"most": MOST_PATHS})
            return ""
        needed = 1 if needed is None else needed
        if not 1 <= needed <= len(paths):
            fields.refuse("needed", _("From 1 to %(count)s paths can be needed.") % {"count": len(paths)})
        inputs: list[str] = []
        for index, steps in enumerate(paths):
            chain = self.chain(steps, f"{fields.path}.paths.{index}", (*place, index))
            # A vote counts its inputs, so two paths of the same single event each need a gate.
            inputs.append(chain[0] if len(chain) == 1 and chain[0] not in inputs else self._path(chain, *place, index))
        return self._meeting(label, step_number(place), tuple(inputs), failing=len(paths) - needed + 1)

    def _path(self, chain: tuple[str, ...], *place: int) -> str:
        number = step_number(place)
        name = self._claim(f"path {number}")
        self.gates.append(Node(name, "or", _("Path %(number)s fails") % {"number": number}, chain))
        return name

    def _meeting(self, label: str | None, number: str, inputs: tuple[str, ...], failing: int) -> str:
        words = {"step": label or _("Step %(number)s") % {"number": number}, "failing": failing, "count": len(inputs)}
        name = self._claim(label or f"step {number}")
        if failing == len(inputs):
            gate = Node(name, "and", _("%(step)s: every path fails") % words, inputs)
        else:
            description = _("%(step)s: at least %(failing)s of %(count)s paths fail") % words
            kind, k = ("or", None) if failing == 1 else ("atleast", failing)
            gate = Node(name, kind, description, inputs, k)
        self.gates.append(gate)
        return name

    def _needed(self, fields: Fields, key: str, convert: Callable[[Any], T], if_absent: str) -> T | None:
        value = fields.optional(key, convert)
        if value is None and f"{fields.path}.{key}" not in self.errors:
            fields.refuse(key, if_absent)
        return value

    def _claim(self, label: str) -> str:
        return self.names.claim(plain_name(label))

    def _as_task(self, value: Any) -> int:
        if (pk := as_whole_number(value)) not in self.tasks:
            raise ValueError(_("This project has no such task, or it is archived."))
        return pk

    def _as_component(self, value: Any) -> int:
        if (pk := as_whole_number(value)) not in self.components:
            raise ValueError(_("This project has no such component, or it is archived."))
        return pk
