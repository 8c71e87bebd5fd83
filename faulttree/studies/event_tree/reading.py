"""JSON data into an event tree."""

import math
from collections.abc import Iterator, Mapping
from typing import Any

from faulttree.studies.event_tree.document import Answers, Basis, EventTree, Outcome, Question, Sequence
from faulttree.studies.fields import (
    Fault,
    Fields,
    as_name,
    as_number,
    as_probability,
    as_text,
    as_whole_number,
    one_of,
    refuse_faults,
    repeated_names,
)
from faulttree.studies.naming import listed
from faulttree.studies.settings import read_settings
from faulttree.studies.tree.document import COMPONENT_KINDS, TreeDocument
from faulttree.studies.tree.reading import MOST_NODES, read_node_of_kind, read_parts
from topaas.i18n import gettext as _
from topaas.notation import format_number

KINDS = (*COMPONENT_KINDS, "states", "task", "component", "model", "node", "expression", "undeveloped")
MOST_QUESTIONS, MOST_STATES, MOST_SEQUENCES = 40, 10, 2000
SUM_TOLERANCE = 1e-9
LARGEST_FIGURE = 1e100
"""Of a frequency or a damage, so that their product is a number."""


def read(data: Any) -> EventTree:
    """Raises InvalidInputError with every fault under its path."""
    fields = Fields(data)
    tree = EventTree(
        initiator=fields.optional("initiator", as_name) or "",
        probability=fields.optional("probability", _as_initiator_probability),
        frequency=fields.optional("frequency", _as_frequency),
        initiator_node=fields.optional("initiator_node", as_name) or "",
        damage_unit=fields.optional("damage_unit", as_name) or "",
        questions=tuple(map(_question, fields.objects("questions"))),
        sequences=tuple(map(_sequence, fields.objects("sequences"))),
        outcomes=tuple(map(_outcome, fields.objects("outcomes"))),
        own=TreeDocument(**read_parts(fields)),
        **read_settings(fields),
    )
    if tree.probability is not None and tree.frequency is not None:
        fields.refuse("frequency", _("Give the initiator a probability or a frequency, not both."))
    if tree.formulas == "pairs":
        message = _("The formulas for pairs do not serve an event tree: its sequences would not sum to the initiator.")
        fields.refuse("formulas", message)
    for key, count, least, most in (
        ("questions", len(tree.questions), 0, MOST_QUESTIONS),
        ("sequences", len(tree.sequences), 1, MOST_SEQUENCES),
        ("outcomes", len(tree.outcomes), 0, MOST_SEQUENCES),
        ("nodes", len(tree.own.nodes), 0, MOST_NODES),
    ):
        if fields.sound and not least <= count <= most:
            fields.refuse(key, _("Give from %(least)s to %(most)s of these.") % {"least": least, "most": most})
    fields.refuse_the_rest()
    fields.raise_errors()
    refuse_faults([*repeated_names(tree, "questions", "sequences", "outcomes"), *_reference_faults(tree)])
    tree.root  # noqa: B018  (refuses gaps and overlaps)
    return tree


def _question(fields: Fields) -> Question:
    name = fields.name()
    words = {key: fields.optional(key, as_name) or "" for key in ("success_label", "failure_label")}
    description = fields.optional("description", as_text) or ""
    cases = [(case, _basis(case, name, case.required("when", _as_answers, {}))) for case in fields.objects("cases")]
    basis = _basis(fields, name, {})
    for case_fields, case in cases:
        if fields.sound and case_fields.sound and case.states.keys() != basis.states.keys():
            case_fields.refuse("kind", _("An exception has the same states as its question."))
        elif case_fields.sound and not case.when:
            case_fields.refuse("when", _("An exception needs at least one earlier answer."))
    return Question(name, basis, tuple(case for _fields, case in cases), description, **words)


def _basis(fields: Fields, name: str, when: Answers) -> Basis:
    kind = fields.required("kind", one_of(*KINDS), "")
    if kind == "states":
        basis = Basis(fields.path, when, states=_states(fields))
    elif kind == "model":
        basis = Basis(fields.path, when, model=fields.required("model", as_whole_number, 0))
    elif kind == "node":
        basis = Basis(fields.path, when, node=fields.required("node", as_name, ""))
    else:
        return Basis(fields.path, when, leaf=read_node_of_kind(fields, name, kind))
    fields.refuse_the_rest(_("The kind “%(kind)s” does not take this field.") % {"kind": kind})
    return basis


