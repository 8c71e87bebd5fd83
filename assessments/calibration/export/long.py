"""A row per term of the sum: each factor and each matrix of the assessment's own scheme."""

from collections.abc import Iterator
from operator import itemgetter

from assessments.calibration.export.reading import Values
from assessments.calibration.export.revisions import NAMES, Revisions
from assessments.method.scheme import UNKNOWN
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
            revisions.count_by_scheme[pk] * (len(scheme.factors) + len(scheme.matrices))
            for pk, scheme in revisions.schemes.items()
        )
        self._own_scores = {
            pk: {factor.number: [float(option.score) for option in factor.options] for factor in scheme.factors}
            for pk, scheme in revisions.schemes.items()
        }

    def rows(self) -> Iterator[list[Cell]]:
        return ([*shared, *term] for shared, terms in self._groups() for term in terms)

    def csv(self, dialect: Dialect) -> Iterator[str]:
        return grouped_csv_chunks(self.header, self._groups(), dialect=dialect)

    def _groups(self) -> Iterator[RowGroup]:
        shared = itemgetter(*self._shared)
        for batch in self._revisions.batches():
            for values in batch:
                terms = self._terms(values)
                yield shared(values), terms if self._named else [term[: len(_TERM)] for term in terms]

    def _terms(self, values: Values) -> list[tuple[Cell, ...]]:
        options, scores, answers = values["options"], values["scores"], values["answers"]
        terms: list[tuple[Cell, ...]] = []
        for number, own_scores in self._own_scores[values["scheme_id"]].items():
            option, answer = options.get(number), answers.get(str(number))
            own, evidence = own_scores[(option or UNKNOWN) - 1], answer and answer["evidence"]
            terms.append(("factor", number, option, None, None, own, scores.get(number, 0.0), evidence))
        for table in self._revisions.matrices[values["scheme_id"]]:
            kind, row, column = table.key
            contribution = table.contribution(options)
            terms.append((kind, column, options.get(column), row, options.get(row), contribution, None, None))
        return terms
