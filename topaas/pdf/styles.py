"""Colours and text styles. Sizes are in points."""

from dataclasses import dataclass, replace

REGULAR_FONT, BOLD_FONT, FIXED_FONT = "DejaVuSans", "DejaVuSans-Bold", "DejaVuSansMono"

INK, GREY, BRAND, WHITE = "#17212b", "#55616e", "#14304f", "#ffffff"
RULE, WASH = "#c5ccd4", "#eef2f6"
GREEN, RED, PALE_RED, PALE_YELLOW = "#2b8659", "#b3261e", "#f9e6e4", "#fff3d1"


@dataclass(frozen=True)
class Style:
    font: str = REGULAR_FONT
    size: float = 8.5
    colour: str = INK
    quoted: bool = False

    @property
    def leading(self) -> float:
        return max(self.size * 1.3, 12)


BODY = Style()
STRONG = Style(BOLD_FONT)
HINT = Style(size=7.5, colour=GREY)
LABEL = Style(colour=GREY)
ALERT = Style(BOLD_FONT, colour=RED)
CODE = Style(FIXED_FONT, 7)
FIGURE = Style(BOLD_FONT, 15, BRAND)
COLUMN_HEAD = Style(BOLD_FONT, 7.5, GREY)
# A bar beside what a user typed, so that it cannot pass for the document's own lines.
QUOTE = replace(BODY, quoted=True)
TITLE = Style(BOLD_FONT, 16, BRAND)
HEADING = Style(BOLD_FONT, 11, BRAND)
