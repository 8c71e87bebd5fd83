"""Place a tree's nodes: each parent midway above its children, and subtrees as close as their outlines allow."""

from collections.abc import Sequence


def columns_of(children: Sequence[Sequence[int]]) -> list[float]:
    """Node 0 is the root, and a parent comes before its children. Nodes of one level end up at least 1 apart."""
    offsets = [0.0] * len(children)
    # For each subtree, its leftmost and rightmost column on each level, counted from its root.
    outlines: dict[int, list[tuple[float, float]]] = {}
    for node in reversed(range(len(children))):
        below: list[tuple[float, float]] = []
        for child in children[node]:
            outline = outlines.pop(child)
            shift = max((placed[1] + 1 - own[0] for placed, own in zip(below, outline, strict=False)), default=0)
            offsets[child] = shift
            for level, (left, right) in enumerate(outline):
                if level < len(below):
                    below[level] = below[level][0], right + shift
                else:
                    below.append((left + shift, right + shift))
        middle = sum(below[0]) / 2 if below else 0
        for child in children[node]:
            offsets[child] -= middle
        outlines[node] = [(0, 0), *((left - middle, right - middle) for left, right in below)]
    offsets[0] = -min(left for left, _right in outlines[0])
    for node, own in enumerate(children):
        for child in own:
            offsets[child] += offsets[node]
    return offsets
