"""An event tree as it is stored. docs/event-trees.md describes the fields."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import TYPE_CHECKING, Any

from faulttree.engine.problems import Remark
from faulttree.studies.document import Document
from faulttree.studies.fields import filled
from faulttree.studies.figures import Figures, Uses
from faulttree.studies.tree.document import Node, TreeDocument, uses_of
from topaas.i18n import gettext as _

if TYPE_CHECKING:
    from faulttree.engine.run import Run
    from faulttree.studies.event_tree.forks import Branch
    from faulttree.studies.tree.compiling import CompiledTree

SUCCESS, FAILURE = "success", "failure"
Answers = Mapping[str, str]
"""A state for each of some questions."""


@dataclass(frozen=True)
class Basis:
    """What decides a question. It has one of `leaf`, `model`, `node` and `states`."""

    path: str
    """Its place in the content."""
    when: Answers = field(default_factory=dict)
    leaf: Node | None = None
    model: int | None = None
    node: str = ""
    states: Mapping[str, float] = field(default_factory=dict)

    def as_data(self) -> dict[str, Any]:
        data: dict[str, Any] = {"when": dict(self.when)} if self.when else {}
        if self.leaf:
            return data | {key: value for key, value in self.leaf.as_data().items() if key != "name"}
        if self.states:
            states = [{"name": name, "probability": probability} for name, probability in self.states.items()]
            return data | {"kind": "states", "states": states}
        return data | ({"kind": "node", "node": self.node} if self.node else {"kind": "model", "model": self.model})


@dataclass(frozen=True)
class Question:
    name: str
    basis: Basis
    cases: tuple[Basis, ...] = ()
    """Each takes the place of `basis` on the paths that have its answers."""
    description: str = ""
    success_label: str = ""
    failure_label: str = ""

    @property
    def states(self) -> tuple[str, ...]:
        return tuple(self.basis.states) or (SUCCESS, FAILURE)

    def label(self, state: str) -> str:
        if self.basis.states:
            return state
        return (self.success_label or _("Works")) if state == SUCCESS else (self.failure_label or _("Fails"))

    def as_data(self) -> dict[str, Any]:
        words = {key: getattr(self, key) for key in ("name", "description", "success_label", "failure_label")}
        return filled(words | self.basis.as_data() | {"cases": [case.as_data() for case in self.cases]})


@dataclass(frozen=True)
class Sequence:
    name: str
    path: Answers
    outcome: str


@dataclass(frozen=True)
class Outcome:
    name: str
    damage: float | None = None
    unwanted: bool | None = None
    description: str = ""

    @property
    def is_unwanted(self) -> bool:
        return bool(self.damage) if self.unwanted is None else self.unwanted


@dataclass(frozen=True, kw_only=True)
class EventTree(Document):
    initiator: str
    probability: float | None = None
    frequency: float | None = None
    """Per year."""
    initiator_node: str = ""
    """One of the own nodes, which must occur as well."""
    damage_unit: str = ""
    questions: tuple[Question, ...]
    sequences: tuple[Sequence, ...]
    outcomes: tuple[Outcome, ...]
    own: TreeDocument
    """Gates and events that branches can name, as a MEF file has them."""

    @cached_property
    def root(self) -> "Branch":
        """Raises InvalidInputError unless the sequences make one whole tree."""
        from faulttree.studies.event_tree.forks import grow

        return grow(self)

    @cached_property
    def outcome_named(self) -> dict[str, Outcome]:
        return {outcome.name: outcome for outcome in self.outcomes}

    @property
    def bases(self) -> Iterator[Basis]:
        return (basis for question in self.questions for basis in (question.basis, *question.cases))

    @property
    def uses(self) -> Uses:
        leaves = [*self.own.nodes, *(basis.leaf for basis in self.bases if basis.leaf)]
        models = frozenset(basis.model for basis in self.bases if basis.model is not None)
        return uses_of(leaves, self) | Uses(studies=models)

    def as_data(self) -> dict[str, Any]:
        own = self.own.as_data()
        return {
            "initiator": self.initiator,
            "probability": self.probability,
            "frequency": self.frequency,
            "initiator_node": self.initiator_node,
            "damage_unit": self.damage_unit,
            **self.settings_data(),
            "questions": [question.as_data() for question in self.questions],
            "sequences": [vars(sequence) | {"path": dict(sequence.path)} for sequence in self.sequences],
            "outcomes": [filled(vars(outcome)) for outcome in self.outcomes],
            **{key: own[key] for key in ("nodes", "parameters", "ccf_groups")},
        }

    def as_tree(self, figures: Figures) -> TreeDocument:
        from faulttree.studies.event_tree.equivalent import equivalent_tree

        return equivalent_tree(self, figures)

    def path_of(self, node: str) -> str:
        own = {one.name: f"nodes.{index}" for index, one in enumerate(self.own.nodes)}
        return own.get(node) or next((path for path, name in self.leaf_names.items() if name == node), "")

    @cached_property
    def leaf_names(self) -> dict[str, str]:
        """In the equivalent tree, by the path of the basis."""
        from faulttree.studies.naming import Names

        names = Names(self.own.by_name)
        return {basis.path: names.claim(basis.leaf.name) for basis in self.bases if basis.leaf}

    @property
    def scale(self) -> float:
        return next((figure for figure in (self.frequency, self.probability) if figure is not None), 1.0)

    @property
    def per_year(self) -> bool:
        return self.frequency is not None

    def risk(self, run: "Run", tree: "CompiledTree") -> float | None:
        risk: float | None = self.further_results(run, tree)["event_tree"]["risk"]
        return risk

    @property
    def headline(self) -> str:
        return _("Probability of an unwanted outcome") if self.frequency is None else _("Unwanted outcomes per year")

    def notes(self, tree: "CompiledTree") -> list[Remark]:
        from faulttree.studies.event_tree.equivalent import equivalent_of

        notes = list(equivalent_of(tree).remarks)
        if tree.tasks and len({outcome.damage for outcome in self.outcomes if outcome.is_unwanted}) > 1:
            message = _(
                "The target, software's share, the uncertainty band and the ranking of answers count all unwanted "
                "outcomes alike. A task that decides between them moves only the risk."
            )
            notes.append(Remark("software_moves_risk", message))
        return notes

    def obstacles(self, tree: "CompiledTree") -> tuple[Remark, ...]:
        from faulttree.studies.event_tree.equivalent import obstacles_of

        return obstacles_of(tree)

    def further_results(self, run: "Run", tree: "CompiledTree") -> dict[str, Any]:
        from faulttree.studies.event_tree.results import sequence_results

        return {"event_tree": sequence_results(self, run, tree)}
