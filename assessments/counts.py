"""Whole numbers of demands and failures, as people type and read them."""

import re
from decimal import Decimal

from topaas.i18n import gettext as _
from topaas.notation import parse_number, refuse_ambiguous

_GROUPED_BY_SPACES = re.compile(r"[0-9]{1,3}(\s[0-9]{3})+")


def without_grouping(text: str) -> str:
    return "".join(text.split()) if _GROUPED_BY_SPACES.fullmatch(text) else text


def parse_count(text: str) -> int:
    """50000, 50 000 or 5e4. Raises ValueError with a message fit to show."""
    text = without_grouping(text.strip())
    try:
        refuse_ambiguous(text)
    except ValueError:
        message = _("“%(value)s” may have decimals or a thousands separator. Write the number with digits only.")
        raise ValueError(message % {"value": text}) from None
    try:
        parse_number(text)
        # Not through the float, which would round a fraction away.
        number = Decimal(text.replace(",", "."))
    except (ValueError, ArithmeticError):
        number = None
    if number is None or number != number.to_integral_value():
        raise ValueError(_("Enter a whole number without points or commas, such as 50000 or 5e4."))
    return int(number)


def format_count(count: int) -> str:
    """Grouped by spaces, which read the same in every language."""
    return f"{count:,}".replace(",", "\xa0") if count > 9999 else str(count)
