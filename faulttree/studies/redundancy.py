"""The redundancy question: how many units in parallel cost least, damage included?"""

from bisect import bisect_left
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from faulttree.engine.elements import Component
from faulttree.engine.quantities import quantify
from faulttree.studies.fields import LARGEST_AMOUNT, Fields, as_amount, as_number, as_probability, as_whole_number
from faulttree.studies.figures import Figures
from faulttree.studies.independence import any_of
from faulttree.studies.settings import as_beta, as_mission_time
from faulttree.studies.tree.checking import check_tree
from faulttree.studies.tree.compiling import CompiledTree
from faulttree.studies.tree.document import Node, TreeDocument
from faulttree.studies.tree.notes import notes_on
from topaas.errors import InvalidInputError
from topaas.i18n import gettext as _

_BEYOND_ANY_OPTIMUM = 2**63 - 1
"""The largest float below 1, to this power, is 0."""
_ROWS_BEFORE, _ROWS_AFTER = 12, 3


@dataclass(frozen=True, kw_only=True)
class Question:
    demands: float
    """The initiator's probability or frequency, over the period that the cost covers."""
    damage: float
    unit_cost: float
    beta: float
    unit: TreeDocument
    """Of one node."""


@dataclass(frozen=True)
class Row:
    units: int
    all_fail: float
    cost: float
    risk: float

    @property
    def total(self) -> float:
        return self.cost + self.risk


@dataclass(frozen=True)
class Answer:
    question: Question
    tree: CompiledTree
    common: float
    """The probability of what fails all units at once."""
    own: float
    """The probability of what fails one unit only."""
    notes: tuple[str, ...]

    def row(self, units: int) -> Row:
        asked = self.question
        all_fail = min(self.common + (1 - self.common) * self.own**units, 1.0) if units else 1.0
        return Row(units, all_fail, units * asked.unit_cost, asked.demands * asked.damage * all_fail)

    def saving(self, units: int) -> float:
        """The risk that one more unit takes away. It never rises with the number of units."""
        return self.question.demands * self.question.damage * (1 - self.common) * (1 - self.own) * self.own**units

    @cached_property
    def optimum(self) -> Row:
        """The first number at which one more does not pay. No later one can, so this is the least of all totals."""
        cost = self.question.unit_cost
        return self.row(bisect_left(range(_BEYOND_ANY_OPTIMUM), True, key=lambda units: self.saving(units) <= cost))

    @property
    def next_saving(self) -> float:
        return self.saving(self.optimum.units)

    @property
    def rows(self) -> list[Row]:
        best = self.optimum.units
        return [self.row(units) for units in range(max(best - _ROWS_BEFORE, 0), best + _ROWS_AFTER + 1)]


def read_question(data: Any) -> Question:
    """Raises InvalidInputError by field."""
    fields = Fields(data)
    demands = [
        fields.optional("initiator_probability", as_probability),
        fields.optional("initiator_frequency", as_amount),
    ]
    if fields.sound and demands.count(None) != 1:
        fields.refuse("initiator_probability", _("Give the initiator either a probability or a frequency."))
    question = Question(
        demands=demands[0] or demands[1] or 0.0,
        damage=fields.required("damage", as_amount, 0.0),
        unit_cost=fields.required("unit_cost", _as_cost, 1.0),
        beta=fields.optional("beta", as_beta) or 0.0,
        unit=TreeDocument(_unit(fields), mission_time=fields.optional("mission_time", as_mission_time)),
    )
    fields.refuse_the_rest()
    fields.raise_errors()
    return question


def answer(question: Question, figures: Figures) -> Answer:
    """Raises InvalidInputError if the unit is not the project's, or lacks a figure."""
    (unit,) = question.unit.nodes
    try:
        tree = check_tree(question.unit, figures)
    except InvalidInputError as error:
        raise InvalidInputError({unit.kind: str(error)}) from None
    if tree.obstacles:
        raise InvalidInputError({unit.kind: [str(obstacle) for obstacle in tree.obstacles]})
    quantities = quantify(tree.model, question.unit.mission_time)
    events, repeated = quantities.probabilities, _events_of_each_unit(tree)
    hardware = float(any_of(events[name] for name in repeated))
    together = question.beta * hardware
    common = float(any_of([together, *(p for name, p in events.items() if name not in repeated)]))
    own = (hardware - together) / (1 - together) if together < 1 else 0.0
    remarks = (*quantities.warnings, *notes_on(tree))
    return Answer(question, tree, common, own, (*_notes(question, tree, repeated), *(one.message for one in remarks)))


def _events_of_each_unit(tree: CompiledTree) -> list[str]:
    """Those of which another unit brings another. A copy of a task brings only its hosts."""
    (unit,), tasks = tree.document.nodes, tree.figures.tasks
    if unit.task is None:
        return [unit.name]
    hosts = set(tasks[unit.task].hosts) - set(tasks[unit.task].library_components)
    for library in tree.figures.libraries_of(unit.task):
        hosts -= {*tasks[library].hosts, *tasks[library].library_components}
    return [name for name, origin in tree.origins.items() if origin.component in hosts]


def _notes(question: Question, tree: CompiledTree, repeated: list[str]) -> list[str]:
    notes = []
    if tree.tasks:
        notes.append(
            _(
                "Identical copies of a task fail together, and so do their libraries. "
                "Each copy is given hosts of its own, and more copies protect only against the failure of those."
            )
            if repeated
            else _(
                "Identical copies of a task fail together, and this one has no hosts of its own. "
                "A second copy therefore buys nothing."
            )
        )
    if repeated and not question.beta:
        notes.append(_("Without a beta factor the hardware fails independently, which is optimistic for like units."))
    failures = [event.probability for event in tree.model.basic_events if event.name in repeated]
    if any(isinstance(failure, Component) and failure.kind == "hidden" for failure in failures):
        notes.append(
            _(
                "Mean unavailabilities are multiplied. Units that are tested at the same moment all fail "
                "more often than that: about 4/3 times for two, and twice for three."
            )
        )
    return notes


def _unit(fields: Fields) -> tuple[Node, ...]:
    given = []
    if (probability := fields.optional("unit_probability", as_probability)) is not None:
        given.append(Node("unit", "fixed", failure=Component("fixed", probability=probability)))
    if (component := fields.optional("component", as_whole_number)) is not None:
        given.append(Node("unit", "component", component=component))
    if (task := fields.optional("task", as_whole_number)) is not None:
        given.append(Node("unit", "task", task=task))
    if fields.sound and len(given) != 1:
        fields.refuse("unit_probability", _("Give the unit exactly one of a probability, a component and a task."))
    return tuple(given)


def _as_cost(value: Any) -> float:
    if not 0 < (cost := as_number(value)) <= LARGEST_AMOUNT:
        raise ValueError(_("Give a cost above 0, and at most 1e15. Of units that are free, more is always better."))
    return cost
