"""A document and the project's figures, as a model for the engine."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from typing import Any, Literal, cast

from faulttree.engine.elements import BasicEvent, Formula, Gate, HouseEvent, Operator
from faulttree.engine.model import Model
from faulttree.engine.problems import Remark
from faulttree.studies.document import Document
from faulttree.studies.figures import Figures, TaskFigure
from faulttree.studies.independence import subsets_of
from faulttree.studies.naming import Names, listed, plain_name
from faulttree.studies.tree.document import Node, TreeDocument
from faulttree.studies.tree.software import CAUSES, Cause, SoftwareEvents, Tasks
from topaas.i18n import gettext as _


@dataclass(frozen=True)
class Origin:
    """What a gate or event of the model stands for, where it is more than a node as the user wrote it."""

    role: Literal["task", "unexpected_input", "decision_logic", "library", "component", "undeveloped"]
    """`task` is a task's gate. `library` is a component that some module has as a shared library."""
    tasks: tuple[int, ...] = ()
    """Several for what diverse versions have in common."""
    component: int | None = None

    @property
    def software(self) -> bool:
        return self.role not in ("component", "undeveloped")


@dataclass(frozen=True)
class CompiledTree:
    source: Document
    """As it is stored. For a fault tree, the same as `document`."""
    document: TreeDocument
    figures: Figures
    model: Model
    top: str
    origins: Mapping[str, Origin]
    software: SoftwareEvents
    obstacles: tuple[Remark, ...]
    """Figures that are missing. The model has 1 in their place, and may be drawn but not run or exported."""

    @property
    def tasks(self) -> list[int]:
        """Those with events in the model, libraries too."""
        return list(dict.fromkeys(tasks[0] for tasks, _cause in self.software.names if len(tasks) == 1))


def compile_tree(document: TreeDocument, figures: Figures) -> CompiledTree:
    """Raises ModelError if the logic is not sound. The names that it adds are the same in every language."""
    return _Compiler(document, figures).compile()


def place_of(name: str, namespace: str = "") -> str:
    return f"{namespace} “{name}”".lstrip()


def _missing_input(tasks: Iterable[TaskFigure]) -> list[Remark]:
    message = _(
        "The module has an external interface, so the task needs a probability of unexpected input. "
        "Give it, with its rationale, on the task's page."
    )
    return [
        Remark("no_unexpected_input", message, place_of(str(task))) for task in tasks if task.unexpected_input is None
    ]


