"""One page of gates and events, each with a box to name its task."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import cached_property

from django.http import QueryDict
from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy

from faulttree.studies.naming import Names
from faulttree.studies.tree.document import Node
from faulttree.studies.tree.links import Target
from faulttree.studies.tree.mapping import removed_by
from faulttree.views.exchange.carrying import Work
from topaas.text import same_name
from topaas.web.listing import PAGE_SIZE

REASONS = {
    "exported": gettext_lazy("exported from it"),
    "earlier": gettext_lazy("as in the current version"),
    "name": gettext_lazy("by name"),
    "copy": gettext_lazy("by name, as a copy"),
    "description": gettext_lazy("by description"),
}


@dataclass(frozen=True)
class MappingRow:
    index: int
    node: Node
    value: str
    error: str
    current: str
    """What a stored tree already has here."""
    suggestion: str
    reason: str


class MappingTable:
    def __init__(self, work: Work, posted: Mapping[str, str] | QueryDict) -> None:
        self.work, self._posted, self._document = work, posted, work.proposal.document
        self.search = str(posted.get("search", "")).strip()
        self.errors: dict[str, str] = {}

    @cached_property
    def labels(self) -> dict[Target, str]:
        names, component = Names(), _("%(name)s (component)")
        return {
            target: names.claim(name if target.kind == "task" else component % {"name": name})
            for target, name in self.work.proposal.catalogue.names.items()
        }

    def take_input(self) -> None:
        """The boxes of the page that was shown, and any suggestions that were accepted."""
        mapping, suggestions = self.work.mapping, self.work.proposal.suggestions
        targets = {label: target for target, label in self.labels.items()}
        for index, node in enumerate(self._document.nodes):
            if (typed := self._posted.get(f"map-{index}")) is None:
                continue
            text = str(typed).strip()
            if self._posted.get("accept") == str(index) and node.name in suggestions:
                mapping[node.name] = suggestions[node.name].target
            elif not text:
                mapping.pop(node.name, None)
            elif target := targets.get(text) or next((targets[one] for one in targets if same_name(one, text)), None):
                mapping[node.name] = target
            else:
                self.errors[node.name] = _("Choose a task or component from the list, or empty the box.")
        if self._posted.get("accept") == "all":
            mapping |= {name: suggestions[name].target for name in self.open_suggestions}
        for name in [name for name, target in mapping.items() if target not in self.labels]:
            del mapping[name]
            self.errors[name] = _("What this was mapped to has been archived. Choose again.")

    @property
    def open_suggestions(self) -> list[str]:
        mapping = self.work.mapping
        removed = removed_by(self._document, mapping)
        return [name for name in self.work.proposal.suggestions if name not in mapping and name not in removed]

    @cached_property
    def _filters(self) -> dict[str, tuple[str, Callable[[Node], bool]]]:
        mapping, suggestions = self.work.mapping, self.work.proposal.suggestions
        return {
            "likely": (
                _("Placeholders, suggestions and mapped"),
                lambda node: node.kind in ("undeveloped", "task") or node.name in suggestions or node.name in mapping,
            ),
            "events": (_("All events"), lambda node: not node.is_gate),
            "gates": (_("All gates"), lambda node: node.is_gate),
            "all": (_("All gates and events"), lambda _node: True),
        }

    @property
    def filters(self) -> list[tuple[str, str]]:
        return [(key, label) for key, (label, _test) in self._filters.items()]

    @cached_property
    def show(self) -> str:
        if (asked := str(self._posted.get("show"))) in self._filters:
            return asked
        return "likely" if any(map(self._filters["likely"][1], self._document.nodes)) else "events"

    @cached_property
    def found(self) -> list[tuple[int, Node]]:
        nodes = list(enumerate(self._document.nodes))
        if self.errors:
            return [(index, node) for index, node in nodes if node.name in self.errors]
        removed, wanted = removed_by(self._document, self.work.mapping), self._filters[self.show][1]
        words = self.search.casefold().split()
        return [
            (index, node)
            for index, node in nodes
            if node.name not in removed
            and wanted(node)
            and all(word in f"{node.name} {node.description}".casefold() for word in words)
        ]

    @property
    def pages(self) -> int:
        return max((len(self.found) + PAGE_SIZE - 1) // PAGE_SIZE, 1)

    @property
    def page(self) -> int:
        asked = str(self._posted.get("page") or self._posted.get("shown_page", ""))
        return min(max(int(asked), 1), self.pages) if asked.isdecimal() and len(asked) < 8 else 1

    @cached_property
    def rows(self) -> list[MappingRow]:
        return [self._row(*pair) for pair in self.found[(self.page - 1) * PAGE_SIZE : self.page * PAGE_SIZE]]

    def _row(self, index: int, node: Node) -> MappingRow:
        target, error = self.work.mapping.get(node.name), self.errors.get(node.name, "")
        value = str(self._posted.get(f"map-{index}", "")) if error else self.labels[target] if target else ""
        current = Target("task", node.task) if node.task else Target("component", node.component or 0)
        suggestion = self.work.proposal.suggestions.get(node.name)
        suggested = (self.labels[suggestion.target], str(REASONS[suggestion.reason])) if suggestion else ("", "")
        return MappingRow(index, node, value, error, self.labels.get(current, ""), *suggested)
