"""Tables for a terminal."""

import unicodedata
from collections.abc import Sequence


def aligned(rows: Sequence[Sequence[str]], sides: str) -> list[str]:
    """A line for each row. `sides` has a < or > for each column."""
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    return [
        "  ".join(f"{cell:{side}{width}}" for cell, side, width in zip(row, sides, widths, strict=True)).rstrip()
        for row in rows
    ]


def one_line(text: str) -> str:
    """A user's text without the line breaks and control codes that would upset a terminal."""
    return "".join(letter if letter.isprintable() else "\ufffd" for letter in " ".join(text.split()))


def for_terminal(message: object) -> str:
    """A message that quotes a file. It keeps its lines and spaces, but no code that would steer a terminal."""
    return "".join(
        "\ufffd" if letter != "\n" and unicodedata.category(letter) in ("Cc", "Cf", "Zl", "Zp") else letter
        for letter in str(message).replace("\t", " ")
    )
