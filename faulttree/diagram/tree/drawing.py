"""Draw one sheet."""

from collections.abc import Collection
from itertools import accumulate

from faulttree.diagram.base import Medium
from faulttree.diagram.shapes import Font, Group, Path, Picture, Shape, Words, line, rectangle
from faulttree.diagram.sheets import Sheets, Spot
from faulttree.diagram.tidy import columns_of
from faulttree.diagram.tree import boxes, symbols
from faulttree.diagram.tree.facts import Fact
from topaas.i18n import gettext as _
from topaas.pdf.styles import GREY, INK, WHITE

PITCH = boxes.WIDTH + 8
_MARGIN, _STEM, _DROP, _TRANSFER_OUT = 10, 8, 14, 38
_UNDER_BOX = _STEM + symbols.HEIGHT


class SheetDrawing:
    def __init__(self, sheets: Sheets, number: int, medium: Medium) -> None:
        self.sheets, self.number, self.medium = sheets, number, medium
        self.spots = sheets.spots(number, medium.collapsed)

    def picture(self, facts: list[Fact], written: Collection[str]) -> Picture:
        """`facts` has one for each spot. `written` are the names that the user gave."""
        spots, framed = self.spots, [boxes.Box(fact) for fact in facts]
        heights = [0.0] * (spots[-1].level + 1)
        for spot, box in zip(spots, framed, strict=True):
            heights[spot.level] = max(heights[spot.level], box.least_height)
        top = _MARGIN + (_TRANSFER_OUT if self.sheets.used_on[self.number] else 0)
        ys = list(accumulate((height + _UNDER_BOX + 2 * _DROP for height in heights), initial=top))
        xs = [_MARGIN + boxes.WIDTH / 2 + column * PITCH for column in columns_of([spot.children for spot in spots])]
        owners = [spot.part.name for spot in spots]
        links: list[Path] = []
        nodes: list[Shape] = []
        for index, spot in enumerate(spots):
            x, below = xs[index], ys[spot.level + 1]
            for child in spot.children:
                if owners[child] not in written:
                    owners[child] = owners[index]
                stroke, thickness = symbols.ink(facts[index].dominant and facts[child].dominant)
                corners = (x, below - 2 * _DROP), (x, below - _DROP), (xs[child], below - _DROP), (xs[child], below)
                links.append(line(*corners, stroke=stroke, thickness=thickness))
            shapes = self._node(spot, framed[index], heights[spot.level], owners[index])
            nodes.append(Group(shapes, x, ys[spot.level]))
        links.sort(key=lambda link: link.thickness)
        return Picture(max(xs) + boxes.WIDTH / 2 + _MARGIN, ys[-1] - _DROP, [*links, *nodes])

    def _node(self, spot: Spot, box: boxes.Box, height: float, owner: str) -> list[Shape]:
        fact, bundle = box.fact, bool(spot.part.first)
        uses = 1 if bundle else self.sheets.uses[fact.name]
        stroke, thickness = symbols.ink(fact.dominant)
        reach = _UNDER_BOX if bundle and not spot.continued_on else _STEM
        shapes = [line((0, height), (0, height + reach), stroke=stroke, thickness=thickness), *box.shapes(height, uses)]
        if not bundle and not spot.continued_on:
            drawn = symbols.symbol(fact.symbol, fact.inscription, software=fact.software, dominant=fact.dominant)
            shapes.append(Group(drawn, 0, height + _STEM))
        if fact.dominant:
            shapes.append(symbols.star(-38, height + 30))
        attributes = {"data-node": fact.name}
        if self.medium.interactive:
            attributes["data-pick"] = owner
            if spot.continued_on or (bundle and spot.level):
                attributes["data-elsewhere"] = ""
        node: list[Shape] = [Group(shapes, title=_summary(fact, uses), link=fact.link, attributes=attributes)]
        if spot.continued_on:
            node.append(self._transfer_in(fact, spot.continued_on, height + _STEM))
        elif self.medium.interactive and not bundle and (spot.children or fact.name in self.medium.collapsed):
            node.append(fold_button(fact.name, height + _STEM + 24, expanded=bool(spot.children)))
        if not spot.level and (users := self.sheets.used_on[self.number]):
            title = _("Used on sheet %(number)s") % {"number": users[0]}
            node.append(self._to_sheet(symbols.transfer_out(str(self.number)), 0, users[0], title))
        return node

    def _transfer_in(self, fact: Fact, number: int, y: float) -> Group:
        shapes = symbols.symbol("transfer", str(number), dominant=fact.dominant)
        if number in self.medium.left_out:
            shapes.append(Words(0, 51, _("not printed"), Font(10, GREY)))
        return self._to_sheet(shapes, y, number, _("Continued on sheet %(number)s") % {"number": number})

    def _to_sheet(self, shapes: list[Shape], y: float, number: int, title: str) -> Group:
        return Group(shapes, 0, y, title, self.medium.sheet_link(number), {"data-sheet": str(number)})


def fold_button(name: str, y: float, *, expanded: bool) -> Group:
    paper, pen = (WHITE, INK) if expanded else (INK, WHITE)
    shapes = [Path(rectangle(-11, -11, 22, 22), paper, GREY, 1), line((-5, 0), (5, 0), stroke=pen, thickness=2)]
    if not expanded:
        shapes.append(line((0, -5), (0, 5), stroke=pen, thickness=2))
    title = (_("Collapse %(name)s") if expanded else _("Expand %(name)s")) % {"name": name}
    attributes = {"data-fold": name, "role": "button", "tabindex": "0", "aria-expanded": str(expanded).lower()}
    return Group(shapes, 42, y, title, attributes=attributes)


def _summary(fact: Fact, uses: int) -> str:
    """All that the box may cut short or show only as a mark."""
    marks = {
        fact.inscription or fact.symbol.upper(): fact.symbol not in ("basic", "member", "undeveloped", "house", ""),
        _("Software"): fact.software,
        _("The same event in %(count)s places") % {"count": uses}: uses > 1,
        _("Dominant cut set, and its way to the top"): fact.dominant,
    }
    parts = (fact.name, fact.description, fact.figure, *(mark for mark, holds in marks.items() if holds))
    return "\n".join(filter(None, parts))
