"""What each shape and mark of a supply network means."""

from faulttree.diagram.maintenance.cards import IN_LOOP, LOOP, LOOP_SIGN, Role, outline
from faulttree.diagram.maintenance.drawing import arrowhead
from faulttree.diagram.shapes import Font, Group, Path, Picture, Shape, Words, line, rectangle
from faulttree.diagram.tree import symbols
from topaas.i18n import gettext as _
from topaas.pdf.styles import INK, PALE_YELLOW, RED


def legend_entries() -> list[tuple[Picture, str]]:
    strip: list[Shape] = [Path(rectangle(-24, -8, 48, 16), PALE_YELLOW, None), Words(0, 4, "← 5 · A", Font(10))]
    entries: list[tuple[list[Shape], str]] = [
        (_swatch("kpis"), _("KPI")),
        (_swatch("variables"), _("Variable, over its providers: what this KPI needs of their capacity")),
        (_swatch("components"), _("Component, with its current strategy and own probability of failure")),
        (_arrow("5", Font(10), INK), _("Provides or requires this amount")),
        (strip, _("Requires this amount of a variable that is drawn elsewhere")),
        (_arrow(LOOP_SIGN, IN_LOOP, LOOP), _("Loop: it runs until a component fails")),
        (symbols.software_tag(0, 0), _("Software")),
        (symbols.repeat_tag(0, 0, 2), _("One and the same component, under this many variables")),
        ([Words(0, 7, "!", Font(20, RED, bold=True))], _("The figure is missing, or the software counts as 1")),
    ]
    return [(Picture(60, 56, [Group(shapes, 30, 28)]), meaning) for shapes, meaning in entries]


def _swatch(role: Role) -> list[Shape]:
    return [Group([outline(role, 48, 24)], -24, -12)]


def _arrow(label: str, font: Font, colour: str) -> list[Shape]:
    return [line((-22, 4), (22, 4), stroke=colour), arrowhead(-24, 4, colour), Words(2, 0, label, font)]
