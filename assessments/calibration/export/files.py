"""Check the request, log it in every project that it draws on, and make the file."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Literal

from django.db.models import QuerySet
from django.utils.translation import gettext as _

from assessments.calibration.export.dictionary import MEANINGS, entry_for
from assessments.calibration.export.long import LongTable
from assessments.calibration.export.observations import ObservationTable
from assessments.calibration.export.pseudonyms import Pseudonyms
from assessments.calibration.export.revisions import Revisions
from assessments.calibration.export.selection import Selection
from assessments.calibration.export.wide import WideTable
from assessments.counts import format_count
from assessments.models import Assessment
from topaas.accounts import access
from topaas.accounts.models import Project, User
from topaas.audit.writing import log_event, service
from topaas.errors import TopaasError
from topaas.tables.writer import Dialect
from topaas.tables.xlsx_writer import MOST_ROWS, Sheet, xlsx_bytes

TableName = Literal["assessments", "observations"]

XLSX_ROWS_IN_A_REQUEST = {"wide": 5_000, "long": 20_000, "observations": 10_000}
"""A workbook cannot be streamed, and these take some ten seconds to make."""


@dataclass(frozen=True)
class Shape:
    layout: Literal["wide", "long"] = "wide"
    pseudonymised: bool = False

    def pseudonyms(self) -> Pseudonyms | None:
        return Pseudonyms() if self.pseudonymised else None

    def table_of(self, revisions: Revisions) -> WideTable | LongTable:
        return WideTable(revisions) if self.layout == "wide" else LongTable(revisions)

    def file_name(self, table: TableName, extension: str) -> str:
        long = ["long"] if self.layout == "long" and table == "assessments" else []
        return "-".join(["topaas", table, *long, *(["pseudonymised"] if self.pseudonymised else [])]) + f".{extension}"


def export_csv(*, actor: User, assessments: QuerySet[Assessment], dialect: Dialect = "standard") -> Iterator[str]:
    """The calibration CSV: the wide form, whose first columns never move."""
    revisions = Revisions(access.visible(assessments, actor), None)
    _log(actor, revisions.project_ids, "")
    return WideTable(revisions, every_builtin_factor=True).csv(dialect)


def csv_file(
    *, actor: User | None, selection: Selection, shape: Shape, table: TableName, dialect: Dialect = "standard"
) -> Iterator[str]:
    note = _note(shape.file_name(table, "csv"), selection)
    if table == "observations":
        observations = ObservationTable(selection.observations(actor), shape.pseudonyms())
        _log(actor, observations.project_ids, note)
        return observations.csv(dialect)
    revisions = Revisions(selection.assessments(actor), shape.pseudonyms())
    _log(actor, revisions.project_ids, note)
    return shape.table_of(revisions).csv(dialect)


def xlsx_file(*, actor: User | None, selection: Selection, shape: Shape) -> bytes:
    """Both tables and their dictionary. Nobody waits on a request for the command line, so it gets all that fits."""
    revisions = Revisions(selection.assessments(actor), shape.pseudonyms())
    assessments = shape.table_of(revisions)
    observations = ObservationTable(selection.observations(actor), shape.pseudonyms())
    for name, rows in ((shape.layout, assessments.row_count), ("observations", observations.row_count)):
        _require_room(rows, XLSX_ROWS_IN_A_REQUEST[name] if actor else MOST_ROWS - 1)
    _log(
        actor,
        revisions.project_ids | observations.project_ids,
        _note(shape.file_name("assessments", "xlsx"), selection),
    )
    sheets = [
        Sheet("assessments", assessments.header, assessments.rows()),
        Sheet("observations", observations.header, observations.rows()),
    ]
    meanings = [(sheet.title, column, str(MEANINGS[entry_for(column)])) for sheet in sheets for column in sheet.header]
    return xlsx_bytes([*sheets, Sheet("dictionary", ["sheet", "column", "meaning"], meanings)])


def _require_room(rows: int, limit: int) -> None:
    if rows > limit:
        message = _(
            "This makes a sheet of %(rows)s rows, and the limit for XLSX is %(limit)s. "
            "Narrow the selection, or choose CSV, which has no limit."
        )
        raise TopaasError(message % {"rows": format_count(rows), "limit": format_count(limit)})


def _note(file_name: str, selection: Selection) -> str:
    filters = {name: value for name, value in vars(selection).items() if value is not None and name != "project"}
    return " ".join([file_name, *(f"{name}={value}".lower() for name, value in filters.items())])


@service
def _log(actor: User | None, project_ids: set[int], note: str) -> None:
    for project in Project.objects.filter(pk__in=project_ids).order_by("pk"):
        log_event(actor, "export.calibration", about=project, note=note)
