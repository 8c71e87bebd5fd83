"""The DejaVu fonts that come with matplotlib, and what they can print."""

import threading
import unicodedata
from functools import cache, lru_cache
from importlib.util import find_spec
from pathlib import Path

from reportlab.pdfbase import pdfmetrics
from reportlab.pdfbase.ttfonts import TTFont

from topaas.pdf.styles import BOLD_FONT, FIXED_FONT, REGULAR_FONT, Style

_TAB = "    "
_UNSEEN_CATEGORIES = {"Cc", "Cf", "Cn", "Co", "Cs", "Zl", "Zp"}
# Marks and symbols whose glyph is blank.
_UNSEEN = {"\u034f", "\u2800", "\ufffc", *map(chr, range(0xFE00, 0xFE10))}

font_lock = threading.Lock()
"""All documents share the fonts, and ReportLab moves a font's read position while it embeds it."""


def load_fonts() -> None:
    with font_lock:
        for name in (REGULAR_FONT, BOLD_FONT, FIXED_FONT):
            _font(name)


def printable(text: str, style: Style) -> str:
    return "".join(glyphs(character, style.font)[0] for character in text)


def width_of(text: str, style: Style) -> float:
    return sum(glyphs(character, style.font)[1] for character in text) * style.size


@lru_cache(maxsize=8192)
def glyphs(character: str, font_name: str) -> tuple[str, float]:
    """What is printed for a character, and its width at size 1."""
    font = _font(font_name)
    shown = _TAB if character == "\t" else character if _prints(character, font) else f"[U+{ord(character):04X}]"
    return shown, font.stringWidth(shown, 1)


def _prints(character: str, font: TTFont) -> bool:
    return (
        bool(font.face.charToGlyph.get(ord(character)))
        and unicodedata.category(character) not in _UNSEEN_CATEGORIES
        and character not in _UNSEEN
        # ReportLab would draw right-to-left words backwards, and maps what lies past U+FFFF to other text.
        and unicodedata.bidirectional(character) not in ("R", "AL")
        and ord(character) <= 0xFFFF
    )


@cache
def _font(name: str) -> TTFont:
    # Importing matplotlib is slow, and writes a cache in the home folder.
    package = find_spec("matplotlib")
    if package is None or package.origin is None:
        raise ModuleNotFoundError("PDF documents need the fonts of the package matplotlib.")
    font = TTFont(name, str(Path(package.origin).parent / "mpl-data" / "fonts" / "ttf" / f"{name}.ttf"))
    pdfmetrics.registerFont(font)
    return font
