"""A row per assessment revision. docs/api.md describes the columns."""

from collections.abc import Iterator
from fractions import Fraction
from functools import cache
from typing import Any

from django.db.models import QuerySet

from assessments.method import builtin_scheme
from assessments.method.scoring import Result
from assessments.models import Assessment, StoredScheme
from topaas.accounts import access
from topaas.accounts.models import Project, User
from topaas.audit.writing import log_event, write_transaction
from topaas.tables.writer import Cell, Dialect, csv_chunks

BATCH = 1000
_ARCHIVE_DATES = ("archived_at", "task__archived_at", "task__module__archived_at", "project__archived_at")
_NAMES = {
    "assessment": "pk",
    "project": "project__name",
    "module": "task__module__name",
    "task": "task__name",
}
_DETAILS = {
    "revision": "revision",
    "project_id": "project_id",
    "module_id": "task__module_id",
    "task_id": "task_id",
    "supplier": "task__module__supplier",
    "origin": "task__module__origin",
    "module_version": "module_version",
    "created_at": "created_at",
    "updated_at": "updated_at",
}


def export_csv(*, actor: User, assessments: QuerySet[Assessment], dialect: Dialect = "standard") -> Iterator[str]:
    """Log the export in every project that it draws on, then stream it."""
    assessments = access.visible(assessments, actor)
    projects = list(Project.objects.filter(pk__in=assessments.values("project_id")).order_by("pk"))
    with write_transaction():
        for project in projects:
            log_event(actor, "export.calibration", about=project)
    schemes = {stored.pk: stored.parsed for stored in StoredScheme.objects.defer("content")}
    factors = sorted({number for scheme in [builtin_scheme(), *schemes.values()] for number in scheme.by_number})
    header = [
        *_NAMES,
        *("status", "scheme"),
        *(f"f{number}" for number in factors),
        *(f"b{number}" for number in factors),
        *("log10_probability", "probability", "claimed_probability", "sum", "order", "complete", "archived"),
        *_DETAILS,
        *(f"f{number}_evidence" for number in factors),
    ]
    rows = (_row(values, factors) for values in _in_batches(assessments.filter(project__in=projects)))
    return csv_chunks(header, rows, dialect=dialect)


def _in_batches(assessments: QuerySet[Assessment]) -> Iterator[dict[str, Any]]:
    """No cursor stays open, so a slow download holds no lock."""
    more = ("status", "scheme__name", "scheme__version", "answers", "stored_result", "project__floor")
    rows = assessments.order_by("pk").values(*_NAMES.values(), *_DETAILS.values(), *_ARCHIVE_DATES, *more)
    last = 0
    while batch := list(rows.filter(pk__gt=last)[:BATCH]):
        yield from batch
        last = batch[-1]["pk"]


def _row(values: dict[str, Any], factors: list[int]) -> list[Cell]:
    stored = values["stored_result"]
    answers = [values["answers"].get(str(number), {}) for number in factors]
    scores = {line["factor"]: float(_fraction(line["score"])) for line in stored["factors"]}
    result = Result(_fraction(stored["exponent"]), (), (), tuple(stored["missing"]))
    return [
        *(values[column] for column in _NAMES.values()),
        values["status"],
        f"{values['scheme__name']} v{values['scheme__version']}",
        *(answer.get("option") for answer in answers),
        *(scores.get(number, 0.0) for number in factors),
        result.log10_probability,
        result.probability,
        result.claimed_probability(values["project__floor"]),
        float(result.exponent),
        result.order,
        result.complete,
        any(values[column] for column in _ARCHIVE_DATES),
        *(values[column] for column in _DETAILS.values()),
        *(answer.get("evidence") for answer in answers),
    ]


@cache
def _fraction(text: str) -> Fraction:
    return Fraction(text)
