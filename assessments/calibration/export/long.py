"""A row per term of the sum: each factor and each matrix of the assessment's own scheme."""

from collections.abc import Iterator
from operator import itemgetter

from assessments.calibration.export.reading import Values
from assessments.calibration.export.revisions import NAMES, Revisions
from topaas.tables.writer import Cell, Dialect, RowGroup, grouped_csv_chunks

_SHARED = (*NAMES, "revision", "module_version", "archived", "complete", "sum", "probability", "claimed_probability")
_TERM = ("term", "factor", "option", "row_factor", "row_option", "contribution", "score")


class LongTable:
    def __init__(self, revisions: Revisions) -> None:
        self._revisions = revisions
        self._named = revisions.pseudonyms is None
        self._shared = (*_SHARED, *(("task_id", "created_at") if self._named else ("year",)))
        self.header = [*self._shared, *_TERM, *(["evidence"] if self._named else [])]
        self.row_count = sum(
            revisions.count_by_scheme[pk] * (len(terms.own_scores) + len(terms.matrices))
            for pk, terms in revisions.terms.items()
        )

    def rows(self) -> Iterator[list[Cell]]:
        return (row for group in self._groups() for row in group.rows())

    def csv(self, dialect: Dialect) -> Iterator[str]:
        return grouped_csv_chunks(self.header, self._groups(), dialect=dialect)

    def _groups(self) -> Iterator[RowGroup]:
        shared = itemgetter(*self._shared)
        for values in self._revisions:
            evidence = [*values["evidence"].values(), *[None] * len(values["contributions"])] if self._named else None
            yield RowGroup(shared(values), self._terms(values), evidence)

    def _terms(self, values: Values) -> list[tuple[Cell, ...]]:
        options, scores = values["options"], values["scores"]
        own = self._revisions.terms[values["scheme_id"]].own_scores
        factors: list[tuple[Cell, ...]] = [
            ("factor", number, option, None, None, own[number][option], scores[number])
            for number, option in options.items()
        ]
        return factors + [
            (kind, column, options[column], row, options[row], contribution, None)
            for (kind, row, column), contribution in values["contributions"].items()
        ]
