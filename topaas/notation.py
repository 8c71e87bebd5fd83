"""Numbers as people type and read them."""

import math
import re
from decimal import ROUND_CEILING, ROUND_FLOOR, Context, Decimal
from fractions import Fraction

from topaas.i18n import gettext as _
from topaas.i18n import language

MINUS = "−"
_DECIMAL = re.compile(r"[+-]?(?P<digits>[0-9]+\.?[0-9]*|\.[0-9]+)([eE][+-]?[0-9]+)?")
_GROUPED_OR_DECIMAL = re.compile(r"[-+−]?[1-9][0-9]{0,2}[.,][0-9]{3}")
_GLYPHS = {
    Fraction(1, 2): "½",
    Fraction(1, 3): "⅓",
    Fraction(2, 3): "⅔",
    Fraction(1, 4): "¼",
    Fraction(3, 4): "¾",
    Fraction(1, 6): "⅙",
    Fraction(5, 6): "⅚",
}
_FRACTION_SPELLINGS = str.maketrans(
    {MINUS: "-", "\N{EN DASH}": "-", "\N{FRACTION SLASH}": "/", ",": "."}
    | {glyph: f" {value}" for value, glyph in _GLYPHS.items()}
)
_FRACTION = re.compile(
    r"(?P<sign>[+-]?)\s*(?:(?:(?P<whole>[0-9]{1,9})\s+)?(?P<part>[0-9]{1,9}/[1-9][0-9]{0,8})"
    r"|(?P<decimal>[0-9]{1,9}(?:\.[0-9]{1,20})?))"
)


def parse_number(text: str) -> float:
    """Read a finite number with a decimal point or comma. Raises ValueError with a message fit to show."""
    match = _DECIMAL.fullmatch(text.strip().replace(MINUS, "-").replace(",", "."))
    if not match:
        raise ValueError(_("Enter a number, such as 250, 0.5 or 1e-4."))
    number = float(match[0])
    rounded_to_zero = number == 0 and match["digits"].strip("0.")
    if math.isinf(number) or rounded_to_zero:
        raise ValueError(_("This number is too large or too small to work with."))
    return number


def parse_fraction(text: str) -> Fraction:
    """Read -1/3, −1⅓, -1 1/3 or -0,5 exactly. Raises ValueError with a message fit to show."""
    spelled = text.translate(_FRACTION_SPELLINGS).strip()
    if match := _FRACTION.fullmatch(spelled):
        part = Fraction(match["part"] or match["decimal"])
        if not match["whole"] or part < 1:
            return (-1 if match["sign"] == "-" else 1) * (int(match["whole"] or 0) + part)
    raise ValueError(_("Enter a number or a fraction, such as -1/3, -1 1/3 or 0.5."))


def refuse_ambiguous(text: str) -> None:
    """8.760 is a year of hours in Dutch, and under nine hours in English."""
    if _GROUPED_OR_DECIMAL.fullmatch(text.strip()):
        message = _(
            "“%(value)s” may have decimals or a thousands separator. "
            "Write it without the separator, or with more or fewer than three decimals."
        )
        raise ValueError(message % {"value": text})


def format_fraction(value: Fraction, *, signed: bool = False) -> str:
    """−13/3 reads −4⅓."""
    whole, part = divmod(abs(value), 1)
    sign = MINUS if value < 0 else "+" if signed and value > 0 else ""
    if not part:
        return f"{sign}{whole}"
    return sign + f"{whole or ''}{_GLYPHS.get(part, f' {part}')}".strip()


def format_probability(value: float, digits: int = 2) -> str:
    """Two digits, as in 4.6e-5, are all that the method is good for."""
    if value in (0, 1):
        return str(int(value))
    if value >= 0.1:
        return _localise(f"{value:.{digits}f}")
    mantissa, exponent = f"{value:.{digits - 1}e}".split("e")
    return _localise(f"{mantissa}e{int(exponent)}")


def format_bound(bound: float, *, upper: bool, digits: int = 2) -> str:
    """Rounded outward: the other way it would no longer be a bound."""
    context = Context(prec=digits, rounding=ROUND_CEILING if upper else ROUND_FLOOR)
    return format_probability(float(context.create_decimal(repr(bound))), digits)


def format_upper_bound(bound: float) -> str:
    return f"≤ {format_bound(bound, upper=True)}"


def format_apart(one: float, other: float) -> tuple[str, str]:
    """Two probabilities, with as many digits as it takes to tell them apart."""
    for digits in range(2, 2 if math.isclose(one, other, rel_tol=1e-12) else 15):
        texts = format_probability(one, digits), format_probability(other, digits)
        if parse_number(texts[0]) != parse_number(texts[1]):
            return texts
    return format_probability(one), format_probability(other)


def format_claim(probability: float, floor: float) -> str:
    """Two digits, unless those would read as less than the floor."""
    rounded = format_probability(probability)
    return format_number(max(floor, float(f"{probability:.2e}"))) if parse_number(rounded) < floor else rounded


def format_share(share: float) -> str:
    """Only none reads as 0%, and only all as 100%."""
    if 0 < abs(share) < 0.001 or 0.999 < share < 1:
        return _localise("> 99.9%" if share > 0.5 else "< 0.1%" if share > 0 else "≈ 0%")
    return _localise(f"{share:.1%}".replace(".0%", "%").replace("-", MINUS))


def format_gap(share: float) -> str:
    """Two digits, rounded up: it is a bound."""
    percent = Context(prec=2, rounding=ROUND_CEILING).create_decimal(repr(max(100 * share, 0.0001)))
    return _localise(f"{percent.normalize():f}%")


def format_ratio(value: float) -> str:
    """Three digits."""
    return "∞" if math.isinf(value) else format_number(float(f"{value:.3g}"))


def format_amount(value: float, unit: str = "") -> str:
    """Three digits, or all whole units. A narrow space sets thousands apart, which no language misreads."""
    if 100 <= value < 1e15:
        text = f"{value:,.0f}".replace(",", "\N{NARROW NO-BREAK SPACE}")
    else:
        text = format_number(float(f"{value:.3g}"))
    return f"{text}\N{NO-BREAK SPACE}{unit}" if unit else text


def format_chance(value: float) -> str:
    """A probability or frequency, with three digits."""
    return format_amount(value) if value >= 1 else format_probability(float(f"{value:.3g}"), 3)


def format_number(value: float) -> str:
    """Every digit, for a figure that a user entered."""
    exact = Decimal(repr(value)).normalize()
    return _localise(f"{exact:e}" if value and not 0.01 <= abs(value) < 1e9 else f"{exact:f}")


def _localise(text: str) -> str:
    return text.replace(".", ",") if language() == "nl" else text
