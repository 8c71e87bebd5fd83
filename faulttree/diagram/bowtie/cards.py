"""The boxes and symbols of a bowtie. Each is centred on x = 0."""

from dataclasses import dataclass

from faulttree.diagram.shapes import Font, Group, Path, Shape, circle, rectangle
from faulttree.diagram.text import centred, height_of, lines_of
from faulttree.diagram.tree import symbols
from topaas.pdf.styles import BRAND, GREY, INK, PALE_RED, PALE_YELLOW, RED, RULE, WASH, WHITE

WIDTH, RADIUS, BAR = 108, 62, 13
FILLS = {"cause": WASH, "consequence": PALE_RED, "escalation": PALE_YELLOW, "barrier": WHITE}
FIGURE = Font(11, bold=True)
_NAME, _DETAIL, _ALARM = Font(10.5), Font(9.5, GREY), Font(10, RED, bold=True)
_PADDING = 8


@dataclass(frozen=True)
class Card:
    name: str
    role: str
    description: str = ""
    figure: str = ""
    detail: str = ""
    alarming: bool = False
    software: bool = False
    uses: int = 1
    link: str = ""

    @property
    def height(self) -> float:
        return height_of(self._lines()) + 2 * _PADDING

    def box(self, top: float) -> list[Shape]:
        fill = symbols.SOFTWARE_FILL if self.software else FILLS[self.role]
        outline = Path(rectangle(-WIDTH / 2, top, WIDTH, self.height), fill, RULE if self.role == "barrier" else INK)
        shapes: list[Shape] = [outline, *centred(self._lines(), 0, top + _PADDING)]
        if self.software:
            shapes += symbols.software_tag(-WIDTH / 2 + 16, top - 1)
        if self.uses > 1:
            shapes += symbols.repeat_tag(WIDTH / 2 - 19, top - 1, self.uses)
        return shapes

    def knot(self) -> list[Shape]:
        """As the central event, round (0, 0)."""
        return [Path(circle(0, 0, RADIUS), WHITE, RED, 3), *centred(self._lines(), 0, _PADDING - self.height / 2)]

    def group(self, shapes: list[Shape], x: float, y: float, *, interactive: bool) -> Group:
        title = "\n".join(filter(None, (self.name, self.description, self.figure, self.detail)))
        attributes = {"data-node": self.name} | ({"data-pick": self.name} if interactive else {})
        return Group([Group(shapes, title=title, link=self.link, attributes=attributes)], x, y)

    def _lines(self) -> list[tuple[str, Font]]:
        figure = (f"! {self.figure}", _ALARM) if self.alarming else (self.figure, FIGURE)
        texts = ((self.name, _NAME), figure, (self.detail, _DETAIL))
        return [(one, font) for text, font in texts for one in lines_of(text, font, WIDTH - 8, 4)]


def bar() -> Path:
    """A barrier across its line."""
    return Path(rectangle(-5, -BAR, 10, 2 * BAR), BRAND, BRAND)
