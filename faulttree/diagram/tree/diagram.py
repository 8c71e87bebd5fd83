"""A fault tree as a set of sheets."""

from collections.abc import Sequence

from faulttree.diagram.base import Diagram, Medium
from faulttree.diagram.shapes import Picture
from faulttree.diagram.sheets import Part, Sheets, SheetSize
from faulttree.diagram.tree.drawing import SheetDrawing
from faulttree.diagram.tree.facts import Fact, Facts
from faulttree.diagram.tree.legend import legend_entries
from topaas.i18n import gettext as _
from topaas.notation import format_probability

SCREEN = SheetSize(columns=16, levels=8)
_A4 = SheetSize(columns=5, levels=5)
_MOST_LISTED = 12


class TreeDiagram(Diagram):
    def __post_init__(self) -> None:
        model, size = self.tree.model, _A4 if self.for_print else SCREEN
        self.facts = Facts(self.tree, self.result, self.address)
        self._inputs = {gate.name: list(dict.fromkeys(model.inputs[gate.name])) for gate in model.gates_bottom_up}
        self.sheets = Sheets(self._inputs, sorted(model.tops, key=lambda top: top != self.tree.top), size)
        self.numbers = range(1, len(self.sheets.roots) + 1)

    def picture(self, number: int, medium: Medium) -> Picture:
        drawing = SheetDrawing(self.sheets, number, medium)
        return drawing.picture([self._fact(spot.part) for spot in drawing.spots], self.tree.document.by_name)

    def title(self, number: int) -> str:
        root = self.sheets.roots[number - 1]
        title = _("Sheet %(number)s: %(name)s") % {"number": number, "name": root.name}
        if root.first:
            return f"{title} ({root.first}–{root.last})"
        if number > 1 and not self.sheets.used_on[number]:
            return _("%(title)s (not under the mission's top event)") % {"title": title}
        return title

    def root(self, number: int) -> str:
        return self.sheets.roots[number - 1].name

    def sheet_with(self, node: str, preferred: int) -> int:
        return self.sheets.find(node, preferred)

    def used_on(self, number: int) -> Sequence[int]:
        return self.sheets.used_on[number]

    def legend_entries(self) -> list[tuple[Picture, str]]:
        return legend_entries()

    def is_dominant(self, number: int) -> bool:
        return self._fact(self.sheets.roots[number - 1]).dominant

    def remarks(self) -> list[str]:
        """What a reader needs in order to read the figures."""
        if not self.result:
            return [_("Gates show a probability only in the diagram of a run.")]
        remarks = []
        if not self.result.get("gates"):
            remarks.append(_("The probabilities of the gates did not fit this run's limits."))
        if events := [self.facts.in_words(name) for name in self.facts.dominant.events]:
            figures = {"events": _listed(events), "probability": format_probability(self.facts.dominant.probability)}
            remarks.append(_("★ Dominant cut set (%(probability)s): %(events)s") % figures)
        return remarks

    def index(self) -> list[tuple[str, str, list[int]]]:
        """Each name, with its description and its sheets."""
        return [(name, self.facts.description(name), homes) for name, homes in self.sheets.homes.items()]

    def _fact(self, part: Part) -> Fact:
        if not part.first:
            return self.facts.about(part.name)
        inputs, marked = self._inputs[part.name], self.facts.dominant.marked
        numbers = {"first": part.first, "last": part.last, "count": len(inputs)}
        dominant = part.name in marked and not marked.isdisjoint(inputs[part.first - 1 : part.last])
        return Fact(part.name, _("Inputs %(first)s to %(last)s of %(count)s") % numbers, "", dominant=dominant)


def _listed(names: Sequence[str]) -> str:
    return ", ".join(names[:_MOST_LISTED]) + (", …" if len(names) > _MOST_LISTED else "")
