"""From a file to its rows' values. Nothing here looks at the database."""

from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from typing import Any

from django.utils.translation import gettext as _

from assessments.answers import AnswerChanges
from assessments.importing import columns
from assessments.method import Result, Scheme, score
from assessments.method.scoring import answer_errors
from assessments.score_sheet_columns import check_columns, column_notes
from topaas.importing.fields import Field, read_fields
from topaas.importing.upload import Upload
from topaas.tables import Problem, Row, Table, TableError, header_key
from topaas.tables.problems import refusal


@dataclass(frozen=True)
class Entry:
    row: Row
    values: dict[str, Any]
    """The cells that are filled and sound, by column."""
    problems: list[Problem]
    answers: AnswerChanges = field(default_factory=dict)
    result: Result | None = None
    """None if the scheme does not allow the answers. Scored here, so that it is not done under the write lock."""

    @property
    def subject(self) -> str:
        return " / ".join(self.values[name] for name in ("module", "task") if name in self.values)

    def problem(self, column: str, message: str) -> Problem:
        place = self.row.at(column)
        return Problem(place, message if place.column is not None else f"{column}: {message}")

    def require(self, *names: str) -> None:
        faulty = {problem.place for problem in self.problems}
        for name in names:
            place = self.row.at(name)
            if name in self.values or self.row.fault or place in faulty:
                continue
            if place.column is None:
                message = _("The header lacks these columns: %(columns)s. Add them, or correct their names.")
                self.problems.append(Problem(place, message % {"columns": name}))
            else:
                self.problems.append(Problem(place, _("This cell is empty, but this row needs it.")))


@dataclass(frozen=True)
class Entries:
    scheme: Scheme
    assessments: list[Entry]
    observations: list[Entry]
    notes: list[Problem]


def read_entries(upload: Upload, scheme: Scheme) -> Entries:
    tabs = upload.tabs(columns.columns_by_kind(scheme))
    found = Entries(scheme, [], [], list(tabs.unread))
    for kind, table in tabs.tables:
        # An export has a column for every factor of every scheme. An empty one hides nothing.
        table = replace(table, other_headings=tuple(filter(table.is_filled, table.other_headings)))
        if kind == columns.OBSERVATIONS:
            found.observations.extend(_observation(row) for row in table.rows)
            found.notes.extend(table.unread_notes())
        else:
            _check_header(table, scheme)
            fields = [one for one in _assessment_fields(scheme) if one.name in table.headings]
            found.assessments.extend(_assessment(row, fields, scheme) for row in table.rows)
            found.notes.extend(_assessment_notes(table, scheme))
        found.notes.extend([*table.notes, *_version_notes(table)])
    return found


def _assessment_fields(scheme: Scheme) -> list[Field]:
    return [
        *(columns.MODULE, columns.TASK, *columns.SOFTWARE_FIELDS),
        *(*columns.PROVENANCE, columns.SCHEME, columns.REVISION),
        *map(columns.option_field, scheme.by_number),
        *map(columns.evidence_field, scheme.by_number),
    ]


def _assessment(row: Row, fields: list[Field], scheme: Scheme) -> Entry:
    problems: list[Problem] = []
    values = read_fields(row, fields, problems)
    answers = {
        number: {"option": values.get(f"f{number}"), "evidence": values.get(f"f{number}_evidence", "")}
        for number in scheme.by_number
        if f"f{number}" in values or f"f{number}_evidence" in values
    }
    options = {number: answer["option"] for number, answer in answers.items() if answer["option"] is not None}
    entry = Entry(row, values, problems, answers, None if answer_errors(scheme, options) else score(scheme, options))
    entry.require("module")
    if answers or any(one.name in values for one in columns.TASK_FIELDS.values()):
        entry.require("task")
    return entry


def _observation(row: Row) -> Entry:
    problems: list[Problem] = []
    fields = (*columns.OBSERVATION_FIELDS, *columns.PROVENANCE)
    entry = Entry(row, read_fields(row, fields, problems), problems)
    entry.require("module", "task", "kind", "source")
    return entry


def _has_factors(table: Table, scheme: Scheme) -> bool:
    return any(f"f{number}" in table.headings for number in scheme.by_number)


def _check_header(table: Table, scheme: Scheme) -> None:
    for heading in table.other_headings:
        if header_key(heading.text) in ("option", "optie") and not _has_factors(table, scheme):
            message = _("This table has a row for each answer. Give each factor a column, as the wide export does.")
            raise refusal(table.at(heading), message)
    try:
        check_columns(table, scheme)
    except TableError as error:
        # A list of modules and tasks needs no factor column, but a misspelt one is still refused.
        if misspelt := [problem for problem in error.problems if problem.place.column is not None]:
            raise TableError(misspelt) from None


def _assessment_notes(table: Table, scheme: Scheme) -> Iterator[Problem]:
    yield from column_notes(table, scheme) if _has_factors(table, scheme) else table.unread_notes()
    if "status" in table.headings:
        yield Problem(table.place, _("Assessments come in as drafts, whatever the status column says."))


def _version_notes(table: Table) -> Iterator[Problem]:
    name = columns.VERSION.name
    for row in table.rows:
        if not row.fault and row.read(name, type) in (int, float):
            message = _("Versions are stored as numbers here, so 1.0 reads as 1 and 1.10 as 1.1. Check them.")
            yield Problem(row.at(name), message)
            return
