"""What is wrong with a model, or worth a second look."""

from collections.abc import Sequence
from dataclasses import dataclass

from topaas.errors import TopaasError
from topaas.i18n import gettext as _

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
        lines = [str(problem) for problem in problems[:MOST_SHOWN]]
        if len(problems) > MOST_SHOWN:
            counts = {"shown": MOST_SHOWN, "total": len(problems)}
            lines.append(_("These are the first %(shown)s of %(total)s problems.") % counts)
        super().__init__("\n".join(lines))