class _Compiler:
    def __init__(self, document: TreeDocument, figures: Figures) -> None:
        self.document, self.figures = document, figures
        self.names = Names(document.by_name)
        self.gates: list[Gate] = []
        self.events: dict[str, BasicEvent] = {}
        self.houses: list[HouseEvent] = []
        self.origins: dict[str, Origin] = {}
        self.obstacles: list[Remark] = []
        self.software: dict[tuple[Tasks, Cause], str] = {}
        self.groups = {task: group for group in document.diverse for task in group.tasks}
        self.component_events: dict[int, str] = {}
        self.library_gates: dict[int, str] = {}
        self.stems: dict[int, str] = {}
        self.libraries = {pk for task in figures.tasks.values() for pk in task.library_components}

    def compile(self) -> CompiledTree:
        document = self.document
        used = {name for node in document.nodes for name in node.inputs}
        if len(document.nodes) == 1 and not document.nodes[0].is_gate:
            used = {document.nodes[0].name}
            if document.nodes[0].kind != "task":
                self.gates.append(Gate(self.names.claim("mission"), Formula("or", tuple(used))))
        # Components first, so that a host takes the name of its node if it has one.
        for node in sorted(document.nodes, key=lambda node: node.kind != "component"):
            # A loose task would become a top of its own.
            if node.name in used or node.kind not in ("task", "component", "undeveloped"):
                self._add(node)
        software = SoftwareEvents(self.software, self.groups, document.daily)
        for task in self.stems:
            for name, probability in software.point_values(task, self.figures.tasks).items():
                self.events[name] = replace(self.events[name], probability=probability)
        versions = dict.fromkeys(version for task in self.stems for version in software.versions_of(task))
        self.obstacles += _missing_input(self.figures.tasks[task] for task in versions)
        model = Model(
            gates=tuple(self.gates),
            basic_events=tuple(self.events.values()),
            house_events=tuple(self.houses),
            parameters=tuple(replace(one, place=place_of(one.name, "parameter")) for one in document.parameters),
            ccf_groups=tuple(replace(one, place=place_of(one.name, "CCF")) for one in document.ccf_groups),
        )
        top = document.top or model.tops[0]
        return CompiledTree(document, document, self.figures, model, top, self.origins, software, tuple(self.obstacles))

    def _add(self, node: Node) -> None:
        about: dict[str, Any] = {"label": node.description, "attributes": node.attributes, "place": place_of(node.name)}
        if node.is_gate:
            self.gates.append(Gate(node.name, Formula(cast(Operator, node.kind), node.inputs, node.k), **about))
        elif node.task is not None:
            about["label"] = node.description or str(self.figures.tasks[node.task])
            self.gates.append(Gate(node.name, Formula("or", self._task_inputs(node.task, node.host)), **about))
            self.origins[node.name] = Origin("task", (node.task,))
        elif node.component is not None:
            event = self._component(node.component, node)
            if event != node.name:
                self.gates.append(Gate(node.name, Formula("or", (event,)), **about))
        elif node.state is not None:
            self.houses.append(HouseEvent(node.name, node.state, **about))
        elif (figure := node.failure or node.expression) is not None:
            self.events[node.name] = BasicEvent(node.name, figure, **about)
        elif node.kind == "undeveloped":
            self.events[node.name] = BasicEvent(node.name, 1.0, **about)
            self.origins[node.name] = Origin("undeveloped")
            message = _("This is undeveloped. Give it inputs or a figure, or make it a task.")
            self.obstacles.append(Remark("undeveloped", message, about["place"]))

    def _task_inputs(self, task: int, host: int | None) -> tuple[str, ...]:
        libraries, components = self.figures.libraries_of(task), self.figures.components_of(task, host)
        shared = (*map(self._library, libraries), *map(self._component, components))
        return (*self._task_events(task), *shared)

    def _library(self, task: int) -> str:
        if task not in self.library_gates:
            events = self._task_events(task)
            name = self.library_gates[task] = self.names.claim(f"{self.stems[task]}-library")
            self.gates.append(Gate(name, Formula("or", events), label=str(self.figures.tasks[task])))
            self.origins[name] = Origin("task", (task,))
        return self.library_gates[task]

    def _task_events(self, task: int) -> tuple[str, ...]:
        figure, group = self.figures.tasks[task], self.groups.get(task)
        if task not in self.stems:
            self.stems[task] = self.names.claim(f"{plain_name(figure.module)}-{plain_name(figure.name)}")
        subsets = [tasks for tasks in subsets_of(group.tasks if group else (task,)) if task in tasks]
        keys = [(tasks, cause) for cause in CAUSES for tasks in subsets]
        for tasks, cause in keys:
            if (tasks, cause) not in self.software:
                self.software[tasks, cause] = self._software_event(*self._naming(tasks), Origin(cause, tasks))
        return tuple(self.software[key] for key in keys)

    def _naming(self, tasks: Tasks) -> tuple[str, str]:
        """The start of an event's name, and whose it is in words."""
        if len(tasks) == 1:
            return self.stems[tasks[0]], str(self.figures.tasks[tasks[0]])
        group = self.groups[tasks[0]]
        stem = f"{plain_name(group.name)}-common"
        if tasks == group.tasks:
            return stem, _("%(name)s, common to all versions") % {"name": group.name}
        names = listed([str(self.figures.tasks[task]) for task in tasks])
        numbers = "".join(str(group.tasks.index(task) + 1) for task in tasks)
        return f"{stem}{numbers}", _("%(name)s, common to %(tasks)s") % {"name": group.name, "tasks": names}

    def _software_event(self, stem: str, subject: str, origin: Origin) -> str:
        name = self.names.claim(f"{stem}-{origin.role.replace('_', '-')}")
        logic = origin.role == "decision_logic"
        label = _("Decision logic: %(subject)s") if logic else _("Unexpected input: %(subject)s")
        self.events[name] = BasicEvent(name, 1.0, label=label % {"subject": subject})
        self.origins[name] = origin
        return name

    def _component(self, pk: int, node: Node | None = None) -> str:
        if pk not in self.component_events:
            figure = self.figures.components[pk]
            name = self.component_events[pk] = node.name if node else self.names.claim(plain_name(figure.name))
            label, attributes = (node.description, node.attributes) if node else ("", ())
            daily = self.document.daily
            failure = daily.of_component(pk, figure.failure) if daily else figure.failure
            self.events[name] = BasicEvent(
                name, failure, label=label or figure.name, attributes=attributes, place=place_of(name)
            )
            self.origins[name] = Origin("library" if pk in self.libraries else "component", component=pk)
        return self.component_events[pk]
