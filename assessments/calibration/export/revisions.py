"""The selected assessment revisions, with what the wide and the long form both need of them."""

from collections import Counter
from collections.abc import Iterator, Mapping
from dataclasses import replace
from fractions import Fraction
from functools import lru_cache

from django.db.models import QuerySet

from assessments.calibration.export.pseudonyms import Pseudonyms
from assessments.calibration.export.reading import Values, batches
from assessments.method import Result, Scheme
from assessments.method.contributions import matrix_lines
from assessments.method.scheme import UNKNOWN, Matrix
from assessments.models import Assessment, StoredScheme
from assessments.models.assessment import ASSESSMENT_IN_USE

NAMES = ("assessment", "project", "module", "task", "status", "scheme")
FIGURES = ("log10_probability", "probability", "claimed_probability", "sum", "order", "complete")
MatrixKey = tuple[str, int, int]
"""Kind, row factor and column factor."""

_FIELDS = {
    "status": "status",
    "revision": "revision",
    "supplier": "task__module__supplier",
    "origin": "task__module__origin",
    "scheme_id": "scheme_id",
    "floor": "project__floor",
    "answers": "answers",
    "stored_result": "stored_result",
}


class MatrixTable(dict[tuple[int, int], float]):
    """A matrix's contribution by row and column option. Fractions are too slow to work out for every row."""

    def __init__(self, scheme: Scheme, matrix: Matrix) -> None:
        self.key: MatrixKey = matrix.kind, matrix.row_factor, matrix.column_factor
        self._scheme = replace(scheme, matrices=(matrix,))

    def __missing__(self, options: tuple[int, int]) -> float:
        (line,) = matrix_lines(self._scheme, dict(zip(self.key[1:], options, strict=True)))
        return self.setdefault(options, float(line.contribution))

    def contribution(self, options: Mapping[int, int | None]) -> float:
        return self[options.get(self.key[1]) or UNKNOWN, options.get(self.key[2]) or UNKNOWN]


class Revisions:
    """Fixes which rows there are, so that the header, the log and the limits all speak of the same ones."""

    def __init__(self, assessments: QuerySet[Assessment], pseudonyms: Pseudonyms | None) -> None:
        found = list(assessments.values_list("pk", "scheme_id", "project_id"))
        self.pseudonyms = pseudonyms
        self.ids = [row[0] for row in found]
        self.count_by_scheme = Counter(row[1] for row in found)
        self.project_ids = {row[2] for row in found}
        stored = StoredScheme.objects.filter(pk__in=self.count_by_scheme).defer("content")
        self.schemes = {each.pk: each.parsed for each in stored}
        self.matrices = {
            pk: [MatrixTable(scheme, matrix) for matrix in scheme.matrices] for pk, scheme in self.schemes.items()
        }
        self._labels = {each.pk: pseudonyms.of_scheme(each) if pseudonyms else str(each) for each in stored}

    def batches(self) -> Iterator[list[Values]]:
        for batch in batches(Assessment.objects.all(), self.ids, _FIELDS, ASSESSMENT_IN_USE, self.pseudonyms):
            for values in batch:
                stored = values["stored_result"]
                values |= _figures(stored["exponent"], values["floor"])
                values["complete"] = not stored["missing"]
                values["scheme"] = self._labels[values["scheme_id"]]
                values["options"] = {line["factor"]: line["option"] for line in stored["factors"]}
                values["scores"] = {line["factor"]: _decimal(line["score"]) for line in stored["factors"]}
            yield batch


@lru_cache(maxsize=4096)
def _figures(exponent: str, floor: float) -> Values:
    result = Result(Fraction(exponent), (), (), ())
    return {
        "log10_probability": result.log10_probability,
        "probability": result.probability,
        "claimed_probability": result.claimed_probability(floor),
        "sum": float(result.exponent),
        "order": result.order,
    }


@lru_cache(maxsize=4096)
def _decimal(fraction: str) -> float:
    return float(Fraction(fraction))
