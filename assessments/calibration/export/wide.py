"""A row per assessment revision."""

from collections.abc import Iterator
from operator import itemgetter

from assessments.calibration.export import summaries
from assessments.calibration.export.reading import Values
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
        used = {number for scheme in revisions.schemes.values() for number in scheme.by_number}
        builtin = builtin_scheme().by_number.keys()
        self._factors = sorted(builtin if every_builtin_factor or not used else used & builtin)
        self._further_factors = sorted(used - builtin)
        self._matrices = sorted({table.key for tables in revisions.matrices.values() for table in tables})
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
        for batch in self._revisions.batches():
            observed = summaries.observed_in(batch)
            for values in batch:
                contributions = {
                    table.key: table.contribution(values["options"])
                    for table in self._revisions.matrices[values["scheme_id"]]
                }
                yield [
                    *self._names(values),
                    *self._answers(values, self._factors),
                    *self._details(values),
                    *self._evidence(values, self._factors),
                    *summaries.cells(observed.get(values["observed_as"]), values["claimed_probability"]),
                    *self._answers(values, self._further_factors),
                    *self._evidence(values, self._further_factors),
                    *map(contributions.get, self._matrices),
                ]

    def csv(self, dialect: Dialect) -> Iterator[str]:
        return csv_chunks(self.header, self.rows(), dialect=dialect)

    def _answers(self, values: Values, factors: list[int]) -> list[Cell]:
        scores, in_scheme = values["scores"], self._revisions.schemes[values["scheme_id"]].by_number
        options: list[Cell] = list(map(values["options"].get, factors))
        return options + [scores.get(number, 0.0) if number in in_scheme else None for number in factors]

    def _with_evidence(self, factors: list[int]) -> list[int]:
        return [] if self._revisions.pseudonyms else factors

    def _evidence(self, values: Values, factors: list[int]) -> list[Cell]:
        answers = map(values["answers"].get, map(str, self._with_evidence(factors)))
        return [answer and answer["evidence"] for answer in answers]


def _answer_columns(factors: list[int]) -> list[str]:
    return [f"{letter}{number}" for letter in "fb" for number in factors]
