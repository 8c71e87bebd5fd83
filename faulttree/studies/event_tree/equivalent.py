"""An event tree as a fault tree. Its top is an unwanted outcome, given the initiator.

The sequences are not in it: as tops, each would get cut sets, importance and draws of its own.
"""

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import cast

from faulttree.engine.elements import Component
from faulttree.engine.problems import Remark
from faulttree.studies.event_tree.document import FAILURE, SUCCESS, Basis, EventTree, Question, Sequence
from faulttree.studies.event_tree.forks import Branch, Fork, Steps, walk
from faulttree.studies.event_tree.joining import Joined
from faulttree.studies.event_tree.parts import Parts
from faulttree.studies.event_tree.unwanted import ALWAYS, NEVER, Decisions
from faulttree.studies.figures import Figures
from faulttree.studies.naming import listed
from faulttree.studies.tree.compiling import CompiledTree, place_of
from faulttree.studies.tree.document import Node, TreeDocument, under
from topaas.errors import InvalidInputError
from topaas.i18n import gettext as _

Condition = tuple[str, bool]
"""A gate or event, and whether it occurs."""


@dataclass(frozen=True)
class Chain:
    """A question's state is that of the first of these events that occurs, or else `otherwise`."""

    events: Mapping[str, str]
    """By state."""
    otherwise: str

    def conditions(self, state: str) -> list[Condition]:
        found = []
        for own, event in self.events.items():
            found.append((event, own == state))
            if own == state:
                break
        return found


@dataclass(frozen=True, kw_only=True)
class Equivalent(TreeDocument):
    chains: Mapping[str, Chain]
    """By the path of the basis."""
    given: tuple[Condition, ...]
    """What every sequence starts with."""
    shared: frozenset[str]
    """The names of events that several models have."""
    remarks: tuple[Remark, ...]
    hindrances: tuple[Remark, ...]
    stand_ins: tuple[str, ...]
    """The undeveloped events that `hindrances` already tell of, with their model's name."""

    def conditions(self, steps: Steps) -> list[Condition]:
        return [*self.given, *(one for fork, state in steps for one in self.chains[fork.basis.path].conditions(state))]


def equivalent_of(tree: CompiledTree) -> Equivalent:
    return cast(Equivalent, tree.document)


def obstacles_of(tree: CompiledTree) -> tuple[Remark, ...]:
    explained = set(map(place_of, equivalent_of(tree).stand_ins))
    return (*equivalent_of(tree).hindrances, *(one for one in tree.obstacles if one.place not in explained))


def equivalent_tree(tree: EventTree, figures: Figures) -> Equivalent:
    _check_references(tree, figures)
    asked = {fork.basis.path: fork for _sequence, steps in walk(tree.root) for fork, _state in steps}
    joined = Joined(tree.own)
    for basis in tree.bases:
        if basis.leaf and basis.path in asked:
            joined.add_leaf(basis.leaf, tree.leaf_names[basis.path])
    parts = Parts(tree, figures, joined)
    chains = {path: _chain(tree, fork.question, fork.basis, joined, parts) for path, fork in asked.items()}
    decisions = Decisions(joined)
    given = [tree.initiator_node] if tree.initiator_node else []
    inputs = tuple(dict.fromkeys((*given, decisions.gate(_decide(tree, tree.root, chains, decisions)))))
    label = _("An unwanted outcome") if tree.scale == 1 else _("An unwanted outcome, given the initiator")
    top = joined.add_new(Node("unwanted", "and" if len(inputs) > 1 else "or", label, inputs))
    counted = set(under({node.name: node for node in joined.nodes}, [top]))
    events = dict.fromkeys(event for chain in chains.values() for event in chain.events.values())
    if rest := tuple(event for event in events if event not in counted):
        label = _("Branches that do not decide whether the outcome is unwanted")
        joined.add_new(Node("other-branches", "or", label, rest))
    return Equivalent(
        nodes=tuple(joined.nodes),
        top=top,
        parameters=tuple(joined.parameters),
        ccf_groups=tuple(joined.ccf_groups),
        chains=chains,
        given=tuple((name, True) for name in given),
        shared=joined.shared_events(),
        remarks=(*parts.remarks, *parts.on_standbys(), *joined.remarks(), *_left_out(tree, list(asked.values()))),
        hindrances=(*_missing(tree), *parts.obstacles, *joined.conflicts()),
        stand_ins=tuple(parts.stand_ins),
        **parts.settings,
    )


