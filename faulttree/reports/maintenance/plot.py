"""The cost–probability front as a picture, in which a point links to its plan."""

import math
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import accumulate

from django.utils.translation import gettext as _

from faulttree.diagram.shapes import Font, Group, Path, Picture, Shape, Words, circle, line, rectangle
from faulttree.reports.maintenance.axis import Axis
from faulttree.reports.maintenance.links import CURRENT, Links
from faulttree.reports.maintenance.words import answer_title, chance, cost_title, euros
from faulttree.studies.maintenance.front import Plan
from faulttree.studies.maintenance.results import KpiResult
from faulttree.studies.reliability.rounding import rounded
from topaas.notation import format_amount
from topaas.pdf.styles import GREEN, RED
from topaas.plots import AMBER, BLUE, INK, LINE, MUTED

# About a telephone's width, where the letters then have their true size.
_WIDTH, _LEFT, _RIGHT, _TOP, _BOTTOM = 400, 64, 376, 26, 266
_LEGEND, _LEADING = _BOTTOM + 54, 19
_SMALL, _TEXT = Font(10, MUTED), Font(11)
_CLOSEST, _FARTHEST_CLICK = 6, 14
# Wide and pale, so that it still shows where the front lies on it.
_BOUND, _BOUND_THICKNESS = "#e6b85c", 3.6

_Point = tuple[float, float]
_DOT = Path(circle(0, 0, 2.6), BLUE, None)
_TODAY = Path(((0, -7), (7, 0), (0, 7), (-7, 0)), AMBER, None)
_ANSWERS = {
    "budget": Path(((-7, -5), (7, -5), (0, 8)), None, GREEN, 1.8),
    "max_probability": Path(rectangle(-5.5, -5.5, 11, 11), None, INK, 1.5),
}
_CHOSEN = Path(circle(0, 0, 10), None, RED, 2)


@dataclass(frozen=True)
class _Mark:
    plan: Plan
    shape: Path
    name: str
    link: str


