"""Draw one sheet."""

from collections.abc import Callable
from dataclasses import replace

from faulttree.diagram.base import Medium
from faulttree.diagram.block_diagram.layout import HEADER, PADDING, Layout, framed
from faulttree.diagram.block_diagram.wiring import Size
from faulttree.diagram.shapes import Font, Group, Path, Picture, Shape, Words, circle, line, rectangle
from faulttree.diagram.sheets import Part
from faulttree.diagram.text import lines_of
from faulttree.diagram.tree import boxes, symbols
from faulttree.diagram.tree.drawing import fold_button
from faulttree.diagram.tree.facts import Fact
from topaas.i18n import gettext as _
from topaas.pdf.styles import BRAND, GREY, RULE, WHITE

_MARGIN, _LEAD, _LINK_HEIGHT, _WIDEST_HEADER = 12, 16, 16, 420
_TITLE, _DETAIL = Font(10.5, BRAND, bold=True), Font(10.5)
_Drawn = tuple[Size, list[Shape]]


def box_size(box: boxes.Box, *, continued: bool) -> Size:
    return Size(boxes.WIDTH, box.least_height + _LINK_HEIGHT * continued, box.least_height / 2)


class SheetDrawing:
    def __init__(self, layout: Layout, box_of: Callable[[Part], boxes.Box], medium: Medium) -> None:
        self.layout, self.diagram, self.box_of, self.medium = layout, layout.diagram, box_of, medium

    def picture(self, root: Part) -> Picture:
        size, shapes = self._part(root, is_root=True)
        left, axis = _MARGIN + _LEAD, _MARGIN + size.axis
        right = left + size.width
        leads = [line((_MARGIN, axis), (left, axis)), line((right, axis), (right + _LEAD, axis))]
        ends = (Path(circle(x, axis, 4), WHITE) for x in (_MARGIN, right + _LEAD))
        return Picture(right + left, size.height + 2 * _MARGIN, [Group(shapes, left, _MARGIN), *leads, *ends])

    def _part(self, part: Part, *, is_root: bool = False) -> _Drawn:
        if part not in self.layout.members:
            return self._box(part, self.box_of(part))
        if part in self.layout.cut and not is_root:
            return self._continued(part)
        if not part.first and part.name in self.medium.collapsed:
            size, shapes = self._box(part, self.box_of(part))
            return size, [*shapes, self._fold(part, size.width - 4, size.height - 4, expanded=False)]
        return self._frame(part)

    def _box(self, part: Part, box: boxes.Box, *, continued: bool = False) -> _Drawn:
        shapes = box.shapes(box.least_height, self._uses(part))
        if box.fact.dominant:
            shapes.append(symbols.star(-boxes.WIDTH / 2 + 11, box.least_height - 4))
        node = self._node(part, box.fact, shapes, elsewhere=continued)
        return box_size(box, continued=continued), [replace(node, x=boxes.WIDTH / 2)]

    def _continued(self, part: Part) -> _Drawn:
        size, shapes = self._box(part, self.box_of(part), continued=True)
        number = self.layout.numbers[part]
        text = _("Sheet %(number)s, not printed") if number in self.medium.left_out else _("Sheet %(number)s")
        strip: list[Shape] = [
            Path(rectangle(0, 0, size.width, _LINK_HEIGHT), BRAND, BRAND),
            Words(size.width / 2, 12, "▸ " + text % {"number": number}, Font(9.5, WHITE)),
        ]
        title, link = _("Continued on sheet %(number)s") % {"number": number}, self.medium.sheet_link(number)
        return size, [*shapes, Group(strip, 0, size.height - _LINK_HEIGHT, title, link, {"data-sheet": str(number)})]

    def _members(self, part: Part) -> list[_Drawn]:
        members, units = self.layout.members[part], self.diagram.groups[part.name].units
        if not units:
            return list(map(self._part, members))
        rest = units - len(members) + 1
        last = _("%(count)s more waiting") % {"count": rest} if rest > 1 else _("Waiting")
        states = [_("In service"), *[_("Waiting")] * (len(members) - 2), last]
        fact = self.box_of(members[0]).fact
        return [self._box(members[0], boxes.Box(replace(fact, figure=state))) for state in states]

    def _frame(self, part: Part) -> _Drawn:
        members = self._members(part)
        wiring = self.layout.wire(part.name, [size for size, _shapes in members])
        size = framed(wiring.size)
        inner = [Group(shapes, *corner) for (_size, shapes), corner in zip(members, wiring.corners, strict=True)]
        shapes: list[Shape] = [
            self._header(part, size.width),
            Path(rectangle(0, 0, size.width, size.height), None, RULE, 1),
            line((0, size.axis), (PADDING, size.axis)),
            line((size.width - PADDING, size.axis), (size.width, size.axis)),
            Group([*wiring.shapes, *inner], PADDING, HEADER),
        ]
        if self.medium.interactive and not part.first:
            shapes.append(self._fold(part, size.width - 14, 14, expanded=True))
        return size, shapes

    def _header(self, part: Part, width: float) -> Group:
        fact, room = self.box_of(part).fact, min(width - 36, _WIDEST_HEADER)
        detail = fact.description if part.first else " · ".join(filter(None, (fact.figure, fact.description)))
        shapes: list[Shape] = [Path(rectangle(1, 1, room + 6, 29), WHITE, None)]
        for text, font, y in ((fact.name, _TITLE, 14), (detail, _DETAIL if fact.figure else Font(10.5, GREY), 27)):
            shapes += (Words(6, y, one, font, "left") for one in lines_of(text, font, room, 1))
        if (uses := self._uses(part)) > 1:
            shapes += symbols.repeat_tag(width - 48, -1, uses)
        return self._node(part, fact, shapes)

    def _uses(self, part: Part) -> int:
        return 1 if part.first else self.diagram.times_used(part.name)

    def _node(self, part: Part, fact: Fact, shapes: list[Shape], *, elsewhere: bool = False) -> Group:
        attributes = {"data-node": part.name}
        if self.medium.interactive:
            attributes |= {"data-pick": part.name} | ({"data-elsewhere": ""} if elsewhere else {})
        uses = self._uses(part)
        marks = {
            _("Software"): fact.software,
            _("The same block in %(count)s places") % {"count": uses}: uses > 1,
            _("In the dominant cut set"): fact.dominant,
        }
        lines = (fact.name, fact.description, fact.figure, *(mark for mark, holds in marks.items() if holds))
        return Group(shapes, title="\n".join(filter(None, lines)), link=fact.link, attributes=attributes)

    def _fold(self, part: Part, x: float, y: float, *, expanded: bool) -> Group:
        return replace(fold_button(part.name, y, expanded=expanded), x=x)
