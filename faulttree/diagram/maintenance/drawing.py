"""A layout as shapes. The upright lines between two columns each get a lane, so that no two run together."""

from collections.abc import Iterator, Sequence
from itertools import count

from faulttree.diagram.maintenance.cards import LOOP, LOOP_SIGN, WIDTHS
from faulttree.diagram.maintenance.layout import MARGIN, End, Layout, Spot, Wire
from faulttree.diagram.shapes import Font, Group, Path, Picture, Shape, Words, circle, line
from topaas.pdf.styles import INK

_LANE, _HEAD, _TRUNK, _LETTER = 9, 7, 18, 6.4


class Drawing:
    def __init__(self, layout: Layout) -> None:
        self._layout, self.height = layout, layout.height
        self._marks: list[tuple[float, Shape]] = []
        """Each with the height at which it stands."""
        self._uprights: list[tuple[float, float, float, str]] = []
        self._indent = _TRUNK + _room_for([end for _variable, ends in layout.supplies for end in ends])
        self._lefts = [float(MARGIN)]
        for level in range(max(spot.level for spot in layout.spots) + 1):
            self._gap(level, [wire for wire in layout.wires if wire.consumers[0].spot.level == level])
        for variable, providers in layout.supplies:
            self._supply(variable, providers)

    def picture(self, top: float, bottom: float, *, interactive: bool) -> Picture:
        """The part between two heights."""
        spots = [spot for spot in self._layout.spots if top <= spot.top < bottom]
        shapes: list[Shape] = [
            line((x, max(start, top)), (x, min(end, bottom)), stroke=colour)
            for x, start, end, colour in self._uprights
            if start < bottom and end > top
        ]
        shapes += (shape for y, shape in self._marks if top <= y < bottom)
        shapes += (spot.card.group(self._left(spot), spot.top, interactive=interactive) for spot in spots)
        return Picture(self._lefts[-1], min(bottom, self.height) - top, [Group(shapes, 0, -top)])

    def _left(self, spot: Spot) -> float:
        return self._lefts[spot.level] + self._indent * (spot.card.role == "components")

    def _gap(self, level: int, wires: Sequence[Wire]) -> None:
        """Fixes where the next column starts, and draws the wires that run before it."""
        right = self._lefts[level] + (self._indent + WIDTHS["components"] if level else WIDTHS["kpis"])
        first = right + _HEAD + _room_for([end for wire in wires for end in wire.consumers], LOOP_SIGN)
        lanes = list(_lanes(wires))
        last = first + max(lanes, default=0) * _LANE
        self._lefts.append(last + _room_for([end for wire in wires for end in wire.variables]))
        for wire, lane in zip(wires, lanes, strict=True):
            self._wire(wire, first + lane * _LANE, right)

    def _wire(self, wire: Wire, x: float, right: float) -> None:
        colour, (top, bottom) = LOOP if wire.closes_loop else INK, _extent(wire)
        self._uprights.append((x, top, bottom, colour))
        for end in wire.variables:
            edge = self._left(end.spot) + end.spot.card.width * wire.closes_loop
            self._across(end, x, edge, colour, end.amount, edge - 3)
        for end in wire.consumers:
            label = f"{LOOP_SIGN}{end.amount}" if wire.closes_loop else end.amount
            self._across(end, right, x, colour, label, right + _HEAD + 2 + len(label) * _LETTER)
            self._marks.append((end.y, arrowhead(right, end.y, colour)))
        ends = (*wire.variables, *wire.consumers)
        # A dot tells a junction from a crossing.
        self._marks += ((end.y, Path(circle(x, end.y, 2.4), colour, None)) for end in ends if top < end.y < bottom)

    def _supply(self, variable: Spot, providers: Sequence[End]) -> None:
        x, y = self._left(variable) + _TRUNK, variable.bottom
        self._uprights.append((x, y, providers[-1].y, INK))
        self._marks.append((y, Path(((x, y), (x - 3.5, y + _HEAD), (x + 3.5, y + _HEAD)), INK, None)))
        for end in providers:
            self._across(end, x, self._left(end.spot), INK, end.amount, self._left(end.spot) - 3)

    def _across(self, end: End, start: float, stop: float, colour: str, label: str, label_end: float) -> None:
        self._marks.append((end.y, line((start, end.y), (stop, end.y), stroke=colour)))
        if label:
            self._marks.append((end.y, Words(label_end, end.y - 3.5, label, Font(10, colour), "right")))


def arrowhead(x: float, y: float, colour: str) -> Path:
    """Pointing left."""
    return Path(((x, y), (x + _HEAD, y - 3.5), (x + _HEAD, y + 3.5)), colour, None)


def _room_for(ends: Sequence[End], sign: str = "") -> float:
    return 8 + _LETTER * max((len(sign + end.amount) for end in ends if end.amount), default=0)


def _extent(wire: Wire) -> tuple[float, float]:
    heights = [end.y for end in (*wire.variables, *wire.consumers)]
    return min(heights), max(heights)


def _lanes(wires: Sequence[Wire]) -> Iterator[int]:
    """For each wire, the first lane that is free over its height."""
    taken: list[tuple[float, float, int]] = []
    for top, bottom in map(_extent, wires):
        busy = {lane for start, end, lane in taken if start < bottom + _LANE and top < end + _LANE}
        taken.append((top, bottom, next(lane for lane in count() if lane not in busy)))
        yield taken[-1][2]
