"""What a run can be asked for."""

from dataclasses import asdict, dataclass
from typing import Any

from faulttree.studies.fields import Fields, as_whole_number
from topaas.i18n import gettext as _

_RANGES = {"cut_sets": (1, 10_000), "samples": (100, 1_000_000), "seed": (0, 2**32 - 1)}


@dataclass(frozen=True)
class Options:
    cut_sets: int = 100
    """How many of the most probable are listed."""
    samples: int = 10_000
    seed: int = 0

    def as_data(self) -> dict[str, int]:
        return asdict(self)


def read_options(data: Any) -> Options:
    fields, chosen = Fields(data), {}
    for key, (least, most) in _RANGES.items():
        if (value := fields.optional(key, as_whole_number)) is not None:
            chosen[key] = value
            if not least <= value <= most:
                fields.refuse(
                    key, _("Give a whole number from %(least)s to %(most)s.") % {"least": least, "most": most}
                )
    fields.refuse_the_rest()
    fields.raise_errors()
    return Options(**chosen)
