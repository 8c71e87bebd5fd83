"""Cut a graph without cycles into trees that each fit a sheet."""

import math
from collections import Counter
from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import NamedTuple


@dataclass(frozen=True)
class SheetSize:
    columns: int
    levels: int


class Part(NamedTuple):
    """A node or, if it has more inputs than a sheet has columns, those from `first` to `last`, counted from 1."""

    name: str
    first: int = 0
    last: int = 0


@dataclass
class Spot:
    """One place where a part is drawn."""

    part: Part
    level: int
    continued_on: int | None = None
    children: list[int] = field(default_factory=list)


class Sheets:
    """Numbered from 1: those under the first top, from the top down, and then those under each next top."""

    def __init__(self, inputs: Mapping[str, Sequence[str]], tops: Sequence[str], size: SheetSize) -> None:
        """In `inputs`, a node comes after all that it uses."""
        self.size = size
        self.uses = Counter(name for names in inputs.values() for name in names)
        self._inputs: dict[Part, list[Part]] = {}
        self._extent: dict[Part, tuple[int, int]] = {}
        self._cut: set[Part] = set()
        for name, names in inputs.items():
            self._fit(Part(name), self._bundled(name, names))
            if self.uses[name] > 1:
                self._cut.add(Part(name))
        self.roots: list[Part] = []
        self.numbers: dict[Part, int] = {}
        self.used_on: dict[int, list[int]] = {}
        for top in tops:
            self._number_from(Part(top))

    def spots(self, number: int, collapsed: Collection[str] = ()) -> list[Spot]:
        """The root first, and every parent before its children."""
        spots = [Spot(self.roots[number - 1], 0)]
        for spot in spots:
            if spot.level and spot.part in self._cut:
                spot.continued_on = self.numbers.get(spot.part)
            elif spot.part.first or spot.part.name not in collapsed:
                for part in self._inputs.get(spot.part, ()):
                    spot.children.append(len(spots))
                    spots.append(Spot(part, spot.level + 1))
        return spots

    @cached_property
    def homes(self) -> dict[str, list[int]]:
        """For each node, the sheets that show it in full."""
        found: dict[str, list[int]] = {}
        for number in range(1, len(self.roots) + 1):
            whole = (spot.part for spot in self.spots(number) if not spot.continued_on and not spot.part.first)
            for part in dict.fromkeys(whole):
                found.setdefault(part.name, []).append(number)
        return found

    def find(self, name: str, near: int) -> int:
        """The sheet `near` if it shows the node, or if no sheet does."""
        near = near if 1 <= near <= len(self.roots) else 1
        homes = self.homes.get(name, [near]) if name else [near]
        return near if near in homes or self.roots[near - 1].name == name else homes[0]

    def _bundled(self, name: str, names: Sequence[str]) -> list[Part]:
        columns = self.size.columns
        row = [(Part(one), position, position) for position, one in enumerate(names, 1)]
        while len(row) > columns:
            count = min(math.ceil((len(row) - columns) / (columns - 1)), math.ceil(len(row) / columns))
            kept = max(columns - count, 0)
            row, rest = row[:kept], row[kept:]
            for index in range(count):
                members = rest[index * len(rest) // count : (index + 1) * len(rest) // count]
                bundle = Part(name, members[0][1], members[-1][2])
                if len(members) > 1:
                    self._fit(bundle, [part for part, _first, _last in members])
                    self._cut.add(bundle)
                row.append((bundle, bundle.first, bundle.last) if len(members) > 1 else members[0])
        return [part for part, _first, _last in row]

    def _fit(self, part: Part, inputs: list[Part]) -> None:
        """Cutting off the widest inputs first leaves the fewest sheets."""
        self._inputs[part] = inputs
        self._cut.update(one for one in inputs if self._extent_of(one)[1] >= self.size.levels)
        width = sum(self._extent_of(one)[0] for one in inputs)
        for one in sorted(inputs, key=self._extent_of, reverse=True):
            if width <= self.size.columns:
                break
            width -= self._extent_of(one)[0] - 1
            self._cut.add(one)
        self._extent[part] = width, 1 + max(self._extent_of(one)[1] for one in inputs)

    def _extent_of(self, part: Part) -> tuple[int, int]:
        return (1, 1) if part in self._cut else self._extent.get(part, (1, 1))

    def _number_from(self, top: Part) -> None:
        number = self._add(top)
        while number <= len(self.roots):
            for part in dict.fromkeys(self._transfers(number)):
                self.used_on[self.numbers.get(part) or self._add(part)].append(number)
            number += 1

    def _add(self, root: Part) -> int:
        self.roots.append(root)
        number = self.numbers[root] = len(self.roots)
        self.used_on[number] = []
        return number

    def _transfers(self, number: int) -> Iterator[Part]:
        return (spot.part for spot in self.spots(number)[1:] if spot.part in self._cut)
