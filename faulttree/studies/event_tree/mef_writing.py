"""An event tree as one MEF file. Everything is collected as a formula: SCRAM cannot mix those with expressions."""

from dataclasses import replace
from typing import cast

from faulttree.engine.elements import BasicEvent, Element, Formula
from faulttree.engine.problems import ModelError
from faulttree.engine.quantities import quantify
from faulttree.formats.mef.markup import document, node
from faulttree.formats.mef.nodes import Node
from faulttree.formats.mef.originals import text_attribute
from faulttree.formats.mef.spelling import identifier, identifiers
from faulttree.formats.mef.writer import Writer, define
from faulttree.studies.event_tree.document import EventTree, Question, Sequence
from faulttree.studies.event_tree.equivalent import Condition, equivalent_of
from faulttree.studies.event_tree.forks import Branch, walk
from faulttree.studies.naming import Names
from faulttree.studies.tree.compiling import CompiledTree
from faulttree.studies.tree.exporting import figure_notes, model_for_mef
from topaas.i18n import gettext as _


def write_mef(compiled: CompiledTree, about: str = "") -> bytes:
    """`about` says which model and figures these are. Raises ModelError for what cannot be written."""
    if compiled.obstacles:
        raise ModelError(compiled.obstacles)
    return document(_Writer(compiled, about).root())


class _Writer:
    def __init__(self, compiled: CompiledTree, about: str) -> None:
        self.tree = tree = cast(EventTree, compiled.source)
        self.equivalent = equivalent_of(compiled)
        self.start: list[Condition] = list(self.equivalent.given)
        self.caution = ""
        if tree.scale > 1:
            message = _("Multiply the probability of each sequence by the initiator's %(frequency)s per year.")
            self.caution = message % {"frequency": repr(tree.frequency)}
        notes = [about, self.caution, *figure_notes(compiled, quantify(compiled.model, compiled.document.mission_time))]
        model = model_for_mef(compiled, list(filter(None, notes)))
        if tree.scale <= 1 and (tree.probability or tree.frequency):
            taken = [part.name for part in (*model.gates, *model.basic_events, *model.house_events)]
            name = Names([*taken, *self.equivalent.by_name]).claim("initiator")
            model = replace(
                model, basic_events=(*model.basic_events, BasicEvent(name, tree.scale, label=tree.initiator))
            )
            self.start.insert(0, (name, True))
        self.writer = Writer(model)
        self.questions = identifiers(question.name for question in tree.questions)
        self.sequences = identifiers(sequence.name for sequence in tree.sequences)

    def root(self) -> Node:
        tree, root, name = self.tree, self.writer.root(), self.tree.initiator or "initiator"
        hours = self.equivalent.mission_time
        own = {
            "per-year": "" if tree.frequency is None else repr(max(tree.frequency, 1.0)),
            "mission-time": "" if hours is None else repr(hours),
            "error-factor": repr(tree.error_factor),
            "damage-unit": tree.damage_unit and text_attribute(tree.damage_unit),
        }
        initiating = _define("define-initiating-event", name, identifier(name), self.caution, own)
        initiating.attributes["event-tree"] = "event-tree"
        body = [*map(self._question, tree.questions), *(self._sequence(one) for one, _steps in walk(tree.root))]
        body.append(node("initial-state", *self._branch(self.start, tree.root)))
        at = sum(child.tag in ("label", "attributes") for child in root.children)
        root.children[at:at] = [initiating, node("define-event-tree", *body, name="event-tree")]
        return root

    def _question(self, question: Question) -> Node:
        labels = {"success": question.success_label, "failure": question.failure_label}
        if question.basis.states:
            labels = {spelt: state for state, spelt in _spelling(question).items() if spelt != state}
        own = {f"state-{spelt}": label and text_attribute(label) for spelt, label in labels.items()}
        return _define(
            "define-functional-event", question.name, self.questions[question.name], question.description, own
        )

    def _sequence(self, sequence: Sequence) -> Node:
        outcome = self.tree.outcome_named[sequence.outcome]
        own = {
            "outcome": text_attribute(outcome.name),
            "outcome-description": outcome.description and text_attribute(outcome.description),
            "damage": "" if outcome.damage is None else repr(outcome.damage),
            "unwanted": "" if outcome.unwanted is None else str(outcome.unwanted).lower(),
        }
        label = f"{outcome.name}. {self.caution}" if self.caution else outcome.name
        return _define("define-sequence", sequence.name, self.sequences[sequence.name], label, own)

    def _branch(self, conditions: list[Condition], branch: Branch) -> list[Node]:
        formulas = (name if occurs else Formula("not", (name,)) for name, occurs in conditions)
        collected = [node("collect-formula", self.writer.formula(one, Element("event-tree"))) for one in formulas]
        if isinstance(branch, Sequence):
            return [*collected, node("sequence", name=self.sequences[branch.name])]
        chain, spelling = self.equivalent.chains[branch.basis.path], _spelling(branch.question)
        paths = (
            node("path", *self._branch(chain.conditions(state), further), state=spelling[state])
            for state, further in branch.branches.items()
        )
        return [*collected, node("fork", *paths, **{"functional-event": self.questions[branch.question.name]})]


def _spelling(question: Question) -> dict[str, str]:
    return identifiers(question.states)


def _define(tag: str, name: str, written: str, label: str, own: dict[str, str]) -> Node:
    return define(tag, Element(name, label=label), name, written, {key: value for key, value in own.items() if value})
