"""Damages, risks and frequencies in words. Unlike a probability, they can be large."""

from topaas.notation import format_number, format_probability


def format_amount(value: float, unit: str = "") -> str:
    """Three digits, or all whole units. Thousands are set apart by a narrow space, which no language misreads."""
    if 100 <= value < 1e15:
        text = f"{value:,.0f}".replace(",", "\N{NARROW NO-BREAK SPACE}")
    else:
        text = format_number(float(f"{value:.3g}"))
    return f"{text}\N{NO-BREAK SPACE}{unit}" if unit else text


def format_chance(value: float) -> str:
    """A probability or frequency, with three digits."""
    return format_amount(value) if value >= 1 else format_probability(float(f"{value:.3g}"), 3)