def _check_references(tree: EventTree, figures: Figures) -> None:
    """Also of questions that no path asks, which the equivalent tree does not hold."""
    errors = {}
    for basis in tree.bases:
        leaf = basis.leaf or Node("", "")
        for key, pk, known, message in (
            ("model", basis.model, figures.studies, _("This project has no such fault tree or block diagram.")),
            ("task", leaf.task, figures.tasks, _("This project has no such task.")),
            ("component", leaf.component, figures.components, _("This project has no such component.")),
            ("host", leaf.host, figures.components, _("This project has no such component.")),
        ):
            if pk is not None and pk not in known:
                errors[f"{basis.path}.{key}"] = [message]
    if errors:
        raise InvalidInputError(errors)


def _chain(tree: EventTree, question: Question, basis: Basis, joined: Joined, parts: Parts) -> Chain:
    if basis.model is not None:
        return Chain({FAILURE: parts.top_of(basis.model)}, SUCCESS)
    if not basis.states:
        return Chain({FAILURE: basis.node or tree.leaf_names[basis.path]}, SUCCESS)
    # The likeliest state is what remains, so that no small figure comes from 1 − (nearly 1).
    # The last goes first, so that states listed from good to bad need no NOT.
    likeliest, left = max(basis.states, key=basis.states.__getitem__), dict(basis.states)
    events: dict[str, str] = {}
    for state in reversed(question.states):
        if state != likeliest:
            label = f"{question.name}: {state}"
            if events:
                label = _("%(state)s, given that it is none of %(others)s") % {
                    "state": label,
                    "others": listed([*events]),
                }
            failure = Component("fixed", probability=left[state] / math.fsum(left.values()))
            events[state] = joined.add_new(Node(f"{question.name}-{state}", "fixed", label, failure=failure))
            del left[state]
    return Chain(events, likeliest)


def _decide(tree: EventTree, branch: Branch, chains: Mapping[str, Chain], decisions: Decisions) -> int:
    if isinstance(branch, Sequence):
        return ALWAYS if branch.outcome and tree.outcome_named[branch.outcome].is_unwanted else NEVER
    chain = chains[branch.basis.path]
    number = _decide(tree, branch.branches[chain.otherwise], chains, decisions)
    for index, (state, event) in reversed(list(enumerate(chain.events.items()))):
        given = _decide(tree, branch.branches[state], chains, decisions)
        # Exceptions that name one event must rank as one, or the top would get a needless NOT.
        rank = (branch.column, next(iter(chain.events.values())), index)
        number = decisions.choice(rank, event, number, given)
    return number


def _missing(tree: EventTree) -> Iterator[Remark]:
    if tree.probability is None and tree.frequency is None and not tree.initiator_node:
        yield Remark("no_initiator", _("Give the initiator a probability or a frequency."))
    if open_ended := [sequence.name for sequence in tree.sequences if not sequence.outcome]:
        yield Remark("no_outcome", _("Give these sequences an outcome: %(names)s.") % {"names": listed(open_ended)})
    elif not any(tree.outcome_named[sequence.outcome].is_unwanted for sequence in tree.sequences):
        message = _("No sequence ends in an unwanted outcome. Give an outcome its damage, or mark it as unwanted.")
        yield Remark("nothing_unwanted", message)


def _left_out(tree: EventTree, forks: list[Fork]) -> Iterator[Remark]:
    asked = {fork.question.name for fork in forks}
    counted = set(under(tree.own.by_name, filter(None, (tree.initiator_node, *(fork.basis.node for fork in forks)))))
    reached = {sequence.outcome for sequence in tree.sequences}
    outcomes = [outcome for outcome in tree.outcomes if outcome.name in reached]
    with_damage = any(outcome.damage is not None for outcome in outcomes)
    usual = next((one.outcome for one in tree.sequences if FAILURE not in one.path.values()), "")
    for code, names, message in (
        (
            "outcome_not_judged",
            [one.name for one in outcomes if one.damage is None and one.unwanted is None and one.name != usual],
            _("These outcomes have no damage and are not marked as unwanted, so they count as harmless: %(names)s."),
        ),
        (
            "question_not_asked",
            [question.name for question in tree.questions if question.name not in asked],
            _("No path asks these questions, so they do not count: %(names)s."),
        ),
        (
            "gate_not_used",
            [node.name for node in tree.own.nodes if node.is_gate and node.name not in counted],
            _("No branch uses these gates, so they do not count: %(names)s."),
        ),
        (
            "outcome_not_reached",
            [outcome.name for outcome in tree.outcomes if outcome.name not in reached and outcome.is_unwanted],
            _("No sequence ends in these unwanted outcomes: %(names)s."),
        ),
        (
            "damage_missing",
            [outcome.name for outcome in outcomes if with_damage and outcome.is_unwanted and outcome.damage is None],
            _("These unwanted outcomes have no damage, so the total risk leaves them out: %(names)s."),
        ),
    ):
        if names:
            yield Remark(code, message % {"names": listed(names)})
