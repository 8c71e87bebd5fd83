"""Kinds of column that no model has yet must come through too."""

from datetime import UTC, date, datetime, time, timedelta
from decimal import Decimal
from json import loads
from uuid import UUID

from django.db import connection, models
from django.test.utils import isolate_apps

from tests.backup.steps import AWKWARD
from topaas.backup import rows

VALUES = {
    "moment": (models.DateTimeField(auto_now=True), datetime(2024, 10, 27, 0, 30, 0, 123456, UTC)),
    "day": (models.DateField(), date(1999, 12, 31)),
    "clock": (models.TimeField(), time(23, 59, 59, 999999)),
    "span": (models.DurationField(), timedelta(days=-3, microseconds=1)),
    "amount": (models.DecimalField(max_digits=12, decimal_places=4), Decimal("12345678.0001")),
    "tiny": (models.FloatField(), 5e-324),
    "endless": (models.FloatField(), float("inf")),
    "large": (models.BigIntegerField(), 2**63 - 1),
    "key": (models.UUIDField(), UUID(int=7)),
    "blob": (models.BinaryField(), bytes(range(256))),
    "text": (models.TextField(), AWKWARD + "\r\u2028\x85"),
    "data": (models.JSONField(), {AWKWARD: [1, 4.641588833612782e-05, None, True, "1"]}),
    "json_null": (models.JSONField(null=True), models.Value(None, models.JSONField())),
    "sql_null": (models.JSONField(null=True), None),
}


@isolate_apps("topaas.audit")
def test_every_kind_of_column_comes_back_exactly(transactional_db):
    fields = {name: field for name, (field, _value) in VALUES.items()}
    model = type("Sample", (models.Model,), {"__module__": "topaas.audit.models", **fields})
    with connection.schema_editor() as editor:
        editor.create_model(model)
    try:
        model.objects.create(**{name: value for name, (_field, value) in VALUES.items()})
        before, lines = model.objects.values().get(), list(rows.lines_of(model))
        model.objects.all().delete()
        rows.load(model, list(rows.columns_of(model)), map(loads, lines))
        assert model.objects.filter(json_null__isnull=False, sql_null__isnull=True).values().get() == before
    finally:
        with connection.schema_editor() as editor:
            editor.delete_model(model)
