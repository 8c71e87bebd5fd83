"""What surrounds the text on every A4 page: head, stamp and foot."""

from collections.abc import Iterator
from dataclasses import replace

from django.utils.translation import gettext as _
from reportlab.lib.pagesizes import A4

from topaas.pdf import styles
from topaas.pdf.content import TEXT_WIDTH, Box, Document, Label, Section, Shape, Stamp
from topaas.pdf.fonts import width_of
from topaas.pdf.wrapping import fitted, shorten

PAGE_WIDTH, PAGE_HEIGHT = A4
LEFT = (PAGE_WIDTH - TEXT_WIDTH) / 2
BOTTOM = PAGE_HEIGHT - 66
_TOP, _STAMP_HEIGHT = 62, 34
_STAMP = styles.Style(styles.BOLD_FONT, 12, styles.WHITE)
_REFERENCE = replace(styles.CODE, size=6.5, colour=styles.GREY)


def top_of(section: Section) -> float:
    return _TOP + (_STAMP_HEIGHT + 6 if section.stamp else 0)


def head(section: Section) -> Iterator[Shape]:
    room = TEXT_WIDTH - width_of(section.state, styles.HINT) - 12
    yield Label(0, 44, shorten(section.bookmark, styles.HINT, room), styles.HINT)
    yield Label(TEXT_WIDTH, 44, section.state, styles.HINT, "right")
    yield Box(0, 50, TEXT_WIDTH, 0.4, styles.RULE)
    if section.stamp:
        yield from _stamp(section.stamp)


def foot(document: Document, number: int, total: int) -> Iterator[Shape]:
    page = _("Page %(number)s of %(total)s") % {"number": number, "total": total}
    yield Box(0, BOTTOM + 10, TEXT_WIDTH, 0.4, styles.RULE)
    yield Label(0, BOTTOM + 22, document.imprint, fitted(document.imprint, styles.HINT, TEXT_WIDTH - 110))
    yield Label(TEXT_WIDTH, BOTTOM + 22, page, styles.HINT, "right")
    yield Label(0, BOTTOM + 33, document.reference, fitted(document.reference, _REFERENCE, TEXT_WIDTH))


def _stamp(stamp: Stamp) -> Iterator[Shape]:
    top, room = _TOP - 6, TEXT_WIDTH - 16
    yield Box(0, top, TEXT_WIDTH, _STAMP_HEIGHT, styles.RED)
    for y, text, style in (
        (15, stamp.words.upper(), _STAMP),
        (27, stamp.explanation, replace(styles.BODY, colour=styles.WHITE)),
    ):
        yield Label(TEXT_WIDTH / 2, top + y, text, fitted(text, style, room), "centre")
