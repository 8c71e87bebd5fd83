"""A run's basic events, in its cut sets and by their importance."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from django.urls import reverse

from faulttree.reports.task_rows import figure_url
from faulttree.studies.tree.compiling import CompiledTree


@dataclass(frozen=True)
class Event:
    name: str
    label: str
    probability: float
    software: bool
    url: str

    @property
    def explanation(self) -> str:
        """The label, unless the name was made from it."""
        return "" if self.label.split() == self.name.split("_") else self.label


@dataclass(frozen=True)
class CutSetRow:
    events: list[Event]
    probability: float
    share: float
    """Of the top's probability. Cut sets overlap, so the shares can add up to more than 1."""


class EventRows:
    def __init__(self, tree: CompiledTree, probabilities: Mapping[str, float]) -> None:
        self._tree, self._probabilities = tree, probabilities
        self._labels = {event.name: event.label for event in tree.model.basic_events}

    def event(self, name: str) -> Event:
        origin, url = self._tree.origins.get(name), ""
        if origin and origin.component is not None:
            url = reverse("component", args=[origin.component])
        elif origin and len(origin.tasks) == 1:
            (pk,) = origin.tasks
            logic = origin.role == "decision_logic"
            url = figure_url(pk, self._tree.figures.tasks[pk]) if logic else reverse("task", args=[pk])
        software = origin is not None and origin.software
        return Event(name, self._labels.get(name, ""), self._probabilities[name], software, url)

    def cut_sets(self, top: Mapping[str, Any]) -> list[CutSetRow]:
        """Without those that cannot happen, such as unexpected input at 0."""
        whole = top["probability"]
        return [
            CutSetRow(list(map(self.event, one["events"])), probability, probability / whole if whole else 0)
            for one in top.get("cut_sets", ())
            if (probability := one["probability"])
        ]

    def importance(self, top: Mapping[str, Any]) -> list[tuple[Event, dict[str, float]]]:
        """By Fussell-Vesely, highest first."""
        rows = [
            (self.event(name), {measure: float(value) for measure, value in measures.items()})
            for name, measures in top.get("importance", {}).items()
        ]
        return sorted(rows, key=lambda row: (-row[1]["fussell_vesely"], -row[1]["birnbaum"], row[0].name))
