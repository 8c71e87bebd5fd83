"""A three-way merge, field by field: only two different edits of one field conflict."""

from dataclasses import dataclass, field, replace

from assessments.questionnaire.fields import Fields


@dataclass(frozen=True)
class Merge:
    values: Fields
    """What the form should show. In a conflict that is the user's own text."""
    base: Fields
    """What the next save is compared with."""
    conflicts: Fields = field(default_factory=dict)
    """The colleague's value for each field in conflict."""

    def once_saved(self) -> "Merge":
        return replace(self, base=self.values)


def merge(*, base: Fields, mine: Fields, theirs: Fields) -> Merge:
    values, next_base, conflicts = {}, {}, {}
    for name, stored in theirs.items():
        edited = mine[name] != base[name]
        values[name] = mine[name] if edited else stored
        if edited and stored not in (base[name], mine[name]):
            conflicts[name] = stored
        # A conflict keeps its old base, so that it stands until the user chooses.
        next_base[name] = base[name] if name in conflicts else stored
    return Merge(values, next_base, conflicts)
