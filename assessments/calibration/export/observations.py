"""A row per observation."""

from collections.abc import Iterator

from django.db.models import QuerySet

from assessments.calibration.export.pseudonyms import Pseudonyms
from assessments.calibration.export.reading import Values, read_rows
from assessments.method.binomial import exact_interval
from assessments.models import Observation
from assessments.models.observation import OBSERVATION_IN_USE
from topaas.tables.writer import Cell, Dialect, csv_chunks

_FIELDS = ("kind", "probability", "demands", "failures", "source", "period_start", "period_end")
_COMMON = (
    *("observation", "project", "module", "task", "module_version", "kind"),
    *("probability", "demands", "failures", "estimate", "low", "high", "archived"),
)
_NAMED = ("source", "period_start", "period_end", "project_id", "module_id", "task_id", "created_at", "updated_at")
_PSEUDONYMISED = ("period_start_year", "period_end_year", "year")


class ObservationTable:
    def __init__(self, observations: QuerySet[Observation], pseudonyms: Pseudonyms | None) -> None:
        found = list(observations.values_list("pk", "project_id"))
        self._ids, self._pseudonyms = [row[0] for row in found], pseudonyms
        self.project_ids = {row[1] for row in found}
        self.row_count = len(found)
        self.header = [*_COMMON, *(_PSEUDONYMISED if pseudonyms else _NAMED)]

    def rows(self) -> Iterator[list[Cell]]:
        fields = {name: name for name in _FIELDS}
        for values in read_rows(Observation.objects.all(), self._ids, fields, OBSERVATION_IN_USE, self._pseudonyms):
            values |= _derived(values)
            yield [values.get(column) for column in self.header]

    def csv(self, dialect: Dialect) -> Iterator[str]:
        return csv_chunks(self.header, self.rows(), dialect=dialect)


def _derived(values: Values) -> Values:
    years = {f"{name}_year": values[name].year for name in ("period_start", "period_end") if values[name]}
    return years | (vars(exact_interval(values["demands"], values["failures"])) if values["demands"] else {})
