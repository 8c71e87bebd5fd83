"""Failure frequency, downtime and reliability over time."""

from collections.abc import Iterator, Sequence

from django.utils.translation import gettext as _

from faulttree.reports.over_time import OverTime
from faulttree.reports.repair_words import six_digits
from topaas.pdf.content import Block, Column, Drawing, Heading, Label, Number, Outline, Shape, Table, Text, facts
from topaas.pdf.styles import HINT
from topaas.plots import BLUE, LINE

_LEFT, _TOP, _WIDTH, _HEIGHT = 60, 22, 400, 120


def over_time_blocks(part: OverTime) -> Iterator[Block]:
    if part.figures or part.notes:
        yield Heading(part.heading)
    if part.figures:
        yield facts(*part.figures)
    yield from (Text(note, HINT) for note in part.notes)
    if part.curve:
        yield _plot(part.curve["times"], *part.axis)
        columns = [Column(161, title, "right") for title in (_("Hours"), "R(t)", "1 − R(t)")]
        yield Table(columns, [[[Number(cell)] for cell in row] for row in part.rows])


def _plot(times: Sequence[float], label: str, values: Sequence[float]) -> Drawing:
    highest, bottom = max(values) or 1.0, _TOP + _HEIGHT
    shapes: list[Shape] = [
        Label(_LEFT, 12, label, HINT),
        Label(_LEFT + _WIDTH / 2, bottom + 24, _("Hours"), HINT, "centre"),
    ]
    for share in (0, 0.5, 1):
        x, y = _LEFT + share * _WIDTH, bottom - share * _HEIGHT
        shapes += (
            Outline(_LEFT, y, [(0, 0), (_WIDTH, 0)], None, LINE, 0.5, False),
            Outline(x, _TOP, [(0, 0), (0, _HEIGHT)], None, LINE, 0.5, False),
            Label(_LEFT - 5, y + 3, six_digits(share * highest), HINT, "right"),
            Label(x, bottom + 12, six_digits(share * times[-1]), HINT, "centre"),
        )
    steps = [(_WIDTH * time / times[-1], -_HEIGHT * value / highest) for time, value in zip(times, values, strict=True)]
    return Drawing(bottom + 32, [*shapes, Outline(_LEFT, bottom, steps, None, BLUE, 1.2, False)])
