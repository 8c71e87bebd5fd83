"""What a study takes from the rest of its project. A run keeps a copy, so that it can be repeated."""

from collections.abc import Mapping
from dataclasses import asdict, dataclass, field
from typing import Any, Literal

from faulttree.engine.elements import Component
from faulttree.engine.ordering import reachable

Flag = Literal[
    "unassessed", "archived", "certain", "at_floor", "draft", "incomplete", "due", "contradicted", "illustration"
]
_WORDING = ("name", "module", "description", "rationale", "source", "version")


@dataclass(frozen=True, kw_only=True)
class TaskFigure:
    name: str
    module: str
    description: str = ""
    decision_logic: float = 1.0
    unexpected_input: float | None = 0.0
    """None while the analyst has yet to give it."""
    rationale: str = ""
    assessment: int | None = None
    revision: int | None = None
    scheme: int | None = None
    options: Mapping[str, int] = field(default_factory=dict)
    """The assessment's answers, by factor."""
    flags: tuple[Flag, ...] = ()
    libraries: tuple[int, ...] = ()
    """The tasks that its module relies on."""
    library_components: tuple[int, ...] = ()
    hosts: tuple[int, ...] = ()

    def __str__(self) -> str:
        return f"{self.module} / {self.name}"


@dataclass(frozen=True, kw_only=True)
class ComponentFigure:
    name: str
    failure: Component
    description: str = ""
    source: str = ""
    archived: bool = False
    doubts: tuple[str, ...] = ()
    """Where its failure records are worse than its figures."""

    def __str__(self) -> str:
        return self.name

    def as_data(self) -> dict[str, Any]:
        """Only the figures that are given, so that a new kind of figure turns no stored run stale."""
        failure = {key: one for key, one in vars(self.failure).items() if one is not None}
        return {**vars(self), "failure": failure}


@dataclass(frozen=True, kw_only=True)
class StudyFigure:
    """A fault tree or block diagram that is part of another study, at its current version."""

    name: str
    kind: str
    version: int
    content: Mapping[str, Any]
    archived: bool = False

    def __str__(self) -> str:
        return self.name


@dataclass(frozen=True, kw_only=True)
class Figures:
    floor: float
    tasks: Mapping[int, TaskFigure] = field(default_factory=dict)
    components: Mapping[int, ComponentFigure] = field(default_factory=dict)
    studies: Mapping[int, StudyFigure] = field(default_factory=dict)

    @property
    def doubtful(self) -> bool:
        """What was observed contradicts a figure, or a task is scored on the illustration."""
        flags = {flag for task in self.tasks.values() for flag in task.flags}
        return bool(flags & {"contradicted", "illustration"}) or any(one.doubts for one in self.components.values())

    def libraries_of(self, task: int) -> list[int]:
        """Also those that its libraries rely on."""
        return reachable([task], lambda user: self.tasks[user].libraries)[1:]

    def components_of(self, task: int, host: int | None = None) -> list[int]:
        """The hosts and library components that it relies on. `host` stands in for its module's hosts."""
        found = [*(self.tasks[task].hosts if host is None else (host,)), *self.tasks[task].library_components]
        for library in map(self.tasks.__getitem__, self.libraries_of(task)):
            found += (*library.hosts, *library.library_components)
        return list(dict.fromkeys(found))

    def as_data(self) -> dict[str, Any]:
        return {
            "floor": self.floor,
            "tasks": {str(pk): asdict(self.tasks[pk]) for pk in sorted(self.tasks)},
            "components": {str(pk): self.components[pk].as_data() for pk in sorted(self.components)},
            "studies": {str(pk): dict(vars(self.studies[pk])) for pk in sorted(self.studies)},
        }

    def essence(self) -> dict[str, Any]:
        """Without the wording: a new name changes no result."""
        data = self.as_data()
        for figure in (*data["tasks"].values(), *data["components"].values(), *data["studies"].values()):
            for key in _WORDING:
                figure.pop(key, None)
        return data

    @classmethod
    def from_data(cls, data: Mapping[str, Any]) -> "Figures":
        tasks: dict[int, Any] = {
            int(pk): {key: tuple(value) if isinstance(value, list) else value for key, value in task.items()}
            for pk, task in data["tasks"].items()
        }
        return cls(
            floor=data["floor"],
            tasks={pk: TaskFigure(**task) for pk, task in tasks.items()},
            components={
                int(pk): ComponentFigure(
                    **{**part, "failure": Component(**part["failure"]), "doubts": tuple(part["doubts"])}
                )
                for pk, part in data["components"].items()
            },
            studies={int(pk): StudyFigure(**study) for pk, study in data["studies"].items()},
        )


@dataclass(frozen=True)
class Uses:
    """The ids that a study names itself."""

    tasks: frozenset[int] = frozenset()
    components: frozenset[int] = frozenset()
    studies: frozenset[int] = frozenset()

    def __or__(self, other: "Uses") -> "Uses":
        return Uses(self.tasks | other.tasks, self.components | other.components, self.studies | other.studies)
