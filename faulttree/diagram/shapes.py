"""What any diagram is made of. Lengths are in pixels, and y runs down."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from topaas.pdf.content import Align, Step
from topaas.pdf.styles import INK

# How far a Bézier curve's handles reach out to draw a quarter of a circle.
_HANDLE = 0.5523


@dataclass(frozen=True)
class Path:
    steps: tuple[Step, ...]
    fill: str | None = None
    stroke: str | None = INK
    thickness: float = 1.2
    closed: bool = True


@dataclass(frozen=True)
class Font:
    size: float
    colour: str = INK
    bold: bool = False


@dataclass(frozen=True)
class Words:
    """One line, with its baseline at y."""

    x: float
    y: float
    text: str
    font: Font
    align: Align = "centre"


@dataclass(frozen=True)
class Group:
    """Its shapes are placed from (x, y). Only SVG uses the other fields."""

    shapes: Sequence["Shape"]
    x: float = 0
    y: float = 0
    title: str = ""
    link: str = ""
    attributes: Mapping[str, str] = field(default_factory=dict)


Shape = Path | Words | Group


@dataclass(frozen=True)
class Picture:
    width: float
    height: float
    shapes: Sequence[Shape]


def rectangle(x: float, y: float, width: float, height: float) -> tuple[Step, ...]:
    return (x, y), (x + width, y), (x + width, y + height), (x, y + height)


def circle(x: float, y: float, radius: float) -> tuple[Step, ...]:
    left, right, top, bottom, reach = x - radius, x + radius, y - radius, y + radius, radius * _HANDLE
    return (
        (x, top),
        (x + reach, top, right, y - reach, right, y),
        (right, y + reach, x + reach, bottom, x, bottom),
        (x - reach, bottom, left, y + reach, left, y),
        (left, y - reach, x - reach, top, x, top),
    )


def line(*steps: Step, stroke: str = INK, thickness: float = 1.2) -> Path:
    return Path(steps, None, stroke, thickness, closed=False)


def stacked(pictures: Sequence[Picture], gap: float, margin: float = 0) -> Picture:
    groups, y = [], margin
    for picture in pictures:
        groups.append(Group(picture.shapes, margin, y))
        y += picture.height + gap
    return Picture(max(picture.width for picture in pictures) + 2 * margin, y - gap + margin, groups)
