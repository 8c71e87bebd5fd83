"""The box above a symbol: description, name and figure."""

from faulttree.diagram.shapes import Font, Path, Shape, Words, line, rectangle
from faulttree.diagram.text import centred, height_of, lines_of
from faulttree.diagram.tree import symbols
from faulttree.diagram.tree.facts import Fact
from topaas.pdf.styles import GREY, PALE_RED, RED, RULE, WHITE

WIDTH = 140
DESCRIPTION, ALARM = Font(11), Font(10.5, RED, bold=True)
_NAME, _FIGURE = Font(9.5, GREY), Font(11, bold=True)
_ROOM, _PADDING, _FIGURE_HEIGHT = WIDTH - 10, 7, 19


class Box:
    def __init__(self, fact: Fact) -> None:
        self.fact = fact
        self._lines = [(one, DESCRIPTION) for one in lines_of(fact.description or fact.name, DESCRIPTION, _ROOM, 5)]
        if fact.description:
            self._lines += ((one, _NAME) for one in lines_of(fact.name, _NAME, _ROOM, 3))
        self._text_height = height_of(self._lines)
        self._foot = _FIGURE_HEIGHT if fact.figure else 0
        self.least_height = self._text_height + 2 * _PADDING + self._foot

    def shapes(self, height: float, uses: int) -> list[Shape]:
        """Hanging from (0, 0)."""
        fact, left, rule = self.fact, -WIDTH / 2, height - self._foot
        outline = rectangle(left, 0, WIDTH, height)
        shapes: list[Shape] = [Path(outline, symbols.SOFTWARE_FILL if fact.software else WHITE, None)]
        shapes += centred(self._lines, 0, (rule - self._text_height) / 2 + 1)
        if fact.alarming:
            shapes.append(Path(rectangle(left, rule, WIDTH, self._foot), PALE_RED, None))
            shapes.append(Words(0, height - 5.5, f"! {fact.figure}", ALARM))
        elif fact.figure:
            shapes.append(line((left, rule), (-left, rule), stroke=RULE, thickness=1))
            shapes.append(Words(0, height - 5.5, fact.figure, _FIGURE))
        shapes.append(Path(outline, None, *symbols.ink(fact.dominant)))
        if fact.software:
            shapes += symbols.software_tag(left + 20, -1)
        if uses > 1:
            shapes += symbols.repeat_tag(-left - 24, -1, uses)
        return shapes
