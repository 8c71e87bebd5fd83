"""What is wrong with a model, or worth a second look."""

from collections.abc import Sequence
from dataclasses import dataclass

from topaas.errors import TopaasError, first_problems

MOST_SHOWN = 20
_MOST_LISTED = 10


def listed(names: Sequence[str]) -> str:
    """For a message: the first few, and how many there are."""
    more = f", … ({len(names)})" if len(names) > _MOST_LISTED else ""
    return ", ".join(f"“{name}”" for name in names[:_MOST_LISTED]) + more


@dataclass(frozen=True)
class Remark:
    code: str
    message: str
    place: str = ""

    def __str__(self) -> str:
        named = not self.place or self.message.startswith(f"{self.place}: ")
        return self.message if named else f"{self.place}: {self.message}"


class ModelError(TopaasError):
    def __init__(self, problems: Sequence[Remark]) -> None:
        self.problems = tuple(problems)
        super().__init__("\n".join(first_problems(problems, MOST_SHOWN)))
