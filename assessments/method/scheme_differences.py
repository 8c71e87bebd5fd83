"""What differs between two schemes, in words."""

from collections.abc import Iterator
from dataclasses import dataclass

from assessments.method.scheme import Factor, Matrix, Scheme, Text
from assessments.method.scheme_cells import cell_text
from assessments.method.scheme_parts import matrix_key
from topaas.i18n import gettext as _


@dataclass(frozen=True)
class SchemeDifference:
    """`before` is empty for what was added, and `after` for what went."""

    place: str
    before: str
    after: str

    def __str__(self) -> str:
        return f"{self.place}: {self.before or '–'} → {self.after or '–'}"


def matrix_name(matrix: Matrix) -> str:
    name = _("Matrix %(matrix)s (replace)") if matrix.kind == "replace" else _("Matrix %(matrix)s (add)")
    return name % {"matrix": matrix_key(matrix)}


def scheme_differences(old: Scheme, new: Scheme) -> list[SchemeDifference]:
    found = list(_texts(_("Title"), old.title, new.title))
    for number in sorted(old.by_number | new.by_number):
        found += _factors(number, old.by_number.get(number), new.by_number.get(number))
    before, after = ({matrix_name(matrix): matrix for matrix in scheme.matrices} for scheme in (old, new))
    for name in before | after:
        found += _matrices(name, before.get(name), after.get(name))
    return [difference for difference in found if difference.before != difference.after]


def _texts(place: str, old: Text, new: Text) -> Iterator[SchemeDifference]:
    yield SchemeDifference(f"{place} (en)", old.en, new.en)
    yield SchemeDifference(f"{place} (nl)", old.nl, new.nl)


def _factors(number: int, old: Factor | None, new: Factor | None) -> Iterator[SchemeDifference]:
    place = _("Factor %(number)s") % {"number": number}
    if not (old and new):
        yield SchemeDifference(place, str(old.title) if old else "", str(new.title) if new else "")
    else:
        yield from _texts(f"{place}: {_('Title')}", old.title, new.title)
        yield from _texts(f"{place}: {_('Dimension')}", old.dimension, new.dimension)
        yield from _texts(f"{place}: {_('Guidance')}", old.guidance, new.guidance)
    if not new:
        return
    before, after = ({one.number: one for one in factor.options} if factor else {} for factor in (old, new))
    for option in before | after:
        at = _("Factor %(factor)s, option %(option)s") % {"factor": number, "option": option}
        pair = before.get(option), after.get(option)
        if pair[0] and pair[1]:
            yield SchemeDifference(at, cell_text(pair[0].score), cell_text(pair[1].score))
            yield from _texts(at, pair[0].label, pair[1].label)
        else:
            yield SchemeDifference(at, *(f"{one.label} ({cell_text(one.score)})" if one else "" for one in pair))


def _matrices(name: str, old: Matrix | None, new: Matrix | None) -> Iterator[SchemeDifference]:
    if old and new:
        yield from _texts(f"{name}: {_('Reason')}", old.reason, new.reason)
    else:
        yield SchemeDifference(name, str(old.reason) if old else "", str(new.reason) if new else "")
    if not new:
        return
    before, after = (
        {at: "; ".join(map(cell_text, row)) for at, row in enumerate(one.cells if one else (), 1)} for one in (old, new)
    )
    for row in before | after:
        place = _("%(matrix)s, row %(row)s") % {"matrix": name, "row": row}
        yield SchemeDifference(place, before.get(row, ""), after.get(row, ""))
