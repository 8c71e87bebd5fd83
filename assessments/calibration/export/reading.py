"""Rows from the database, a batch at a time. No cursor stays open, so a slow download holds no lock."""

from collections.abc import Iterator, Mapping
from typing import Any

from django.db.models import BooleanField, ExpressionWrapper, Q, QuerySet

from assessments.calibration.export.pseudonyms import Pseudonyms

BATCH = 1000

Values = dict[str, Any]
"""By column name, with more that the columns are made from."""

_SUBJECT = {
    "project": "project__name",
    "module": "task__module__name",
    "task": "task__name",
    "project_id": "project_id",
    "module_id": "task__module_id",
    "task_id": "task_id",
    "module_version": "module_version",
    "created_at": "created_at",
}


def read_rows(
    rows: QuerySet[Any], ids: list[int], fields: Mapping[str, Any], in_use: Q, pseudonyms: Pseudonyms | None
) -> Iterator[Values]:
    """The id goes in the column that is named after the model."""
    kind = str(rows.model._meta.model_name)
    # Pseudonyms in the order of their ids would give the ids away.
    ids = sorted(ids, key=lambda pk: pseudonyms.of(kind, pk) if pseudonyms else pk)
    columns = {kind: "pk", **_SUBJECT, "archived": ExpressionWrapper(~in_use, BooleanField()), **fields}
    if not pseudonyms:
        columns["updated_at"] = "updated_at"
    table = rows.values_list(*columns.values())
    for start in range(0, len(ids), BATCH):
        wanted = ids[start : start + BATCH]
        found = {row[0]: row for row in table.filter(_among(wanted))}
        for pk in wanted:
            values = dict(zip(columns, found[pk], strict=True))
            values["observed_as"] = values["task_id"], values["module_version"]
            if pseudonyms:
                values |= pseudonyms.of_subject(values)
                values |= {kind: pseudonyms.of(kind, pk), "year": values["created_at"].year}
            yield values


def _among(ids: list[int]) -> Q:
    """Django takes longer over a list of ids than the database does, so an unbroken run goes as a range."""
    first, last = min(ids), max(ids)
    return Q(pk__range=(first, last)) if last - first + 1 == len(ids) else Q(pk__in=ids)
