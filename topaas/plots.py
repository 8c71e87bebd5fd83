"""Plots in the house style, as the bytes of a file."""

import threading
from collections.abc import Callable
from io import BytesIO
from textwrap import fill
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from matplotlib.figure import Figure

Drawing = Callable[["Figure"], None]

MEDIA_TYPES = {"svg": "image/svg+xml", "png": "image/png"}
INK, MUTED, LINE, BLUE, AMBER = "#17212b", "#55616e", "#d5dbe1", "#14569c", "#9a5b00"
WIDTH = 3.8
"""In inches. At 96 pixels each that is about a telephone's width, where the letters then have their true size."""
_STYLE: dict[Any, Any] = {
    "font.family": "DejaVu Sans",
    "font.size": 9,
    "text.parse_math": False,  # a user's $…$ is no formula
    "text.color": INK,
    "figure.titlesize": 10,
    "figure.titleweight": "bold",
    "axes.edgecolor": MUTED,
    "axes.labelcolor": INK,
    "axes.spines.top": False,
    "axes.spines.right": False,
    "axes.axisbelow": True,
    "axes.formatter.useoffset": False,
    "grid.color": LINE,
    "grid.linewidth": 0.5,
    "legend.frameon": False,
    "legend.fontsize": 8.5,
    "svg.fonttype": "path",  # the reader may lack the font
    "svg.hashsalt": "topaas",  # the same plot is the same file
}
_lock = threading.Lock()
"""matplotlib's settings and fonts belong to the whole process."""


def render(draw: Drawing, extension: str, *, height: float, width: float = WIDTH) -> bytes:
    """Let `draw` fill a figure. Gather the data first: plots are drawn one at a time."""
    with _lock:
        import matplotlib  # slow to load
        from matplotlib.figure import Figure

        with matplotlib.rc_context({**matplotlib.rcParamsDefault, **_STYLE}):
            figure, file = Figure(figsize=(width, height), layout="constrained"), BytesIO()
            draw(figure)
            figure.savefig(file, format=extension, dpi=250, metadata={"Date": None} if extension == "svg" else None)
    return file.getvalue()


def label(text: object, width: int, lines: int = 2) -> str:
    """Any text, cut to fit and without the characters that XML forbids."""
    printable = "".join(character if character.isprintable() else " " for character in str(text))
    return fill(printable, width, max_lines=lines, placeholder="…")
