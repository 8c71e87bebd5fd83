"""Scores and matrix cells as people type them, or paste them from a spreadsheet."""

import re
from fractions import Fraction

from assessments.method.scheme import Cell
from assessments.method.scheme_file import LARGEST_DENOMINATOR, LARGEST_SCORE, is_nvt
from topaas.i18n import gettext as _
from topaas.notation import format_fraction, parse_fraction

# 1-mrt, Jan-03, 1/3/2026, 01/03, 1-3, and the day number behind such a date.
_DATE = re.compile(
    r"\d{1,2}[-/ ][a-z]{3,9}\.?([-/ ]\d+)?|[a-z]{3,9}[-/ ]\d+"
    r"|\d+([-/.])\d+\2\d+( .*)?|0\d/\d+|\d+/0\d|\d+-\d+|[3-6]\d{4}",
    re.IGNORECASE,
)
_DECIMALS = re.compile(r"[.,]([0-9]+?)0*$")


def read_score(text: str) -> Fraction:
    """Raises ValueError with a message fit to show."""
    text = text.strip()
    if _DATE.fullmatch(text):
        raise ValueError(
            _("This looks like a date, which Excel makes of an entry such as 1/3. Type the fraction again here.")
        )
    score = parse_fraction(text)
    _refuse_rounded(text, score)
    if abs(score) > LARGEST_SCORE:
        raise ValueError(
            _("Expected a score between -%(limit)s and %(limit)s, such as “-1/3”.") % {"limit": LARGEST_SCORE}
        )
    if score.denominator > LARGEST_DENOMINATOR:
        raise ValueError(_("Use at most six decimals, or a fraction."))
    return score


def _refuse_rounded(text: str, score: Fraction) -> None:
    decimals = _DECIMALS.search(text)
    if not decimals or len(decimals[1]) < 2:
        return
    meant = Fraction(round(score * 6), 6)
    if meant.denominator % 3 == 0 and abs(score - meant) < Fraction(1, 10 ** min(len(decimals[1]), 12)):
        message = _(
            "“%(value)s” looks like a rounded %(fraction)s. Type %(fraction)s, or give the cells a fraction format "
            "in Excel. If you mean exactly this number, type it as a fraction too, such as 33/100."
        )
        raise ValueError(message % {"value": text, "fraction": meant})


def read_cell(text: str, kind: str) -> Cell:
    if is_nvt(text):
        return None
    if text.strip():
        return read_score(text)
    if kind == "replace":
        raise ValueError(_("Give a score or NVT. In a “replace” matrix an empty cell does not count as 0."))
    return Fraction(0)


def cell_text(cell: Cell) -> str:
    """`read_cell` gives the cell back."""
    return "NVT" if cell is None else format_fraction(cell)


def split_block(text: str) -> list[list[str]]:
    """The cells of a copied block: tabs between them, or semicolons if there is no tab."""
    separator = "\t" if "\t" in text else ";"
    return [[cell.strip() for cell in line.split(separator)] for line in text.strip("\r\n").splitlines()]
