"""One side of a bowtie: its lines one below the other, each with its escalations under it."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass

from faulttree.diagram.bowtie import cards
from faulttree.diagram.bowtie.cards import Card
from faulttree.diagram.shapes import Group, Shape, Words, line
from faulttree.studies.bowtie.parts import Escalation
from topaas.pdf.styles import GREY

_COLUMN, _GAP = cards.WIDTH + 10, 14
_FAN, _LEAD = cards.RADIUS + 40, 30
_LABEL_TOP = cards.BAR + 5


@dataclass(frozen=True)
class Line:
    name: str
    barriers: Sequence[str]
    """From the centre outward."""
    figure: str = ""
    """At its inner end."""


class Wing:
    """The central event is at (0, 0). `side` is −1 on the left and 1 on the right."""

    def __init__(
        self,
        lines: Sequence[Line],
        side: int,
        by_name: Mapping[str, Card],
        escalations_on: Callable[[str], Sequence[Escalation]],
        *,
        interactive: bool = False,
    ) -> None:
        self._side, self._cards, self._escalations_on, self._interactive = side, by_name, escalations_on, interactive
        self._strokes: list[Shape] = []
        self._boxes: list[Shape] = []
        self._drawn: set[str] = set()
        self.height, self.width = 0.0, float(cards.RADIUS)
        outermost = max((len(one.barriers) for one in lines), default=0)
        self._ends = [(self._row(one.name, one.barriers, 0, outermost), one.figure) for one in lines]
        self._middle = (self._ends[0][0] + self._ends[-1][0]) / 2 if lines else 0.0
        self.above, self.below = self._middle, self.height - self._middle

    def shapes(self) -> list[Shape]:
        side = self._side
        fan: list[Shape] = []
        for y, figure in self._ends:
            y -= self._middle
            curve = (side * (_FAN - 34), y, side * (cards.RADIUS + 22), 0, side * cards.RADIUS, 0)
            fan.append(line((self._x(0), y), (side * _FAN, y), curve, thickness=1.6))
            if figure:
                fan.append(Words(side * (_FAN + 2), y - 6, figure, cards.FIGURE, "right" if side < 0 else "left"))
        return [*fan, Group([*self._strokes, *self._boxes], 0, -self._middle)]

    def _x(self, column: int) -> float:
        return self._side * (_FAN + _LEAD + cards.WIDTH / 2 + column * _COLUMN)

    def _row(self, name: str, barriers: Sequence[str], first: int, last: int) -> float:
        """Barriers from column `first`, and the box in `last`. Gives the height of its line."""
        end, on_line = self._cards[name], [self._cards[barrier] for barrier in barriers]
        y = self.height + end.height / 2
        self.height = _GAP + y + max([end.height / 2, *(_LABEL_TOP + card.height for card in on_line)])
        self.width = max(self.width, abs(self._x(last)) + cards.WIDTH / 2)
        self._strokes.append(line((self._x(first), y), (self._x(last), y), thickness=1.6 if not first else 1.2))
        self._place(end, end.box(-end.height / 2), last, y)
        # Outermost first, so that no escalation's line crosses another's.
        for column, card in reversed(list(enumerate(on_line, first))):
            self._place(
                card, [line((0, 0), (0, _LABEL_TOP), stroke=GREY), cards.bar(), *card.box(_LABEL_TOP)], column, y
            )
            for escalation in self._escalations_on(card.name):
                if escalation.name not in self._drawn:
                    self._drawn.add(escalation.name)
                    self._hang(escalation, column, y + _LABEL_TOP + card.height)
        return y

    def _hang(self, escalation: Escalation, column: int, top: float) -> None:
        y = self._row(escalation.name, escalation.barriers[::-1], column + 1, column + 1 + len(escalation.barriers))
        x = self._x(column)
        bend = (x, y, x, y, x, y - 18)
        self._strokes.append(line((self._x(column + 1), y), (x + self._side * 18, y), bend, (x, top)))
        self._strokes.append(line((x - 4, top + 8), (x, top + 1), (x + 4, top + 8)))

    def _place(self, card: Card, shapes: list[Shape], column: int, y: float) -> None:
        self._boxes.append(card.group(shapes, self._x(column), y, interactive=self._interactive))
