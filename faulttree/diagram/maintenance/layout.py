"""The column and height of each card, and what the arrows join. Supply flows from right to left, to the KPI."""

import math
from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace

from faulttree.diagram.maintenance.cards import Card, Mention
from faulttree.diagram.maintenance.figures import Figures
from faulttree.diagram.maintenance.sections import Block, sections_of
from faulttree.studies.maintenance.parts import Amount, Component, Kpi
from topaas.notation import format_number

MARGIN = 14
_GAP, _BLOCK_GAP, _SECTION_GAP, _PORT, _APART = 12, 20, 44, 17, 4


@dataclass(frozen=True)
class Spot:
    card: Card
    level: int
    top: float

    @property
    def middle(self) -> float:
        return self.top + self.card.height / 2

    @property
    def bottom(self) -> float:
        return self.top + self.card.height


@dataclass(frozen=True)
class End:
    """Where a line meets a card."""

    spot: Spot
    y: float
    amount: str = ""


@dataclass
class Wire:
    """One variable to several consumers, or several variables to one. It runs to the right of the consumers."""

    variables: list[End] = field(default_factory=list)
    consumers: list[End] = field(default_factory=list)
    closes_loop: bool = False


class Layout:
    """No card lies across a multiple of `page`, unless it is taller than that."""

    def __init__(self, figures: Figures, units: Mapping[str, str], levels: int, page: float = math.inf) -> None:
        self._figures, self._units, self._page = figures, units, page
        self.spots: list[Spot] = []
        self.supplies: list[tuple[Spot, list[End]]] = []
        """Each variable with its providers."""
        self.wires: list[Wire] = []
        self._loop_wires: dict[tuple[str, int], Wire] = {}
        bottom = float(MARGIN - _SECTION_GAP)
        for section in sections_of(figures.scope, levels):
            _head, bottom = self._block(section, bottom + _SECTION_GAP, {})
        self.wires += self._loop_wires.values()
        _keep_apart(self.wires)
        self.height = bottom + MARGIN

    def _block(self, block: Block, y: float, above: Mapping[str, Spot]) -> tuple[Spot, float]:
        """Gives its first card, and the bottom of all that hangs on it. `above` has the variables that it supplies."""
        first = len(self.spots)
        providers: list[End] = []
        if block.variable:
            head = self._place(self._figures.variable(block.variable, self._units[block.variable]), block.level, y)
            self.supplies.append((head, providers))
            above, y = {**above, block.variable: head}, head.bottom + _BLOCK_GAP
        users = Counter(one.name for member in block.members for one in member.requires)
        shared = {name: Wire() for name in block.children if users[name] > 1}
        beside = y
        for member in block.members:
            own = [one for one in member.requires if one.name in block.children and one.name not in shared]
            spot = self._member(member, block, max(y, beside) if own else y, shared, above)
            y = spot.bottom + _GAP
            if isinstance(member, Component):
                amount = next(one.amount for one in member.provides if one.name == block.variable)
                providers.append(End(spot, spot.middle, format_number(amount)))
            if own:
                beside = self._own_variables(own, block, spot, above)
        for name, wire in shared.items():
            child, bottom = self._block(block.children[name], max(beside, wire.consumers[0].spot.top), above)
            wire.variables.append(End(child, child.top + _PORT))
            self.wires.append(wire)
            beside = bottom + _BLOCK_GAP
        return self.spots[first], max(y - _GAP, beside - _BLOCK_GAP)

    def _member(
        self, member: Component | Kpi, block: Block, y: float, shared: Mapping[str, Wire], above: Mapping[str, Spot]
    ) -> Spot:
        loops = self._figures.loops
        wired = [one for one in member.requires if one.name in shared or one.name in above]
        mentions = [
            Mention(one.name, self._amount(one), one.name in loops and loops[one.name] == loops.get(block.variable))
            for one in member.requires
            if one.name not in block.children and one.name not in above
        ]
        # The first port is for the variables that only this member requires.
        first = 1 + (len(wired) + len(mentions) < len(member.requires))
        card = replace(self._figures.member(member), mentions=mentions, least_height=(first + len(wired)) * _PORT - 8)
        spot = self._place(card, block.level, y)
        for port, one in enumerate(wired, first):
            wire = shared.get(one.name) or self._loop_wire(above[one.name], block.level)
            wire.consumers.append(End(spot, spot.top + port * _PORT, format_number(one.amount)))
        return spot

    def _own_variables(self, own: list[Amount], block: Block, consumer: Spot, above: Mapping[str, Spot]) -> float:
        wire, y = Wire(consumers=[End(consumer, consumer.top + _PORT)]), consumer.top
        for one in own:
            child, bottom = self._block(block.children[one.name], y, above)
            wire.variables.append(End(child, child.top + _PORT, format_number(one.amount)))
            y = bottom + _BLOCK_GAP
        self.wires.append(wire)
        return y

    def _loop_wire(self, variable: Spot, level: int) -> Wire:
        fresh = Wire([End(variable, variable.top + _PORT)], closes_loop=True)
        return self._loop_wires.setdefault((variable.card.name, level), fresh)

    def _amount(self, required: Amount) -> str:
        return f"{format_number(required.amount)} {self._units[required.name]}".strip()

    def _place(self, card: Card, level: int, y: float) -> Spot:
        on_page = y % self._page
        if on_page > MARGIN and on_page + card.height + MARGIN > self._page:
            y += self._page - on_page + MARGIN
        elif on_page < MARGIN:
            y += MARGIN - on_page
        self.spots.append(Spot(card, level, y))
        return self.spots[-1]


def _keep_apart(wires: Sequence[Wire]) -> None:
    """A line from a variable moves down if it is level with another wire's arrow: the two would read as one."""
    arrows = {(end.spot.level, round(end.y)): wire for wire in wires for end in wire.consumers}
    for wire in wires:
        for index, end in enumerate(() if wire.closes_loop else wire.variables):
            near = (arrows.get((end.spot.level - 1, round(end.y) + step), wire) for step in range(-_APART, _APART + 1))
            if any(other is not wire for other in near):
                wire.variables[index] = replace(end, y=end.y + _PORT / 2)
