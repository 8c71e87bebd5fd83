"""Fit text to a width."""

import re
from collections.abc import Iterator
from dataclasses import replace

from topaas.pdf.fonts import width_of
from topaas.pdf.styles import Style

_WORD_OR_GAP = re.compile(r"[ \t]+|[^ \t]+")


def wrap(text: str, style: Style, width: float) -> list[str]:
    """Break at spaces, and within a word only if it is longer than a line. No hyphen is added."""
    return [line for paragraph in text.split("\n") for line in _wrap_paragraph(paragraph, style, width)]


def fitted(text: str, style: Style, width: float) -> Style:
    """The style, made smaller if the text needs that to stay on one line."""
    needed = width_of(text, style)
    return style if needed <= width else replace(style, size=style.size * width / needed)


def shorten(text: str, style: Style, width: float) -> str:
    if width_of(text, style) <= width:
        return text
    room = width - width_of("…", style)
    for index, character in enumerate(text):
        room -= width_of(character, style)
        if room < 0:
            return text[:index] + "…"
    return text


def _wrap_paragraph(paragraph: str, style: Style, width: float) -> Iterator[str]:
    line, used = "", 0.0
    for word in _WORD_OR_GAP.findall(paragraph):
        for piece in [word] if width_of(word, style) <= width else word:
            needed = width_of(piece, style)
            if used + needed > width and piece[0] in " \t":
                # The break takes the place of this gap.
                used = width
                continue
            if used + needed > width and line:
                yield line.rstrip(" \t")
                line, used = "", 0.0
            line, used = line + piece, used + needed
    yield line
