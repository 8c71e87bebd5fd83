"""A bowtie's logic as the gates of a fault tree. The names that it adds are the same in every language."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

from faulttree.engine.elements import Component
from faulttree.engine.model import Model
from faulttree.engine.ordering import reachable
from faulttree.studies.bowtie.escalation import extras
from faulttree.studies.bowtie.parts import Escalation, identity_of
from faulttree.studies.independence import any_of, subsets_of
from faulttree.studies.naming import Names, listed
from faulttree.studies.tree.document import Node
from topaas.i18n import gettext as _

if TYPE_CHECKING:
    from faulttree.studies.bowtie.document import Bowtie


@dataclass(frozen=True)
class Escalated:
    barrier: str
    factors: tuple[float, ...]
    events: tuple[str, ...]
    """One for each subset of the factors."""


def events_under(model: Model, node: str) -> list[str]:
    """A number, component or task is an OR of these."""
    return [name for name in reachable([node], lambda user: model.inputs.get(user, ())) if name not in model.inputs]


class Wiring:
    def __init__(self, bowtie: "Bowtie") -> None:
        self._bowtie = bowtie
        self._names = Names([bowtie.central_event, *bowtie.paths])
        self._escalations: dict[Node, list[str]] = {}
        self.escalated: list[Escalated] = []
        self.failure_of = {
            barrier.name: self._names.claim(f"{barrier.name}-escalated")
            if bowtie.escalations_on(barrier.name)
            else barrier.name
            for barrier in bowtie.barriers
        }
        """By barrier, the node that stands for its failure, escalation included."""
        self.lines = {
            cause.name: self._names.claim(f"{cause.name}-unstopped") if cause.barriers else cause.name
            for cause in bowtie.causes
        }
        """By cause, the node that stands for its getting past its barriers."""
        self.nodes = [Node(bowtie.central_event, "or", inputs=tuple(self.lines.values()))]
        self._add_causes()
        self._add_consequences()
        for barrier in bowtie.barriers:
            self._add_barrier(barrier)

    def extra_probabilities(self, model: Model, probabilities: Mapping[str, Any]) -> dict[str, Any]:
        found: dict[str, Any] = {}
        for one in self.escalated:
            base = any_of(probabilities[name] for name in events_under(model, one.barrier))
            found |= zip(one.events, extras(base, one.factors).values(), strict=True)
        return found

    def _add_causes(self) -> None:
        for cause in self._bowtie.causes:
            if cause.barriers:
                about = _("“%(name)s” gets past its barriers") % {"name": cause.name}
                self._add_line(self.lines[cause.name], about, cause.name, cause.barriers)
            self.nodes.append(cause.event)

    def _add_consequences(self) -> None:
        if consequences := self._bowtie.consequences:
            # The mission's top is a gate that no other uses, so the consequences get its twin.
            central = self._bowtie.central_event
            twin = Node(self._names.claim(f"{central}-occurs"), "or", central, tuple(self.lines.values()))
            for consequence in consequences:
                self._add_line(consequence.name, consequence.description, twin.name, consequence.barriers)
            self.nodes.append(twin)

    def _add_barrier(self, barrier: Node) -> None:
        self.nodes.append(barrier)
        if escalations := self._bowtie.escalations_on(barrier.name):
            if (identity := identity_of(barrier)) not in self._escalations:
                self._escalations[identity] = self._add_escalations(barrier.name, escalations)
            about = _("“%(name)s” fails, escalation included") % {"name": barrier.name}
            self.nodes.append(
                Node(self.failure_of[barrier.name], "or", about, (barrier.name, *self._escalations[identity]))
            )

    def _add_escalations(self, barrier: str, escalations: Sequence[Escalation]) -> list[str]:
        events, inputs = [], []
        for subset in subsets_of(range(len(escalations))):
            names = [escalations[index].name for index in subset]
            values = {"barrier": barrier, "names": listed(names)}
            event = self._names.claim(f"{'+'.join(names)}-extra")
            about = _("Extra failure of “%(barrier)s” through %(names)s") % values
            # Certain until its figure is worked out.
            self.nodes.append(Node(event, "fixed", about, failure=Component("fixed", probability=1.0)))
            events.append(event)
            if guards := [name for index in subset for name in escalations[index].barriers]:
                inputs.append(self._names.claim(f"{'+'.join(names)}-unstopped"))
                self._add_line(inputs[-1], _("Escalation through %(names)s is not stopped") % values, event, guards)
            else:
                inputs.append(event)
        self.escalated.append(Escalated(barrier, tuple(one.factor for one in escalations), tuple(events)))
        return inputs

    def _add_line(self, name: str, description: str, start: str, barriers: Sequence[str]) -> None:
        failures = dict.fromkeys(self.failure_of[barrier] for barrier in barriers)
        self.nodes.append(Node(name, "and", description, (start, *failures)))
