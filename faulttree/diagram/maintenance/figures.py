"""What the cards of one KPI say."""

from collections.abc import Mapping
from typing import Any

from faulttree.diagram.maintenance.cards import ALARM, DETAIL, IN_LOOP, LOOP_SIGN, PLAIN, Card, Text
from faulttree.diagram.maintenance.sections import loops_of
from faulttree.diagram.tree.facts import Facts
from faulttree.studies.maintenance.parts import Component, Kpi
from faulttree.studies.maintenance.scope import Scope
from faulttree.studies.maintenance.wiring import Wiring
from topaas.i18n import gettext as _
from topaas.notation import format_number, format_probability


class Figures:
    def __init__(self, scope: Scope, wiring: Wiring, facts: Facts, result: Mapping[str, Any] | None) -> None:
        self.scope, self._wiring, self._facts, self._result = scope, wiring, facts, result
        self.loops = loops_of(scope)

    def member(self, part: Component | Kpi) -> Card:
        if isinstance(part, Kpi):
            return Card("kpis", part.name, self._outcome(_("Fails: %(p)s"), self._wiring.tops[part.name]))
        texts: list[Text] = []
        if part.strategies:
            current = part.strategies[part.current]
            texts.append((f"{format_probability(current.probability)} · {current.name}", PLAIN))
        description, link = " ".join(filter(None, (part.make, part.type))), ""
        if node := self._wiring.software.get(part.name):
            texts += self._software(node, part.demands_per_day or 0)
            link = self._facts.about(node).link
        uses = sum(one.name in self.scope.supplies for one in part.provides)
        return Card("components", part.name, texts, description, bool(node), link, uses)

    def variable(self, name: str, unit: str) -> Card:
        supply = self.scope.supplies[name]
        amounts = {key: format_number(float(getattr(supply, key))) for key in ("demand", "capacity")}
        needs = _("Needs %(demand)s of %(capacity)s") % amounts
        texts = [(f"{needs} {unit}".rstrip(), PLAIN)]
        texts += self._outcome(_("Short: %(p)s"), self._wiring.shortages[self.scope.kpi.name, name])
        if name in self.loops:
            texts.append((f"{LOOP_SIGN} " + _("In a loop"), IN_LOOP))
        return Card("variables", name, texts)

    def _outcome(self, message: str, node: str) -> list[Text]:
        """The tree lacks a shortage in a loop that only follows from the others, and a run may lack any gate."""
        if not self._result:
            return []
        if node in (loose := self._result["maintenance"]["shortages"]):
            return [(message % {"p": format_probability(loose[node])}, PLAIN)]
        fact = self._facts.about(node) if node in self._facts.tree.document.by_name else None
        if fact is None or not fact.figure:
            return [(message % {"p": _("not calculated")}, DETAIL)]
        return [(message % {"p": fact.figure}, ALARM if fact.alarming else PLAIN)]

    def _software(self, node: str, demands: float) -> list[Text]:
        fact = self._facts.about(node)
        texts = [
            (fact.description, DETAIL),
            (_("Demands per day: %(count)s") % {"count": format_number(demands)}, DETAIL),
        ]
        # The task's events are not drawn, so its card raises their alarm.
        inner = (self._facts.about(name) for name in self._facts.tree.model.inputs[node])
        if alarm := next((one for one in (fact, *inner) if one.alarming), None):
            texts.append((f"! {alarm.figure}", ALARM))
        if fact.figure and not fact.alarming:
            texts.append((_("Software: %(p)s") % {"p": fact.figure}, PLAIN))
        return texts
