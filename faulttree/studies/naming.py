"""Names for what the product adds to a model."""

import re
from collections.abc import Iterable, Sequence

_LONGEST = 60
_MOST_LISTED = 10


def plain_name(text: str) -> str:
    """Fit for a tree sheet."""
    return "_".join(re.findall(r"\w+", text))[:_LONGEST].strip("_") or "unnamed"


def listed(names: Sequence[str]) -> str:
    """For a message: the first few, and how many there are."""
    more = f", … ({len(names)})" if len(names) > _MOST_LISTED else ""
    return ", ".join(f"“{name}”" for name in names[:_MOST_LISTED]) + more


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
