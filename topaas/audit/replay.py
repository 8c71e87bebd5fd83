"""Rebuild records from the log alone."""

import json
from collections.abc import Iterator
from itertools import groupby
from operator import itemgetter
from typing import Any, TypeVar

from django.db.models import QuerySet

from topaas.audit.models import LogEntry, Record
from topaas.audit.states import State, apply_patch, as_state, logged_fields

R = TypeVar("R", bound=Record)


def replayed_states(model: type[Record], entries: QuerySet[LogEntry], column: str) -> Iterator[tuple[int, State, Any]]:
    """For each record that the entries tell of, by id: its id, its state, and this column of its last entry."""
    changes = entries.filter(record_type=model._meta.label_lower).exclude(after_json="{}")
    rows = changes.order_by("record_id", "sequence").values_list("record_id", "after_json", column)
    # A field that a later release added is not in the older entries; it has its default.
    defaults = {field.name: field.get_default() for field in logged_fields(model) if not field.null}
    for record_id, group in groupby(rows.iterator(chunk_size=2000), itemgetter(0)):
        state = as_state(defaults)
        for row in group:
            apply_patch(state, json.loads(row[1]))
        yield record_id or 0, state, row[2]


def replayed_records(model: type[R], entries: QuerySet[LogEntry]) -> dict[int, R]:
    """Instances to show, never to save. Their relations still lead to today's rows."""
    records, fields = {}, logged_fields(model)
    for record_id, state, at in replayed_states(model, entries, "at"):
        values = {field.attname: field.to_python(state.get(field.name)) for field in fields}
        records[record_id] = model(pk=record_id, updated_at=at, **values)
    return records
