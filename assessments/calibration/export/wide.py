"""A row per assessment revision."""

from collections.abc import Iterator
from operator import itemgetter

from assessments.calibration.export import summaries
from assessments.calibration.export.revisions import FIGURES, NAMES, Revisions
from assessments.method import builtin_scheme
from topaas.tables.writer import Cell, Dialect, csv_chunks

_DETAILS = (
    *("revision", "project_id", "module_id", "task_id", "supplier", "origin"),
    *("module_version", "created_at", "updated_at"),
)
_PSEUDONYMISED_DETAILS = ("revision", "origin", "module_version", "year")


class WideTable:
    """The built-in factors keep their places; what other schemes add comes at the end."""

    def __init__(self, revisions: Revisions, *, every_builtin_factor: bool = False) -> None:
        self._revisions = revisions
        self.row_count = len(revisions.ids)
        used = {number for terms in revisions.terms.values() for number in terms.own_scores}
        builtin = builtin_scheme().by_number.keys()
        self._factors = sorted(builtin if every_builtin_factor or not used else used & builtin)
        self._further_factors = sorted(used - builtin)
        self._matrices = sorted({table.key for terms in revisions.terms.values() for table in terms.matrices})
        details = (*FIGURES, "archived", *(_PSEUDONYMISED_DETAILS if revisions.pseudonyms else _DETAILS))
        self._names, self._details = itemgetter(*NAMES), itemgetter(*details)
        self.header = [
            *NAMES,
            *_answer_columns(self._factors),
            *details,
            *(f"f{number}_evidence" for number in self._with_evidence(self._factors)),
            *summaries.COLUMNS,
            *_answer_columns(self._further_factors),
            *(f"f{number}_evidence" for number in self._with_evidence(self._further_factors)),
            *(f"{kind}_{row}_{column}" for kind, row, column in self._matrices),
        ]

    def rows(self) -> Iterator[list[Cell]]:
        observed = summaries.summaries_in(self._revisions.project_ids)
        factors, further = self._factors, self._further_factors
        evidenced, further_evidenced = self._with_evidence(factors), self._with_evidence(further)
        for values in self._revisions:
            option, score, evidence = values["options"].get, values["scores"].get, values["evidence"].get
            yield [
                *self._names(values),
                *map(option, factors),
                *map(score, factors),
                *self._details(values),
                *map(evidence, evidenced),
                *observed.get(values["observed_as"], summaries.NOTHING).cells(values["claimed_probability"]),
                *map(option, further),
                *map(score, further),
                *map(evidence, further_evidenced),
                *map(values["contributions"].get, self._matrices),
            ]

    def csv(self, dialect: Dialect) -> Iterator[str]:
        return csv_chunks(self.header, self.rows(), dialect=dialect)

    def _with_evidence(self, factors: list[int]) -> list[int]:
        return [] if self._revisions.pseudonyms else factors


def _answer_columns(factors: list[int]) -> list[str]:
    return [f"{letter}{number}" for letter in "fb" for number in factors]
