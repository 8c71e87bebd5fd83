"""Names for what the product adds to a model."""

import re
from collections.abc import Iterable

from faulttree.engine.problems import listed

__all__ = ["Names", "listed", "plain_name"]

_LONGEST = 60


def plain_name(text: str) -> str:
    """Fit for a tree sheet."""
    return "_".join(re.findall(r"\w+", text))[:_LONGEST].strip("_") or "unnamed"


class Names:
    def __init__(self, taken: Iterable[str] = ()) -> None:
        self._taken = set(taken)

    def claim(self, wanted: str) -> str:
        name, number = wanted, 1
        while name in self._taken:
            number += 1
            name = f"{wanted}_{number}"
        self._taken.add(name)
        return name
