"""What there is to say about each gate and event."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any, cast

from faulttree.diagram.base import Address
from faulttree.diagram.tree.dominant import dominant_cut_set
from faulttree.engine.common_cause import common_cause_events
from faulttree.engine.elements import Element, Formula, Gate, HouseEvent
from faulttree.engine.problems import ModelError
from faulttree.engine.quantities import chance_of_any, quantify
from faulttree.studies.tree.compiling import CompiledTree, Origin
from faulttree.studies.tree.software import figure_of
from topaas.i18n import gettext as _
from topaas.notation import format_claim, format_probability, format_upper_bound


@dataclass(frozen=True)
class Fact:
    name: str
    description: str
    symbol: str
    inscription: str = ""
    """In the symbol, in place of its usual one."""
    figure: str = ""
    alarming: bool = False
    """The figure is missing, or counts as 1."""
    software: bool = False
    dominant: bool = False
    link: str = ""


class Facts:
    def __init__(self, tree: CompiledTree, result: Mapping[str, Any] | None, address: Address | None) -> None:
        self.tree, self._address = tree, address
        self.dominant = dominant_cut_set(tree, result)
        model = tree.model
        self._elements: dict[str, Element] = {
            element.name: element for element in (*model.gates, *model.basic_events, *model.house_events)
        }
        self._tasks = set(tree.tasks)
        self._probabilities = _probabilities(tree, result)
        self._bounds = {top["name"] for top in result["tops"] if not top["exact"]} if result else set()

    def description(self, name: str) -> str:
        element = self._elements.get(name)
        return element.label if element else self.tree.document.by_name[name].description

    def in_words(self, name: str) -> str:
        """The name of a software event is generated, and hard to read."""
        origin, element = self.tree.origins.get(name), self._elements.get(name)
        return (element.label or name) if element and origin and origin.software else name

    def about(self, name: str) -> Fact:
        origin = self.tree.origins.get(name)
        figure, alarming = self._figure(name, origin)
        return Fact(
            name,
            self.description(name),
            *self._symbol(name, origin),
            figure=figure,
            alarming=alarming,
            software=origin is not None and origin.software,
            dominant=name in self.dominant.marked,
            link=self._link(origin) if origin else "",
        )

    def _symbol(self, name: str, origin: Origin | None) -> tuple[str, str]:
        element = self._elements.get(name)
        if isinstance(element, Gate):
            formula = cast(Formula, element.formula)
            return formula.operator, f"{formula.k}/{len(formula.arguments)}" if formula.k else ""
        if isinstance(element, HouseEvent):
            return "house", ""
        if element is None:
            return "member", ""
        return "undeveloped" if origin and origin.role == "undeveloped" else "basic", ""

    def _figure(self, name: str, origin: Origin | None) -> tuple[str, bool]:
        if isinstance(house := self._elements.get(name), HouseEvent):
            return _("True") if house.state else _("False"), False
        if origin and self._is_missing(origin):
            return _("Figure missing"), True
        probability = self._probabilities.get(name)
        if origin and origin.software and (probability == 1 or self._earns_no_credit(origin)):
            return _("Counts as 1"), True
        if probability is None:
            return "", False
        if name in self._bounds:
            return format_upper_bound(probability), False
        floor = self.tree.figures.floor
        is_claim = origin is not None and origin.role == "decision_logic" and probability >= floor
        return format_claim(probability, floor) if is_claim else format_probability(probability), False

    def _is_missing(self, origin: Origin) -> bool:
        if origin.role != "unexpected_input":
            return origin.role == "undeveloped"
        # The figure of one diverse version bears on the events of all.
        versions = self._tasks.intersection(self.tree.software.versions_of(origin.tasks[0]))
        return any(self.tree.figures.tasks[task].unexpected_input is None for task in versions)

    def _earns_no_credit(self, origin: Origin) -> bool:
        return origin.role == "task" and self.tree.figures.tasks[origin.tasks[0]].decision_logic == 1

    def _link(self, origin: Origin) -> str:
        if self._address is None or origin.role == "undeveloped":
            return ""
        if origin.component is not None:
            return self._address("component", origin.component)
        tasks = self.tree.figures.tasks
        if origin.role == "unexpected_input":
            return self._address("task", max(origin.tasks, key=lambda pk: figure_of(tasks[pk], "unexpected_input")))
        task = max(origin.tasks, key=lambda pk: tasks[pk].decision_logic)
        assessment = tasks[task].assessment
        return self._address("assessment", assessment) if assessment else self._address("task", task)


def _probabilities(tree: CompiledTree, result: Mapping[str, Any] | None) -> dict[str, float]:
    if result:
        found = {**result["events"], **(result.get("gates") or {})}
        found |= {top["name"]: top["probability"] for top in result["tops"]}
    else:
        try:
            found = quantify(tree.model, tree.document.mission_time, first_order=tree.source.first_order).probabilities
        except ModelError:
            # A component's figures can change after the tree was saved. A run says what is wrong with them.
            return {}
    causes: dict[str, list[float]] = {}
    for group in common_cause_events(tree.model).values():
        for event, members in group.items():
            for member in members:
                causes.setdefault(member, []).append(found[event])
    return found | {member: chance_of_any(probabilities) for member, probabilities in causes.items()}