def _states(fields: Fields) -> dict[str, float]:
    states: dict[str, float] = {}
    for state in fields.objects("states"):
        name = state.name()
        if name and name in states:
            state.refuse("name", _("“%(name)s” is defined twice. Rename or remove one.") % {"name": name})
        states[name] = state.required("probability", as_probability, 0.0)
        state.refuse_the_rest()
        fields.sound &= state.sound
    if fields.sound and not 2 <= len(states) <= MOST_STATES:
        fields.refuse("states", _("A question has from 2 to %(most)s states.") % {"most": MOST_STATES})
    elif fields.sound and abs((total := math.fsum(states.values())) - 1) > SUM_TOLERANCE:
        fields.refuse("states", wrong_sum(total))
    return states


def wrong_sum(total: float) -> str:
    return _("The branches must sum to 1, not %(sum)s.") % {"sum": format_number(float(f"{total:.12g}"))}


def _sequence(fields: Fields) -> Sequence:
    sequence = Sequence(
        fields.name(), fields.optional("path", _as_answers) or {}, fields.optional("outcome", as_name) or ""
    )
    fields.refuse_the_rest()
    return sequence


def _outcome(fields: Fields) -> Outcome:
    outcome = Outcome(
        fields.name(),
        fields.optional("damage", _as_damage),
        fields.optional("unwanted", _as_truth),
        fields.optional("description", as_text) or "",
    )
    fields.refuse_the_rest()
    return outcome


def _reference_faults(tree: EventTree) -> Iterator[Fault]:
    named = [("initiator_node", tree.initiator_node), *((f"{basis.path}.node", basis.node) for basis in tree.bases)]
    named += ((f"nodes.{index}.inputs", name) for index, node in enumerate(tree.own.nodes) for name in node.inputs)
    for path, name in named:
        if name and name not in tree.own.by_name:
            yield path, _("This event tree has no gate or event “%(name)s”.") % {"name": name}
    for index, sequence in enumerate(tree.sequences):
        if sequence.outcome and sequence.outcome not in tree.outcome_named:
            yield f"sequences.{index}.outcome", _("There is no outcome “%(name)s”.") % {"name": sequence.outcome}
    states = {question.name: question.states for question in tree.questions}
    paths = [(f"sequences.{index}.path", sequence.path) for index, sequence in enumerate(tree.sequences)]
    for path, answers in (*paths, *((f"{basis.path}.when", basis.when) for basis in tree.bases)):
        for name, state in answers.items():
            if name not in states:
                yield path, _("There is no question “%(name)s”.") % {"name": name}
            elif state not in states[name]:
                message = _("“%(name)s” has no state “%(state)s”. Choose from %(states)s.")
                yield path, message % {"name": name, "state": state, "states": listed(states[name])}


def _as_answers(value: Any) -> dict[str, str]:
    if isinstance(value, Mapping):
        answers = {as_name(question): as_name(state) for question, state in value.items()}
        if len(answers) == len(value):
            return answers
    raise ValueError(_("Give an object with one state for each question that is asked."))


def _as_initiator_probability(value: Any) -> float:
    if not 0 < (number := as_number(value)) <= 1:
        raise ValueError(_("The initiator's probability is above 0, and at most 1. For more, give a frequency."))
    return number


def _as_frequency(value: Any) -> float:
    if (number := _as_figure(value)) <= 0:
        raise ValueError(_("A frequency is a number per year, above 0."))
    return number


def _as_damage(value: Any) -> float:
    if (number := _as_figure(value)) < 0:
        raise ValueError(_("Damage cannot be negative."))
    return number


def _as_figure(value: Any) -> float:
    if (number := as_number(value)) > LARGEST_FIGURE:
        raise ValueError(_("This number is too large or too small to work with."))
    return number


def _as_truth(value: Any) -> bool:
    if value in (True, False, "true", "false"):
        return value in (True, "true")
    raise ValueError(_("Give true or false."))
