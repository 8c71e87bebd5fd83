"""Where the parts of one group stand, and the lines between them."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from faulttree.diagram.shapes import Font, Path, Shape, Words, circle, line, rectangle
from faulttree.diagram.text import lines_of
from faulttree.studies.block_diagram.groups import Group
from faulttree.studies.block_diagram.network import ENTRY, EXIT, ONE_WAY
from topaas.pdf.styles import BRAND, INK, WHITE

GAP = 14
_SWITCH, _POINT_NAME = 46, 16
_MARK = Font(11, bold=True)


class Size(NamedTuple):
    width: float
    height: float
    axis: float
    """How far below its top the line enters on the left and leaves on the right."""


@dataclass
class Wiring:
    size: Size = field(default=Size(0, 0, 0))
    corners: list[tuple[float, float]] = field(default_factory=list)
    """The top left of each part."""
    shapes: list[Shape] = field(default_factory=list)

    def place(self, part: Size, x: float, axis: float, left: float, right: float) -> None:
        """With lines to it from `left`, and from it to `right`."""
        self.corners.append((x, axis - part.axis))
        self.shapes += (line((left, axis), (x, axis)), line((x + part.width, axis), (right, axis)))


def series(parts: Sequence[Size], widest: float) -> Wiring:
    """What is too long goes on in a next row."""
    rows: list[list[Size]] = [[]]
    for part in parts:
        if rows[-1] and _length([*rows[-1], part]) + 3 * GAP > widest:
            rows.append([])
        rows[-1].append(part)
    wiring, wrapped, top = Wiring(), len(rows) > 1, 0.0
    indent, longest = GAP * wrapped, max(map(_length, rows))
    turn, axes = longest + 2 * indent, []
    for row in rows:
        above, below = _reach(row)
        axes.append(axis := top + above)
        if top:
            back = (turn, axes[-2]), (turn, top - GAP), (0, top - GAP), (0, axis)
            wiring.shapes += (line(*back), arrow(turn / 2, top - GAP, -1))
        x = left = 0.0
        for index, part in enumerate(row, 1):
            x += GAP if index > 1 else indent
            wiring.place(part, x, axis, left, turn if index == len(row) else x + part.width)
            x = left = x + part.width
        top = axis + below + 2 * GAP
    width = turn + indent
    if wrapped:
        wiring.shapes.append(line((turn, axes[-1]), (width - 4, axes[-1]), (width - 4, axes[0]), (width, axes[0])))
    wiring.size = Size(width, top - 2 * GAP, axes[0])
    return wiring


def parallel(parts: Sequence[Size], vote: str = "") -> Wiring:
    wiring, axes = Wiring(), _stacked(parts)
    rail, middle = max(part.width for part in parts) + 2 * GAP, (axes[0] + axes[-1]) / 2
    for part, axis in zip(parts, axes, strict=True):
        wiring.place(part, (rail - part.width) / 2, axis, 0, rail)
    wiring.shapes += (line((x, axes[0]), (x, axes[-1])) for x in (0, rail))
    width = rail
    if vote:
        width += 20 + 8 * len(vote)
        wiring.shapes += (line((rail, middle), (width, middle)), *voter((rail + 8 + width) / 2, middle, vote))
    wiring.size = Size(width, axes[-1] + parts[-1].height - parts[-1].axis, middle)
    return wiring


def standby(parts: Sequence[Size]) -> Wiring:
    """The switch stands on the first."""
    wiring, axes = Wiring(), _stacked(parts)
    rail = _SWITCH + max(part.width for part in parts) + 2 * GAP
    middle = (axes[0] + axes[-1]) / 2
    for index, (part, axis) in enumerate(zip(parts, axes, strict=True)):
        wiring.place(part, _SWITCH + GAP, axis, _SWITCH, rail)
        contact = middle + (2 * index / (len(parts) - 1) - 1) * 14
        wiring.shapes.append(line((_SWITCH - 14, contact), (_SWITCH, contact), (_SWITCH, axis)))
    wiring.shapes += (line((rail, axes[0]), (rail, axes[-1])), *switch(0, middle))
    wiring.size = Size(rail, axes[-1] + parts[-1].height - parts[-1].axis, middle)
    return wiring


def bridge(parts: Sequence[Size]) -> Wiring:
    upper_left, upper_right, lower_left, lower_right, middle = parts
    rows = [_reach(row) for row in ((upper_left, upper_right), (middle,), (lower_left, lower_right))]
    upper, centre, lower = _stacked([Size(0, above + below, above) for above, below in rows])
    first = max(upper_left.width, lower_left.width) + 2 * GAP
    second = first + middle.width + 2 * GAP
    width = second + max(upper_right.width, lower_right.width) + 2 * GAP
    wiring = Wiring(Size(width, lower + rows[2][1], centre))
    for left, right, axis in ((upper_left, upper_right, upper), (lower_left, lower_right, lower)):
        wiring.place(left, GAP, axis, 0, first)
        wiring.place(right, second + GAP, axis, first, width)
    wiring.place(middle, first + GAP, centre, first, second)
    wiring.shapes += (line((x, upper), (x, lower)) for x in (0, width))
    wiring.shapes += (line((first, upper), (first, centre)), line((second, centre), (second, lower)))
    wiring.shapes += (dot(first, upper), dot(second, lower))
    return wiring


def network(parts: Sequence[Size], links: Sequence[Group]) -> Wiring:
    """Each point is an upright bar, and each link lies between two of them."""
    points = _points_in_order(links)
    spans = [sorted(points.index(str(point)) for point in (link.start, link.end)) for link in links]
    xs = [0.0]
    for column in range(len(points) - 1):
        widths = (part.width for part, (left, _right) in zip(parts, spans, strict=True) if left == column)
        xs.append(xs[-1] + max(widths, default=GAP) + 3 * GAP)
    rows: list[list[int]] = []
    for index in sorted(range(len(spans)), key=spans.__getitem__):
        if free := next((row for row in rows if spans[row[-1]][1] <= spans[index][0]), None):
            free.append(index)
        else:
            rows.append([index])
    reaches = [_reach([parts[index] for index in row]) for row in rows]
    levels = [_POINT_NAME + axis for axis in _stacked([Size(0, above + below, above) for above, below in reaches])]
    axes = {index: axis for row, axis in zip(rows, levels, strict=True) for index in row}
    wiring = Wiring(Size(xs[-1], levels[-1] + reaches[-1][1], levels[0]))
    for index, (part, link, (left, right)) in enumerate(zip(parts, links, spans, strict=True)):
        wiring.place(part, xs[left] + GAP, axes[index], xs[left], xs[right])
        wiring.shapes += (dot(xs[left], axes[index]), dot(xs[right], axes[index]))
        if link.direction == ONE_WAY:
            forward = points[left] == link.start
            wiring.shapes.append(arrow(xs[left] + part.width + 2 * GAP, axes[index], 1 if forward else -1))
    for column, (point, x) in enumerate(zip(points, xs, strict=True)):
        lowest = max(axes[index] for index, span in enumerate(spans) if column in span)
        wiring.shapes.append(line((x, _POINT_NAME - 2), (x, lowest), stroke=BRAND, thickness=2.4))
        wiring.shapes.append(Words(x, 9, lines_of(point, _MARK, 4 * GAP, 1)[0], Font(11, BRAND, bold=True)))
    return wiring


def dot(x: float, y: float) -> Path:
    return Path(circle(x, y, 3.5), INK, None)


def arrow(x: float, y: float, direction: int) -> Path:
    return Path(((x + 5 * direction, y), (x - 5 * direction, y - 4.5), (x - 5 * direction, y + 4.5)), INK, None)


def voter(x: float, y: float, text: str) -> list[Shape]:
    width = 12 + 8 * len(text)
    return [Path(rectangle(x - width / 2, y - 12, width, 24), WHITE, INK, 1.8), Words(x, y + 4, text, _MARK)]


def switch(x: float, y: float) -> list[Shape]:
    contacts = (Path(circle(x + _SWITCH - 14, y + side, 3), WHITE) for side in (-14, 14))
    return [line((x, y), (x + 6, y), (x + _SWITCH - 14, y - 14), thickness=2), dot(x + 6, y), *contacts]


def _points_in_order(links: Sequence[Group]) -> list[str]:
    """By their distance from the entry, and the exit last."""
    points = [ENTRY]
    for point in points:
        for link in links:
            if point in (link.start, link.end):
                points += (str(one) for one in (link.start, link.end) if one not in (*points, EXIT))
    return [*points, EXIT]


def _length(row: Sequence[Size]) -> float:
    return sum(part.width + GAP for part in row) - GAP


def _reach(row: Sequence[Size]) -> tuple[float, float]:
    """Above and below the line that they share."""
    return max(part.axis for part in row), max(part.height - part.axis for part in row)


def _stacked(parts: Sequence[Size]) -> list[float]:
    axes, top = [], 0.0
    for part in parts:
        axes.append(top + part.axis)
        top += part.height + GAP
    return axes
