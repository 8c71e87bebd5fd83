"""Fit text with the widths of DejaVu Sans: the PDF's font, and as wide as any that a browser puts in its place."""

import re
from collections.abc import Iterable, Iterator
from functools import cache
from types import ModuleType

from faulttree.diagram.shapes import Font, Picture, Words
from topaas.pdf.styles import BOLD_FONT, REGULAR_FONT, Style

LEADING = 1.25
_JOINT = re.compile(r"(?<=[-_./])(?=[^\W\d])")


def style_of(font: Font, scale: float = 1) -> Style:
    return Style(BOLD_FONT if font.bold else REGULAR_FONT, font.size * scale, font.colour)


def lines_of(text: str, font: Font, width: float, most: int) -> list[str]:
    """Ends in “…” if it takes more lines than `most`."""
    wrapping, style = _wrapping(), style_of(font)
    # No character that shows is narrower than a fifth of the font's size.
    longest = int(most * width * 5 / font.size)
    text = " ".join(text.split())
    words = (_broken(word, style, width) for word in text[:longest].split())
    lines: list[str] = wrapping.wrap(" ".join(words), style, width) if text else []
    if len(lines) > most or len(text) > longest:
        lines = lines[:most]
        lines[-1] = wrapping.shorten(f"{lines[-1]}…", style, width)
    return lines


def paragraph(text: str, font: Font, width: float, most: int = 6) -> Picture:
    lines, leading = lines_of(text, font, width, most), font.size * LEADING
    words = [Words(0, font.size + row * leading, one, font, "left") for row, one in enumerate(lines)]
    return Picture(width, len(lines) * leading, words)


def height_of(lines: Iterable[tuple[str, Font]]) -> float:
    return sum(font.size * LEADING for _text, font in lines)


def centred(lines: Iterable[tuple[str, Font]], x: float, top: float) -> Iterator[Words]:
    for text, font in lines:
        yield Words(x, top + font.size * 0.95, text, font)
        top += font.size * LEADING


def _broken(word: str, style: Style, width: float) -> str:
    """A name that is longer than a line breaks after a hyphen or the like."""
    first, *rest = _JOINT.split(word)
    lines = [first]
    for piece in rest:
        if _wrapping().width_of(lines[-1] + piece, style) <= width:
            lines[-1] += piece
        else:
            lines.append(piece)
    return "\n".join(lines)


@cache
def _wrapping() -> ModuleType:
    # ReportLab is slow to load.
    from topaas.pdf import fonts, wrapping

    fonts.load_fonts()
    return wrapping
