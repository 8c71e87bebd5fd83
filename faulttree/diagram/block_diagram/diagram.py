"""A block diagram as a set of sheets."""

from collections.abc import Sequence
from typing import cast

from faulttree.diagram.base import Diagram, Medium
from faulttree.diagram.block_diagram import wiring
from faulttree.diagram.block_diagram.drawing import SheetDrawing, box_size
from faulttree.diagram.block_diagram.layout import Layout
from faulttree.diagram.shapes import Font, Group, Picture, Shape, Words, line
from faulttree.diagram.sheets import Part
from faulttree.diagram.tree import symbols
from faulttree.diagram.tree.boxes import Box
from faulttree.diagram.tree.facts import Fact, Facts
from faulttree.studies.block_diagram.document import BlockDiagram
from faulttree.studies.naming import listed
from faulttree.studies.tree.document import Node
from topaas.i18n import gettext as _
from topaas.notation import format_probability
from topaas.pdf.styles import RED

_SCREEN, _A4 = (1500, 1300), (880, 1060)


class BlockDrawing(Diagram):
    def __post_init__(self) -> None:
        self.source, self.facts = cast(BlockDiagram, self.tree.source), Facts(self.tree, self.result, self.address)
        self._boxes: dict[Part, Box] = {}
        self.layout = Layout(self.source, self._box_size, *(_A4 if self.for_print else _SCREEN))
        self.numbers = range(1, len(self.layout.roots) + 1)

    def picture(self, number: int, medium: Medium) -> Picture:
        return SheetDrawing(self.layout, self._box, medium).picture(self.layout.roots[number - 1])

    def title(self, number: int) -> str:
        root = self.layout.roots[number - 1]
        title = _("Sheet %(number)s: %(name)s") % {"number": number, "name": root.name}
        return f"{title} ({root.first}–{root.last})" if root.first else title

    def root(self, number: int) -> str:
        return self.layout.roots[number - 1].name

    def sheet_with(self, node: str, preferred: int) -> int:
        near = preferred if preferred in self.numbers else 1
        homes = self.layout.homes.get(node, [near])
        return near if near in homes or self.root(near) == node else homes[0]

    def used_on(self, number: int) -> Sequence[int]:
        return self.layout.used_on[number]

    def is_dominant(self, number: int) -> bool:
        return self._box(self.layout.roots[number - 1]).fact.dominant

    def index(self) -> list[tuple[str, str, list[int]]]:
        return [(name, self._box(Part(name)).fact.description, homes) for name, homes in self.layout.homes.items()]

    def remarks(self) -> list[str]:
        remarks = [_("The figure of a block or group is its unavailability.")]
        if not self.result:
            remarks.append(_("Groups and tasks show theirs only in the diagram of a run."))
        elif not self.result.get("gates"):
            remarks.append(_("The figures of the groups did not fit this run's limits."))
        if events := [self.facts.in_words(name) for name in self.facts.dominant.events]:
            figures = {"events": listed(events), "probability": format_probability(self.facts.dominant.probability)}
            remarks.append(_("★ Dominant cut set (%(probability)s): %(events)s") % figures)
        return remarks

    def legend_entries(self) -> list[tuple[Picture, str]]:
        wire = line((-24, 0), (24, 0))
        entries: list[tuple[list[Shape], str]] = [
            (wiring.voter(0, 0, "m/n"), _("At least m of the n parts must work")),
            (wiring.switch(-18, 0), _("Cold standby: one unit runs, and the others wait")),
            ([wire, line((0, 0), (0, 16)), wiring.dot(0, 0)], _("A joint. Lines that cross are not joined.")),
            ([wire, wiring.arrow(0, 0, 1)], _("Only in this direction")),
            (symbols.software_tag(0, 0), _("Software")),
            (symbols.repeat_tag(0, 0, 2), _("One and the same block or group, used this many times")),
            ([symbols.star(0, 6)], _("In the dominant cut set")),
            ([Words(0, 7, "!", Font(20, RED, bold=True))], _("The figure is missing, or the software counts as 1")),
            ([Words(0, 6, "≤", Font(18, bold=True))], _("An upper bound, not the exact probability")),
        ]
        return [(Picture(64, 44, [Group(shapes, 32, 22)]), meaning) for shapes, meaning in entries]

    def _box(self, part: Part) -> Box:
        if part not in self._boxes:
            self._boxes[part] = Box(self._fact(part))
        return self._boxes[part]

    def _box_size(self, part: Part) -> wiring.Size:
        return box_size(self._box(part), continued=part.name in self.source.groups)

    def _fact(self, part: Part) -> Fact:
        node, marked = self.source.by_name[part.name], self.facts.dominant.marked
        if part.first:
            numbers = {"first": part.first, "last": part.last, "count": len(node.inputs)}
            dominant = part.name in marked and not marked.isdisjoint(node.inputs[part.first - 1 : part.last])
            return Fact(part.name, _("Parts %(first)s to %(last)s of %(count)s") % numbers, "", dominant=dominant)
        if isinstance(node, Node) and part.name not in self.tree.document.by_name:
            return self._unit(node)
        return self.facts.about(part.name)

    def _unit(self, node: Node) -> Fact:
        """Of a cold standby. The fault tree has only the group."""
        pk = node.component
        description = node.description or ("" if pk is None else self.tree.figures.components[pk].name)
        link = self.address("component", pk) if self.address and pk is not None else ""
        return Fact(node.name, description, "", figure=_("Waiting"), link=link)
