"""A three-way merge, field by field: only two different edits of one field conflict."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace

from assessments.questionnaire.fields import Edit, Fields


@dataclass(frozen=True)
class Merge:
    values: Fields
    """What the form should show. In a conflict that is the user's own text."""
    base: Fields
    """What the next save is compared with."""
    conflicts: Fields = field(default_factory=dict)
    """The colleague's value for each field in conflict."""

    @property
    def unsaved(self) -> Fields:
        return {name: value for name, value in self.values.items() if value != self.base[name]}

    def after_saving(self, saved: Fields) -> "Merge":
        return replace(self, base=self.base | saved)


def merge(edits: Mapping[str, Edit], theirs: Fields) -> Merge:
    values, next_base, conflicts = {}, {}, {}
    for name, stored in theirs.items():
        edit = edits[name]
        base = stored if stored in edit.unconfirmed else edit.base
        values[name] = stored if edit.value == base else edit.value
        if stored not in (base, values[name]):
            conflicts[name] = stored
        # A conflict keeps its old base, so that it stands until the user chooses.
        next_base[name] = base if name in conflicts else stored
    return Merge(values, next_base, conflicts)