class FrontPlot:
    def __init__(self, result: KpiResult, links: Links, chosen: Plan | None = None) -> None:
        self._result, self._front = result, result.front
        plans = [*result.front.plans, result.current]
        self._across = Axis.around([plan.cost for plan in plans])
        self._up = Axis.around([plan.probability for plan in plans])
        self._named = [_Mark(result.current, _TODAY, _("Today's plan"), links.plan(CURRENT))]
        self._named += (
            _Mark(one.plan, _ANSWERS[one.question], answer_title(one), links.answer(one)) for one in result.answers
        )
        self._chosen = [_Mark(chosen, _CHOSEN, _("This plan"), "")] if chosen else []
        self._dots = list(self._spaced_dots(links))

    @property
    def crowded(self) -> bool:
        """Whether some plans have no point of their own."""
        shown, current = {mark.plan for mark in (*self._dots, *self._named)}, self._result.current
        return any(plan not in shown and plan.choices != current.choices for plan in self._front.plans)

    def picture(self, *, clickable: bool) -> Picture:
        legend: list[tuple[Path, str]] = [(_DOT, _("Plans on the front"))]
        lines = [line(*self._stairs((one.cost, one.probability) for one in self._front.plans), stroke=BLUE)]
        if not self._front.complete:
            lines.insert(0, line(*self._stairs(self._bound()), stroke=_BOUND, thickness=_BOUND_THICKNESS))
            legend.append(
                (line((-8, 0), (8, 0), stroke=_BOUND, thickness=_BOUND_THICKNESS), _("Bound: no plan lies below it"))
            )
        legend += ((mark.shape, mark.name) for mark in (*self._named, *self._chosen))
        marks = [*self._dots, *self._named]
        shapes: list[Shape] = [*self._axes(), *lines]
        shapes += (Group([mark.shape], *self._place(mark.plan)) for mark in (*marks, *self._chosen))
        shapes += self._targets(marks) if clickable else ()
        shapes += (
            Group([shape, Words(16, 4, name, _TEXT, "left")], _LEFT, _LEGEND + row * _LEADING)
            for row, (shape, name) in enumerate(legend)
        )
        return Picture(_WIDTH, _LEGEND + len(legend) * _LEADING, shapes)

    def _at(self, cost: float, probability: float) -> _Point:
        x, y = self._across.share(cost), self._up.share(probability)
        return _LEFT + x * (_RIGHT - _LEFT), _BOTTOM - y * (_BOTTOM - _TOP)

    def _place(self, plan: Plan) -> _Point:
        return self._at(plan.cost, plan.probability)

    def _spaced_dots(self, links: Links) -> Iterator[_Mark]:
        """Points on top of each other cannot be clicked, and a thousand would make the page heavy."""
        named, last = [self._place(mark.plan) for mark in self._named], (-math.inf, 0.0)
        for number, plan in enumerate(self._front.plans, 1):
            here = self._place(plan)
            if all(math.dist(here, other) >= _CLOSEST for other in (*named, last)):
                last = here
                yield _Mark(plan, _DOT, _("Plan %(number)s") % {"number": number}, links.plan(number))

    def _targets(self, marks: Sequence[_Mark]) -> Iterator[Group]:
        """Unseen, and as large as the neighbours allow. A keyboard takes the table of plans instead."""
        places = [self._place(mark.plan) for mark in marks]
        for mark, here in zip(marks, places, strict=True):
            nearest = min((math.dist(here, other) for other in places if other != here), default=math.inf)
            reach = min(max(nearest, _CLOSEST) / 2, _FARTHEST_CLICK)
            title = f"{mark.name}: {euros(mark.plan.cost)}; {chance(mark.plan.probability)}"
            area = Path(circle(0, 0, reach), None, None)
            yield Group([area], *here, title=title, link=mark.link, attributes={"tabindex": "-1"})

    def _bound(self) -> list[_Point]:
        """No plan is cheaper than the first or fails less than the last, so the bound need not go beyond those."""
        first, last = self._front.plans[0], self._front.plans[-1]
        within = sorted(
            (max(cost, first.cost), min(max(probability, last.probability), self._up.high))
            for cost, probability in self._front.bounds
            if cost <= self._across.high
        ) or [(first.cost, last.probability)]
        return list(zip((cost for cost, _p in within), accumulate((p for _cost, p in within), min), strict=True))

    def _stairs(self, corners: Iterable[_Point]) -> list[_Point]:
        """A budget between two plans buys only the cheaper one, so a slanting line would flatter."""
        steps: list[_Point] = []
        for corner in corners:
            x, y = (round(2 * value) / 2 for value in self._at(*corner))
            steps += [(x, steps[-1][1]), (x, y)] if steps else [(x, y)]
        return list(dict.fromkeys([*steps, (_RIGHT, steps[-1][1])]))

    def _axes(self) -> Iterator[Shape]:
        for cost in self._across.ticks(4):
            x, _y = self._at(cost, self._up.low)
            yield line((x, _TOP), (x, _BOTTOM), stroke=LINE, thickness=0.6)
            yield Words(x, _BOTTOM + 14, format_amount(cost) if cost >= 1e4 else rounded(cost), _SMALL)
        for probability in self._up.ticks(6):
            _x, y = self._at(self._across.low, probability)
            yield line((_LEFT, y), (_RIGHT, y), stroke=LINE, thickness=0.6)
            yield Words(_LEFT - 5, y + 3.5, rounded(probability), _SMALL, "right")
        yield line((_LEFT, _TOP), (_LEFT, _BOTTOM), (_RIGHT, _BOTTOM), stroke=MUTED, thickness=0.8)
        yield Words(2, 13, _axis_title(_("Probability of failure per day"), self._up), _TEXT, "left")
        across = _axis_title(f"{cost_title(self._result)}, €", self._across)
        yield Words((_LEFT + _RIGHT) / 2, _BOTTOM + 31, across, _TEXT)


def _axis_title(title: str, axis: Axis) -> str:
    return _("%(title)s (logarithmic)") % {"title": title} if axis.logarithmic else title
