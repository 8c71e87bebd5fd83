"""A fault tree as a set of sheets."""

from collections.abc import Mapping, Sequence
from typing import Any

from faulttree.diagram.shapes import Font, Group, Picture, stacked
from faulttree.diagram.sheets import Part, Sheets, SheetSize
from faulttree.diagram.text import paragraph
from faulttree.diagram.tree.drawing import Medium, SheetDrawing
from faulttree.diagram.tree.facts import Address, Fact, Facts
from faulttree.diagram.tree.legend import legend
from faulttree.studies.tree.compiling import CompiledTree
from topaas.i18n import gettext as _
from topaas.notation import format_probability
from topaas.pdf.styles import BRAND, GREY, RED

SCREEN = SheetSize(columns=16, levels=8)
TEXT_WIDTH = 740
_MOST_LISTED = 12


class TreeDiagram:
    def __init__(
        self,
        tree: CompiledTree,
        result: Mapping[str, Any] | None = None,
        *,
        size: SheetSize = SCREEN,
        address: Address | None = None,
    ) -> None:
        model = tree.model
        self.tree, self.result, self.facts = tree, result, Facts(tree, result, address)
        self._inputs = {gate.name: list(dict.fromkeys(model.inputs[gate.name])) for gate in model.gates_bottom_up}
        self.sheets = Sheets(self._inputs, sorted(model.tops, key=lambda top: top != tree.top), size)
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

    def is_dominant(self, number: int) -> bool:
        return self._fact(self.sheets.roots[number - 1]).dominant

    def remarks(self) -> list[str]:
        """What a reader needs in order to read the figures."""
        if not self.result:
            return [_("Gates show a probability only in the diagram of a run.")]
        remarks = []
        if not self.result.get("gates"):
            remarks.append(_("The probabilities of the gates did not fit this run's limits."))
        if events := self.facts.dominant.events:
            figures = {"events": _listed(events), "probability": format_probability(self.facts.dominant.probability)}
            remarks.append(_("★ Dominant cut set (%(probability)s): %(events)s") % figures)
        return remarks

    def index(self) -> list[tuple[str, str, list[int]]]:
        """Each name, with its description and its sheets."""
        return [(name, self.facts.description(name), homes) for name, homes in self.sheets.homes.items()]

    def titled(self, number: int, medium: Medium, width: float = TEXT_WIDTH) -> Picture:
        """A sheet under its title."""
        parts = [paragraph(self.title(number), Font(13, BRAND, bold=True), width, 2)]
        if users := self.sheets.used_on[number]:
            used = _("Used on sheet %(number)s") % {"number": _listed([str(user) for user in users])}
            parts.append(paragraph(used, Font(11, GREY), width))
        sheet = self.picture(number, medium)
        centred = Group(sheet.shapes, max(width - sheet.width, 0) / 2)
        whole = stacked([*parts, Picture(sheet.width, sheet.height, [centred])], 4)
        return Picture(whole.width, whole.height, [Group(whole.shapes, attributes={"id": f"sheet-{number}"})])

    def poster(self, title: str, source: str, warnings: Sequence[str]) -> Picture:
        """All sheets, one below the other. Each repeats the warnings, as it may be cut out."""
        alerts = [paragraph(warning, Font(13, RED, bold=True), TEXT_WIDTH) for warning in warnings]
        head = [paragraph(title, Font(20, BRAND, bold=True), TEXT_WIDTH)]
        head += (paragraph(text, Font(12), TEXT_WIDTH) for text in (source, *self.remarks()))
        first, *rest = (stacked([*alerts, self.titled(number, Medium())], 6) for number in self.numbers)
        return stacked([stacked(head, 6), first, legend(TEXT_WIDTH), *rest], gap=32, margin=24)

    def _fact(self, part: Part) -> Fact:
        if not part.first:
            return self.facts.about(part.name)
        inputs, marked = self._inputs[part.name], self.facts.dominant.marked
        numbers = {"first": part.first, "last": part.last, "count": len(inputs)}
        dominant = part.name in marked and not marked.isdisjoint(inputs[part.first - 1 : part.last])
        return Fact(part.name, _("Inputs %(first)s to %(last)s of %(count)s") % numbers, "", dominant=dominant)


def _listed(names: Sequence[str]) -> str:
    return ", ".join(names[:_MOST_LISTED]) + (", …" if len(names) > _MOST_LISTED else "")
