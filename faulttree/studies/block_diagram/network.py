"""Links between named points. A network works while working links lead from its entry to its exit."""

from collections import defaultdict
from collections.abc import Iterator, Sequence

from faulttree.studies.block_diagram.groups import Group

ENTRY, EXIT = "in", "out"
BOTH_WAYS, ONE_WAY = "both_ways", "one_way"
MOST_LINKS = 30
MOST_ROUTES = 500


def routes(links: Sequence[Group]) -> Iterator[tuple[str, ...]]:
    """The names of the links of each route that passes no point twice: the minimal path sets."""
    onward: dict[str | None, list[tuple[str, str | None]]] = defaultdict(list)
    for link in links:
        onward[link.start].append((link.name, link.end))
        if link.direction == BOTH_WAYS:
            onward[link.end].append((link.name, link.start))

    def extend(points: tuple[str | None, ...], taken: tuple[str, ...]) -> Iterator[tuple[str, ...]]:
        for name, point in onward[points[-1]]:
            if point == EXIT:
                yield (*taken, name)
            elif point not in points:
                yield from extend((*points, point), (*taken, name))

    return extend((ENTRY,), ())
