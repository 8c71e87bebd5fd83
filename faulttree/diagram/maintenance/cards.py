"""The shapes of a KPI, a variable and a component. Each has its top left corner at (0, 0)."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Literal

from faulttree.diagram.shapes import Font, Group, Path, Shape, rectangle
from faulttree.diagram.text import centred, height_of, lines_of
from faulttree.diagram.tree import symbols
from topaas.pdf.styles import BRAND, GREY, INK, PALE_YELLOW, RED, WASH, WHITE

Role = Literal["kpis", "variables", "components"]
"""The list of the network that it is in."""

WIDTHS: dict[Role, float] = {"kpis": 120, "variables": 180, "components": 156}
LOOP, LOOP_SIGN = "#7b2d9b", "↻"
NAME, PLAIN, DETAIL = Font(11.5, bold=True), Font(10.5), Font(10, GREY)
ALARM, IN_LOOP = Font(10.5, RED, bold=True), Font(10, LOOP, bold=True)
_PADDING, _CORNER, _MOST_LINES = 7, 12, 3

Text = tuple[str, Font]


@dataclass(frozen=True)
class Mention:
    """A requirement that has no arrow."""

    variable: str
    amount: str
    in_loop: bool


@dataclass(frozen=True)
class Card:
    role: Role
    name: str
    texts: Sequence[Text]
    description: str = ""
    software: bool = False
    link: str = ""
    uses: int = 1
    mentions: Sequence[Mention] = ()
    least_height: float = 0

    @property
    def width(self) -> float:
        return WIDTHS[self.role]

    @cached_property
    def height(self) -> float:
        text = height_of(self._lines) + sum(height_of(lines) + 4 for lines in self._mention_lines)
        return max(self.least_height, text + 2 * _PADDING)

    def group(self, x: float, y: float, *, interactive: bool) -> Group:
        shapes: list[Shape] = [outline(self.role, self.width, self.height, software=self.software)]
        shapes += centred(self._lines, self.width / 2, _PADDING)
        if self.software:
            shapes += symbols.software_tag(20, -1)
        if self.uses > 1:
            shapes += symbols.repeat_tag(self.width - 22, -1, self.uses)
        title = "\n".join(filter(None, (self.name, self.description, *(text for text, _font in self.texts))))
        groups = [Group(shapes, title=title, link=self.link, attributes=_marks(self.role, self.name, interactive))]
        top = _PADDING + height_of(self._lines) + 4
        for mention, lines in zip(self.mentions, self._mention_lines, strict=True):
            strip = Path(rectangle(4, top - 1, self.width - 8, height_of(lines) + 2), PALE_YELLOW, None)
            attributes = _marks("variables", mention.variable, interactive) | {"data-elsewhere": ""}
            groups.append(
                Group([strip, *centred(lines, self.width / 2, top)], title=mention.variable, attributes=attributes)
            )
            top += height_of(lines) + 4
        return Group(groups, x, y)

    @cached_property
    def _lines(self) -> list[Text]:
        return [one for text in ((self.name, NAME), *self.texts) for one in self._wrapped(*text)]

    @cached_property
    def _mention_lines(self) -> list[list[Text]]:
        return [self._wrapped(*_mention_text(mention)) for mention in self.mentions]

    def _wrapped(self, text: str, font: Font) -> list[Text]:
        return [(one, font) for one in lines_of(text, font, self.width - 2 * _PADDING, _MOST_LINES)]


def _mention_text(mention: Mention) -> Text:
    """The amount comes first, so that a long name cannot push it out."""
    text = f"{mention.amount} · {mention.variable}"
    return (f"{LOOP_SIGN} {text}", IN_LOOP) if mention.in_loop else (f"← {text}", Font(10))


def outline(role: Role, width: float, height: float, *, software: bool = False) -> Path:
    if role == "kpis":
        return Path(rectangle(0, 0, width, height), WASH, BRAND, 3)
    if role == "components":
        return Path(rectangle(0, 0, width, height), symbols.SOFTWARE_FILL if software else WHITE, INK)
    cut = min(_CORNER, height / 3)
    upper = ((0, cut), (cut, 0), (width - cut, 0), (width, cut))
    return Path((*upper, *((width - x, height - y) for x, y in upper)), PALE_YELLOW)


def _marks(role: Role, name: str, interactive: bool) -> dict[str, str]:
    """A component may have the name of a variable, so a pick says which list is meant."""
    return {"data-node": name} | ({"data-pick": f"{role}:{name}"} if interactive else {})
