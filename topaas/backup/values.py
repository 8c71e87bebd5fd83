"""A column's values as JSON data and back, without loss and the same for every database."""

import base64
import json
from datetime import date, time, timedelta
from decimal import Decimal
from typing import Any
from uuid import UUID

from django.db import models
from django.db.backends.base.base import BaseDatabaseWrapper
from django.db.models.functions import Cast
from django.utils.duration import duration_iso_string

Column = models.Field[Any, Any]


def selected(column: Column) -> str | Cast:
    # As text, since Django reads both JSON's null and SQL's NULL as None.
    return Cast(column.attname, models.TextField()) if isinstance(column, models.JSONField) else column.attname


def as_text(value: object) -> str:
    """For the values that JSON has no type for. Django's own encoder would cut off the microseconds."""
    if isinstance(value, date | time):
        return value.isoformat()
    if isinstance(value, timedelta):
        return duration_iso_string(value)
    if isinstance(value, bytes | memoryview):
        return base64.b64encode(value).decode()
    if isinstance(value, Decimal | UUID):
        return str(value)
    raise TypeError(f"A backup has no notation for {type(value).__name__}.")


def for_database(column: Column, value: Any, database: BaseDatabaseWrapper) -> Any:
    if value is None:
        return None
    if isinstance(column, models.JSONField):
        # Spelled as Django spells it: SQLite compares JSON as text.
        return json.dumps(json.loads(value))
    return column.get_db_prep_save(column.to_python(value), database)
