"""Causes on the left, the central event in the middle, consequences on the right."""

from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import cached_property
from typing import Any, cast

from faulttree.diagram.base import Diagram, Medium
from faulttree.diagram.bowtie import cards
from faulttree.diagram.bowtie.cards import Card
from faulttree.diagram.bowtie.wings import Line, Wing
from faulttree.diagram.shapes import Font, Group, Path, Picture, Shape, Words, circle, line, rectangle
from faulttree.diagram.tree import symbols
from faulttree.diagram.tree.facts import Facts
from faulttree.studies.bowtie.document import Bowtie
from faulttree.studies.bowtie.parts import identity_of
from topaas.i18n import gettext as _
from topaas.notation import format_amount, format_number, format_probability
from topaas.pdf.styles import RED, WHITE

_MARGIN = 14
_PAGE_WIDTH, _PAGE_HEIGHT = 900, 950
"""The largest picture that can be read on A4."""

_Sheet = tuple[Sequence[Line], Sequence[Line]]


class BowtieDiagram(Diagram):
    def __post_init__(self) -> None:
        self.bowtie, self._facts = cast(Bowtie, self.tree.source), Facts(self.tree, self.result, self.address)
        self._own: Mapping[str, Any] = (self.result or {}).get("bowtie") or {}
        after = {name: format_probability(p) for name, p in self._own.get("causes", {}).items()}
        causes = [Line(one.name, one.barriers[::-1], after.get(one.name, "")) for one in self.bowtie.causes]
        consequences = [Line(one.name, one.barriers) for one in self.bowtie.consequences]
        self._sheets: list[_Sheet] = [(causes, consequences)]
        if self.for_print and ((whole := self.picture(1, Medium())).width > _PAGE_WIDTH or whole.height > _PAGE_HEIGHT):
            self._sheets = [(some, ()) for some in self._pages(causes)]
            self._sheets += [((), some) for some in self._pages(consequences)]
        self.numbers = range(1, len(self._sheets) + 1)

    def picture(self, number: int, medium: Medium) -> Picture:
        left, right = (
            Wing(lines, side, self._cards, self.bowtie.escalations_on, interactive=medium.interactive)
            for lines, side in zip(self._sheets[number - 1], (-1, 1), strict=True)
        )
        central = self._cards[self.bowtie.central_event]
        shapes = [*left.shapes(), *right.shapes(), central.group(central.knot(), 0, 0, interactive=medium.interactive)]
        above, below = max(left.above, right.above, cards.RADIUS), max(left.below, right.below, cards.RADIUS)
        whole = Group(shapes, left.width + _MARGIN, above + _MARGIN)
        return Picture(left.width + right.width + 2 * _MARGIN, above + below + 2 * _MARGIN, [whole])

    def title(self, number: int) -> str:
        if len(self._sheets) == 1:
            return _("Bowtie")
        side = _("Causes") if self._sheets[number - 1][0] else _("Consequences")
        return _("Sheet %(number)s: %(name)s") % {"number": number, "name": side}

    def index(self) -> list[tuple[str, str, list[int]]]:
        return [(name, card.description, [1]) for name, card in self._cards.items()]

    def remarks(self) -> list[str]:
        if not self.result:
            return [_("The lines, tasks and central event show a probability only in the diagram of a run.")]
        return [_("A barrier shows the probability that it fails. A line shows its cause after the barriers.")]

    def legend_entries(self) -> list[tuple[Picture, str]]:
        def swatch(role: str) -> list[Shape]:
            return [Path(rectangle(-22, -12, 44, 24), cards.FILLS[role])]

        entries: list[tuple[list[Shape], str]] = [
            (swatch("cause"), _("Cause, on the left")),
            ([Path(circle(0, 0, 15), WHITE, RED, 3)], _("Central event")),
            (swatch("consequence"), _("Consequence, on the right")),
            ([line((-22, 0), (22, 0)), cards.bar()], _("Barrier")),
            ([*swatch("escalation"), Words(0, 4, "×", cards.FIGURE)], _("Escalation factor, drawn once on each side")),
            (symbols.software_tag(0, 0), _("Software")),
            (symbols.repeat_tag(0, 0, 2), _("One and the same event, used this many times")),
            ([Words(0, 7, "!", Font(20, RED, bold=True))], _("The figure is missing, or the software counts as 1")),
        ]
        return [(Picture(60, 44, [Group(shapes, 30, 22)]), meaning) for shapes, meaning in entries]

    def _pages(self, lines: Sequence[Line]) -> list[list[Line]]:
        pages: list[list[Line]] = []
        for one in lines:
            if pages and Wing([*pages[-1], one], 1, self._cards, self.bowtie.escalations_on).height <= _PAGE_HEIGHT:
                pages[-1].append(one)
            else:
                pages.append([one])
        return pages

    @cached_property
    def _cards(self) -> dict[str, Card]:
        bowtie, central = self.bowtie, self.bowtie.central_event
        places = [*(cause.name for cause in bowtie.causes), *(name for one in bowtie.lines for name in one.barriers)]
        uses = Counter(identity_of(bowtie.leaves[name]) for name in places)
        found = [Card(central, "cause", figure=self._facts.about(central).figure)]
        found += (replace(self._leaf(name), uses=uses[identity_of(leaf)]) for name, leaf in bowtie.leaves.items())
        for one in bowtie.consequences:
            damage = "" if one.damage is None else _("Damage %(amount)s") % {"amount": format_amount(one.damage)}
            found.append(Card(one.name, "consequence", one.description, self._facts.about(one.name).figure, damage))
        found += (
            Card(one.name, "escalation", one.description, f"× {format_number(one.factor)}")
            for one in bowtie.escalations
        )
        return {card.name: card for card in found}

    def _leaf(self, name: str) -> Card:
        # A component under a second name is a gate over its one event.
        is_alias = self.bowtie.leaves[name].component is not None and name in self.tree.model.inputs
        fact = self._facts.about(self.tree.model.inputs[name][0] if is_alias else name)
        failure = self.bowtie.wiring.failure_of.get(name)
        detail = ""
        if failure not in (None, name):
            escalated = self._facts.about(str(failure)).figure
            detail = _("escalated: %(p)s") % {"p": escalated} if escalated else _("escalated")
        role = "barrier" if failure else "cause"
        description = self._facts.description(name)
        return Card(name, role, description, fact.figure, detail, fact.alarming, fact.software, link=fact.link)
