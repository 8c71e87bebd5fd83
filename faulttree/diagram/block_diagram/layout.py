"""Cut a block diagram into sheets. A group that does not fit stands as one box, and has a sheet of its own."""

from bisect import bisect_left
from collections.abc import Callable, Iterator, Sequence
from functools import cached_property

from faulttree.diagram.block_diagram import wiring
from faulttree.diagram.block_diagram.wiring import Size, Wiring
from faulttree.diagram.sheets import Part
from faulttree.studies.block_diagram.document import BlockDiagram

PADDING, HEADER = 12, 40
"""Of the frame round a group."""
_SIZEABLE = 0.15
"""The share of a sheet from which a group is worth a sheet of its own."""
_MOST_ON_A_SHEET = 250
_UNITS_DRAWN = 3
_ROOM_AROUND = 130
"""Left beside a long series, for the groups that it stands in."""


def framed(inner: Size) -> Size:
    return Size(inner.width + 2 * PADDING, inner.height + HEADER + PADDING, inner.axis + HEADER)


class Layout:
    def __init__(self, diagram: BlockDiagram, box_size: Callable[[Part], Size], width: float, height: float) -> None:
        """`box_size` is that of a block, or of a group that is not drawn out."""
        self.diagram, self._box_size, self._width, self._height = diagram, box_size, width, height
        self.members: dict[Part, list[Part]] = {}
        self.cut: set[Part] = set()
        self._sizes: dict[Part, Size] = {}
        for group in diagram.groups_bottom_up:
            names = group.inputs * min(group.units or 1, _UNITS_DRAWN)
            self._fit(Part(group.name), list(map(Part, names)))
        self.roots = [Part(diagram.system)]
        self.numbers = {self.roots[0]: 1}
        self.used_on: dict[int, list[int]] = {1: []}
        for number, root in enumerate(self.roots, 1):
            for part in dict.fromkeys(part for part in self.shown(root) if part in self.cut and part != root):
                if part not in self.numbers:
                    self.roots.append(part)
                    self.numbers[part] = len(self.roots)
                self.used_on.setdefault(self.numbers[part], []).append(number)

    def shown(self, root: Part) -> Iterator[Part]:
        """All that stands on the sheet of this root."""
        yield root
        for part in self.members.get(root, ()):
            yield from [part] if part in self.cut else self.shown(part)

    @cached_property
    def homes(self) -> dict[str, list[int]]:
        """For each block and group, the sheets that show it in full."""
        found: dict[str, list[int]] = {}
        for number, root in enumerate(self.roots, 1):
            for part in dict.fromkeys(self.shown(root)):
                if not part.first and (part == root or part not in self.cut):
                    found.setdefault(part.name, []).append(number)
        return found

    def wire(self, name: str, sizes: Sequence[Size]) -> Wiring:
        group = self.diagram.groups[name]
        match group.kind:
            case "parallel" | "m_of_n":
                return wiring.parallel(sizes, f"{group.m}/{len(group.inputs)}" if group.m else "")
            case "standby":
                return wiring.standby(sizes)
            case "bridge":
                return wiring.bridge(sizes)
            case "network":
                return wiring.network(sizes, self.diagram.links_of(group))
        return wiring.series(sizes, self._width - 2 * PADDING - _ROOM_AROUND * (name != self.diagram.system))

    def _size(self, part: Part) -> Size:
        return self._box_size(part) if part in self.cut or part not in self._sizes else self._sizes[part]

    def _measure(self, name: str, members: Sequence[Part]) -> Size:
        return framed(self.wire(name, list(map(self._size, members))).size)

    def _fits(self, name: str, members: Sequence[Part]) -> bool:
        if len(members) > _MOST_ON_A_SHEET:
            return False
        size = self._measure(name, members)
        return size.width <= self._width and size.height <= self._height

    def _share(self, part: Part) -> float:
        size = self._size(part)
        return size.width * size.height / (self._width * self._height)

    def _fit(self, part: Part, members: list[Part]) -> None:
        divisible = self.diagram.groups[part.name].kind not in ("bridge", "network", "standby")
        groups = [one for one in members if one in self._sizes]
        if divisible:
            self.cut.update(one for one in groups if not self._fits(part.name, [one]))
        for one in sorted(groups, key=self._share, reverse=True):
            if self._fits(part.name, members) or (self._share(one) < _SIZEABLE and divisible):
                break
            if divisible or self._share(one) > _SIZEABLE / 2:
                self.cut.add(one)
        spans = [(one, position, position) for position, one in enumerate(members, 1)]
        while divisible and len(members) > 1 and not self._fits(part.name, members):
            spans = list(self._bundled(part.name, spans))
            members = [one for one, _first, _last in spans]
        self._keep(part, members)

    def _keep(self, part: Part, members: list[Part]) -> None:
        self.members[part], self._sizes[part] = members, self._measure(part.name, members)

    def _bundled(self, name: str, spans: list[tuple[Part, int, int]]) -> Iterator[tuple[Part, int, int]]:
        """Runs of members that fill a sheet each."""
        while spans:
            members = [one for one, _first, _last in spans[:_MOST_ON_A_SHEET]]
            count = self._most_that_fit(name, members)
            bundle = Part(name, spans[0][1], spans[count - 1][2])
            if count == 1:
                self.cut.update(self._sizes.keys() & members[:1])
                yield spans[0]
            else:
                self._keep(bundle, members[:count])
                self.cut.add(bundle)
                yield bundle, bundle.first, bundle.last
            spans = spans[count:]

    def _most_that_fit(self, name: str, members: list[Part]) -> int:
        counts = range(2, len(members) + 1)
        return 1 + bisect_left(counts, True, key=lambda count: not self._fits(name, members[:count]))
