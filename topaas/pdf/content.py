"""What a document holds. Lengths are in points, and y runs down."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal

from topaas.pdf.styles import BODY, LABEL, Style

TEXT_WIDTH = 483

Align = Literal["left", "centre", "right"]


@dataclass(frozen=True)
class Text:
    """Wrapped to fit, with its line breaks kept. An empty one takes no room."""

    text: str
    style: Style = BODY


@dataclass(frozen=True)
class Number(Text):
    """Made smaller rather than wrapped: half a number reads as another number."""


@dataclass(frozen=True)
class Heading:
    text: str


@dataclass(frozen=True)
class Notice:
    text: str


Cell = Sequence[Text]


@dataclass(frozen=True)
class Column:
    width: float
    title: str = ""
    align: Align = "left"


@dataclass(frozen=True)
class Table:
    """A row may run over several pages. A string for a row is a subheading."""

    columns: Sequence[Column]
    rows: Sequence[Sequence[Cell] | str]


@dataclass(frozen=True)
class Box:
    x: float
    y: float
    width: float
    height: float
    colour: str


@dataclass(frozen=True)
class Label:
    """One line, with its baseline at y."""

    x: float
    y: float
    text: str
    style: Style
    align: Align = "left"


Step = tuple[float, ...]
"""x and y to go to in a straight line, or the two handles and the end of a Bézier curve."""


@dataclass(frozen=True)
class Outline:
    """Starts at its first step. Steps are counted from (x, y)."""

    x: float
    y: float
    steps: Sequence[Step]
    fill: str | None
    stroke: str | None
    thickness: float
    closed: bool


Shape = Box | Label | Outline


@dataclass(frozen=True)
class Drawing:
    height: float
    shapes: Sequence[Shape]


Block = Text | Heading | Notice | Table | Drawing


@dataclass(frozen=True)
class Stamp:
    """A warning on every page of a section."""

    words: str
    explanation: str


@dataclass(frozen=True)
class Section:
    """Starts a page, and has a bookmark with its headings under it."""

    kind: str
    title: str
    bookmark: str
    blocks: Sequence[Block]
    # Stands at the head of each page, beside the bookmark's text, and is never shortened.
    state: str = ""
    stamp: Stamp | None = None


@dataclass(frozen=True)
class Document:
    title: str
    author: str
    imprint: str
    reference: str
    sections: Sequence[Section]


def facts(*rows: tuple[str, Cell | str]) -> Table:
    """Labels with their values. A row without a value is left out."""
    cells = [(label, [Text(value)] if isinstance(value, str) else value) for label, value in rows]
    filled = [[[Text(label, LABEL)], cell] for label, cell in cells if any(part.text for part in cell)]
    return Table([Column(160), Column(TEXT_WIDTH - 160)], filled)
