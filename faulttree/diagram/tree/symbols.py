"""The symbols of IEC 61025. Each hangs from (0, 0), and its inputs join it at (0, HEIGHT)."""

from faulttree.diagram.shapes import Font, Path, Shape, Words, circle, line, rectangle
from topaas.i18n import gettext as _
from topaas.i18n import gettext_noop
from topaas.pdf.content import Step
from topaas.pdf.styles import BRAND, INK, WHITE

HEIGHT = 44
SOFTWARE_FILL, DOMINANT = "#dbe9f9", "#c2410c"
THIN, THICK = 1.2, 3.0


def _and(top: float) -> tuple[Step, ...]:
    shoulder = top + 22
    return (
        (-22, HEIGHT),
        (-22, shoulder),
        (-22, top + 10, -12, top, 0, top),
        (12, top, 22, top + 10, 22, shoulder),
        (22, HEIGHT),
    )


def _or(top: float, foot: float = HEIGHT) -> tuple[Step, ...]:
    return (
        (-22, foot),
        (-23, top + 18, -17, top + 8, 0, top),
        (17, top + 8, 23, top + 18, 22, foot),
        (12, foot - 9, -12, foot - 9, -22, foot),
    )


_BUBBLE = circle(0, 4, 4)
_OUTLINES: dict[str, tuple[tuple[Step, ...], ...]] = {
    "and": (_and(0),),
    "or": (_or(0),),
    "atleast": (_or(0),),
    "xor": (_or(0, HEIGHT - 5),),
    "nand": (_and(8), _BUBBLE),
    "nor": (_or(8), _BUBBLE),
    "not": (((0, 8), (24, HEIGHT), (-24, HEIGHT)), _BUBBLE),
    "basic": (circle(0, 18, 18),),
    "member": (circle(0, 18, 18),),
    "undeveloped": (((0, 0), (26, 18), (0, 36), (-26, 18)),),
    "house": (((0, 0), (18, 14), (18, 36), (-18, 36), (-18, 14)),),
    "transfer": (((0, 0), (24, 38), (-24, 38)),),
}
# The usual inscription, and the baseline of any.
_INSCRIPTIONS = {
    "and": (gettext_noop("AND"), 30),
    "or": (gettext_noop("OR"), 27),
    "atleast": ("", 28),
    "xor": ("XOR", 25),
    "nand": ("NAND", 34),
    "nor": ("NOR", 31),
    "not": (gettext_noop("NOT"), 40),
    "member": ("CCF", 21.5),
    "transfer": ("", 33),
}
_LONGEST_INSCRIPTION = 6


def ink(dominant: bool) -> tuple[str, float]:
    return (DOMINANT, THICK) if dominant else (INK, THIN)


def symbol(kind: str, inscription: str = "", *, software: bool = False, dominant: bool = False) -> list[Shape]:
    stroke, thickness = ink(dominant)
    shapes: list[Shape] = []
    if kind in ("or", "atleast", "xor", "nor"):
        shapes.append(line((0, HEIGHT - 13), (0, HEIGHT), stroke=stroke, thickness=thickness))
    shapes += (Path(steps, SOFTWARE_FILL if software else WHITE, stroke, thickness) for steps in _OUTLINES[kind])
    if kind == "xor":
        curve = (-12, HEIGHT - 9, 12, HEIGHT - 9, 22, HEIGHT)
        shapes.append(line((-22, HEIGHT), curve, stroke=stroke, thickness=thickness))
    usual, baseline = _INSCRIPTIONS.get(kind, ("", 0))
    if text := inscription or (usual and _(usual)):
        size = 10 * min(1, _LONGEST_INSCRIPTION / len(text))
        shapes.append(Words(0, baseline, text, Font(size)))
    return shapes


def transfer_out(inscription: str) -> list[Shape]:
    """Above (0, 0), with the line leaving from the triangle's side."""
    triangle = Path(((-46, -42), (-24, -8), (-68, -8)), WHITE)
    return [line((0, 0), (0, -25), (-35, -25)), triangle, Words(-46, -12, inscription, Font(10))]


def software_tag(x: float, y: float) -> list[Shape]:
    return _tag(x, y, "SW", BRAND, Font(9.5, WHITE, bold=True))


def repeat_tag(x: float, y: float, count: int) -> list[Shape]:
    return _tag(x, y, f"{count}×", WHITE, Font(9.5, bold=True))


def star(x: float, y: float) -> Words:
    return Words(x, y, "★", Font(17, DOMINANT))


def _tag(x: float, y: float, text: str, fill: str, font: Font) -> list[Shape]:
    width = 12 + 7 * len(text)
    return [Path(rectangle(x - width / 2, y - 7, width, 14), fill, BRAND, 1), Words(x, y + 3.5, text, font)]
