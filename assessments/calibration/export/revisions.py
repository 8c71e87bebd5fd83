"""The selected assessment revisions, with what the wide and the long form both need of them."""

import json
from collections import Counter
from collections.abc import Iterator
from fractions import Fraction
from functools import lru_cache

from django.db.models import QuerySet, TextField
from django.db.models.fields.json import KT
from django.db.models.functions import Cast

from assessments.calibration.export.pseudonyms import Pseudonyms
from assessments.calibration.export.reading import Values, read_rows
from assessments.calibration.export.terms import Terms
from assessments.method import Result
from assessments.models import Assessment, StoredScheme
from assessments.models.assessment import ASSESSMENT_IN_USE

NAMES = ("assessment", "project", "module", "task", "status", "scheme")
FIGURES = ("log10_probability", "probability", "claimed_probability", "sum", "order", "complete")

_FIELDS = {
    "status": "status",
    "revision": "revision",
    "supplier": "task__module__supplier",
    "origin": "task__module__origin",
    "scheme_id": "scheme_id",
    "floor": "project__floor",
    "complete": "complete",
    "exponent": KT("stored_result__exponent"),
    # As text, to be parsed a row at a time: a whole batch of small objects keeps the garbage collector busy.
    "answers": Cast("answers", TextField()),
}
_SKIPPED = {"option": None, "evidence": None}


class Revisions:
    """Fixes which rows there are, so that the header, the log and the limits all speak of the same ones."""

    def __init__(self, assessments: QuerySet[Assessment], pseudonyms: Pseudonyms | None) -> None:
        found = list(assessments.values_list("pk", "scheme_id", "project_id"))
        self.pseudonyms = pseudonyms
        self.ids = [row[0] for row in found]
        self.count_by_scheme = Counter(row[1] for row in found)
        self.project_ids = {row[2] for row in found}
        stored = StoredScheme.objects.filter(pk__in=self.count_by_scheme).defer("content")
        self.terms = {each.pk: Terms(each.parsed) for each in stored}
        self._labels = {each.pk: pseudonyms.of_scheme(each) if pseudonyms else str(each) for each in stored}

    def __iter__(self) -> Iterator[Values]:
        for values in read_rows(Assessment.objects.all(), self.ids, _FIELDS, ASSESSMENT_IN_USE, self.pseudonyms):
            terms, stored = self.terms[values["scheme_id"]], json.loads(values["answers"])
            options, evidence = {}, {}
            for number, key in terms.answer_keys.items():
                answer = stored.get(key, _SKIPPED)
                options[number], evidence[number] = answer["option"], answer["evidence"]
            values.update(
                _figures(values["exponent"], values["floor"]),
                scheme=self._labels[values["scheme_id"]],
                options=options,
                evidence=evidence,
                scores=terms.scores(options),
                contributions=terms.contributions(options),
            )
            yield values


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
