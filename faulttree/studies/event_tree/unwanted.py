"""The gate of "any unwanted outcome": exact, and without NOT wherever a failure cannot make things better."""

from faulttree.studies.event_tree.joining import Joined
from faulttree.studies.tree.document import Node
from topaas.i18n import gettext as _

NEVER, ALWAYS = 0, 1
Rank = tuple[int, str, int]
"""Of an event. It rises along every path."""


class Decisions:
    """An ordered decision diagram over the branches' events. What it concludes holds however those depend."""

    def __init__(self, joined: Joined) -> None:
        self._joined = joined
        self._numbers: dict[tuple[Rank, str, int, int], int] = {}
        self._nodes: dict[int, tuple[Rank, str, int, int]] = {}
        self._implied: dict[tuple[int, int], bool] = {}
        self._gates: dict[int, str] = {}
        self._negations: dict[str, str] = {}

    def choice(self, rank: Rank, event: str, without: int, given: int) -> int:
        if without == given:
            return given
        number = self._numbers.setdefault((rank, event, without, given), len(self._numbers) + 2)
        self._nodes[number] = (rank, event, without, given)
        return number

    def gate(self, number: int) -> str:
        """For the last choice that was made, which leads to all others."""
        if number in (NEVER, ALWAYS):
            return self._joined.add_new(Node("always" if number else "never", "house", state=bool(number)))
        for inner in self._nodes:
            self._gates[inner] = self._write(inner)
        return self._gates[number]

    def _write(self, number: int) -> str:
        _rank, event, without, given = self._nodes[number]
        if self._implies(without, given):
            ways = [self._both(event, given), *([self._gates[without]] if without != NEVER else [])]
        elif self._implies(given, without):
            ways = [self._both(self._not(event), without), *([self._gates[given]] if given != NEVER else [])]
        else:
            ways = [self._both(event, given), self._both(self._not(event), without)]
        label = _("An unwanted outcome, from “%(name)s” on") % {"name": event}
        return self._add(Node(f"{event}-or", "or", label, tuple(ways)))

    def _both(self, event: str, then: int) -> str:
        if then == ALWAYS:
            return event
        label = _("“%(name)s”, and then an unwanted outcome") % {"name": event}
        return self._add(Node(f"{event}-and", "and", label, (event, self._gates[then])))

    def _not(self, event: str) -> str:
        if event not in self._negations:
            label = _("“%(name)s” does not occur") % {"name": event}
            self._negations[event] = self._joined.add_new(Node(f"{event}-not", "not", label, (event,)))
        return self._negations[event]

    def _add(self, gate: Node) -> str:
        return gate.inputs[0] if len(set(gate.inputs)) == 1 else self._joined.add_new(gate)

    def _implies(self, one: int, other: int) -> bool:
        if one in (NEVER, other) or other == ALWAYS:
            return True
        if one == ALWAYS or other == NEVER:
            return False
        if (one, other) not in self._implied:
            rank = min(self._nodes[one][0], self._nodes[other][0])
            (low, high), (other_low, other_high) = self._sides(one, rank), self._sides(other, rank)
            self._implied[one, other] = self._implies(low, other_low) and self._implies(high, other_high)
        return self._implied[one, other]

    def _sides(self, number: int, rank: Rank) -> tuple[int, int]:
        own, _event, without, given = self._nodes[number]
        return (without, given) if own == rank else (number, number)
