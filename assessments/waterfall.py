"""The waterfall of contributions, laid out for any drawing surface whose y runs down."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from fractions import Fraction

from assessments.method import Result, Scheme
from assessments.method.contributions import contributing_lines, own_score
from topaas.i18n import gettext as _
from topaas.notation import format_fraction

_AXIS_WIDTH, _TOP, _LABEL_HEIGHT = 24, 8, 20
_THINNEST_BAR = 1.5
_LETTER_SIZE, _LETTER_WIDTH = 10, 5.6


@dataclass(frozen=True)
class Bar:
    label: str
    title: str
    kind: str
    x: float
    y: float
    width: float
    height: float

    @property
    def middle(self) -> float:
        return round(self.x + self.width / 2, 1)


@dataclass(frozen=True)
class Waterfall:
    width: int
    height: int
    bars: list[Bar]
    gridlines: list[tuple[str, float]]
    turned: bool
    """The labels are too wide for their bars, so a surface that can should stand them upright."""
    label_size: float
    label_top: float
    axis_width: int = _AXIS_WIDTH


def waterfall(
    scheme: Scheme, result: Result, width: int = 300, height: int = 140, *, may_turn: bool = True
) -> Waterfall:
    spans, level = [], Fraction(0)
    for label, title, value in _steps(scheme, result):
        kind = "better" if value < 0 else "worse" if value > 0 else "neutral"
        spans.append((label, title, kind, level, level := level + value))
    spans.append(("n", _("Sum"), "total", Fraction(0), level))

    highest = max(0, *(math.ceil(end) for *_rest, end in spans))
    lowest = min(-1, *(math.floor(end) for *_rest, end in spans))
    column = (width - _AXIS_WIDTH) / len(spans)
    longest = _LETTER_WIDTH * max(len(label) for label, *_rest in spans)
    turned = may_turn and longest > column - 1
    label_top = height - _LABEL_HEIGHT
    unit = (label_top - _TOP) / (highest - lowest)
    if turned:
        height = max(height, math.ceil(label_top + longest) + 8)

    def y_of(value: Fraction | int) -> float:
        return round(_TOP + float(highest - value) * unit, 1)

    bars = [
        Bar(
            label=label,
            title=f"{title}: {format_fraction(end - start, signed=True)}",
            kind=kind,
            x=round(_AXIS_WIDTH + (index + 0.12) * column, 1),
            y=y_of(max(start, end)),
            width=round(0.76 * column, 1),
            height=round(max(float(abs(end - start)) * unit, _THINNEST_BAR), 1),
        )
        for index, (label, title, kind, start, end) in enumerate(spans)
    ]
    every = math.ceil(14 / unit)
    gridlines = [(format_fraction(Fraction(n)), y_of(n)) for n in range(lowest, highest + 1) if n % every == 0]
    return Waterfall(width, height, bars, gridlines, turned, round(min(_LETTER_SIZE, column), 1), label_top + 5)


def _steps(scheme: Scheme, result: Result) -> Iterator[tuple[str, str, Fraction]]:
    """A matrix follows its column factor. At the end, the bars before it would sink to a sum that never holds."""
    options, name = result.options, _("Matrix")
    lines = contributing_lines(scheme, options)
    for factor in scheme.factors:
        yield str(factor.number), str(factor.title), own_score(scheme, options, factor.number)
        for line in lines:
            if line.column_factor == factor.number:
                yield f"{line.row_factor}×{line.column_factor}", f"{name} {line.label}", line.contribution
