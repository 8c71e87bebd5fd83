"""Derived figures in print. Rounding goes to the side that does not flatter."""

from decimal import ROUND_CEILING, ROUND_FLOOR, ROUND_HALF_EVEN, Context, Decimal

from topaas.notation import format_number

DOWN, UP, NEAREST = ROUND_FLOOR, ROUND_CEILING, ROUND_HALF_EVEN


def rounded(value: float, rounding: str = NEAREST, digits: int = 6) -> str:
    """Noise in the last digits goes first, or 17495.999999999996 would be rounded down."""
    number = Context(prec=digits, rounding=rounding).create_decimal(f"{value:.13g}")
    return format_number(float(number)) if number.is_finite() else "∞"


def availability_text(unavailability: float, rounding: str = DOWN) -> str:
    """With its nines and three digits more. It reads 1 only if it is 1."""
    down = Context(prec=3, rounding=UP if rounding == DOWN else DOWN).create_decimal(f"{unavailability:.13g}")
    return f"1 − {format_number(float(down))}" if 0 < down < Decimal("1e-10") else format_number(float(1 - down))
