"""A score sheet: a row per task, with an option number under each factor."""

import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import TypeVar

from assessments.method import Result, Scheme, score
from assessments.method.scoring import answer_errors
from assessments.score_sheet_columns import check_columns, column_notes, sheet_columns
from topaas.i18n import gettext as _
from topaas.tables import Place, Problem, Row, Table, TableError, header_key, read_table
from topaas.tables.cells import NotANumberError, Value, as_text, as_whole_number
from topaas.tables.problems import excerpt, refusal

_Converted = TypeVar("_Converted")
_NOT_APPLICABLE = {"nvt", "na", "nietvantoepassing", "notapplicable"}
_LIKE_A_SCORE = re.compile(r"[-+−–]?\s*(\d*\s*[¼-¾⅐-⅞]|(\d+\s+)?\d+\s*[/⁄]\s*\d+|\d*[.,]\d+)|[-−–]\s*\d+")


@dataclass(frozen=True)
class ScoredTask:
    place: Place
    module: str
    task: str
    answers: Mapping[int, int]
    evidence: Mapping[int, str]
    result: Result
    other_scheme: str = ""
    """The scheme that the row names, if that is not the one that scored it."""


@dataclass(frozen=True)
class ScoreSheet:
    tasks: tuple[ScoredTask, ...]
    notes: tuple[Problem, ...]
    """What was assumed or passed over. Show these to the user."""


def read_score_sheet(
    content: bytes,
    file_name: str,
    scheme: Scheme,
    *,
    sheet: str | None = None,
) -> ScoreSheet:
    """Score every row. Raises TableError with the faults of all rows if any has one."""
    table = read_table(content, file_name, sheet_columns(scheme), sheet=sheet)
    check_columns(table, scheme)
    if not table.rows:
        raise refusal(table.place, _("There are no rows under this header. Add a row for each task."))
    problems: list[Problem] = []
    tasks = [task for row in table.rows if (task := _scored_task(row, table, scheme, problems))]
    if problems:
        raise TableError(problems)
    return ScoreSheet(tuple(tasks), (*table.notes, *column_notes(table, scheme), *_scheme_notes(table, scheme)))


def _scored_task(row: Row, table: Table, scheme: Scheme, problems: list[Problem]) -> ScoredTask | None:
    if row.fault:
        problems.append(row.fault)
        return None
    found_before = len(problems)

    def read(name: str, convert: Callable[[Value], _Converted]) -> _Converted | None:
        try:
            return row.read(name, convert) if name in table.headings else None
        except TableError as error:
            problems.extend(error.problems)
            return None

    module, task = read("module", _name), read("task", _name)
    answers, evidence = {}, {}
    for number in scheme.by_number:
        if (option := read(f"f{number}", as_option)) is not None:
            answers[number] = option
        if text := read(f"f{number}_evidence", as_text):
            evidence[number] = text
    for number, message in answer_errors(scheme, answers).items():
        problems.append(Problem(row.at(f"f{number}"), message))
    if module is None or task is None or len(problems) > found_before:
        return None
    named = row.read("scheme", str)
    return ScoredTask(
        row.place,
        module,
        task,
        answers,
        evidence,
        score(scheme, answers),
        "" if named in (scheme.name, scheme.label) else named,
    )


def _name(value: Value) -> str:
    if value == "":
        raise ValueError(_("This cell is empty. Give every row the names of its module and its task."))
    return as_text(value)


def as_option(value: Value) -> int | None:
    try:
        option = as_whole_number(value)
    except NotANumberError:
        raise ValueError(_why_not_an_option(as_text(value))) from None
    if option is not None and option < 0:
        raise ValueError(_why_not_an_option(as_text(value)))
    return option


def _why_not_an_option(text: str) -> str:
    if header_key(text) in _NOT_APPLICABLE:
        message = _(
            "“%(value)s” is not an answer: in TOPAAS, NVT marks an option that cannot be chosen. "
            "Give the number of the option that applies, or leave the cell empty to skip the factor."
        )
    elif _LIKE_A_SCORE.fullmatch(text):
        message = _(
            "“%(value)s” looks like a score, but this column takes the number of the chosen option "
            "(1, 2, 3 and so on). Check the other cells too: a score of 1 would be read as option 1."
        )
    else:
        message = _(
            "“%(value)s” is not an option number. Give one whole number, or leave the cell empty to skip the factor."
        )
    return message % {"value": excerpt(text)}


def _scheme_notes(table: Table, scheme: Scheme) -> list[Problem]:
    """An export may mix schemes, and an option number can mean something else in each."""
    message = _("This row names the scheme “%(named)s”, but all rows were scored with %(used)s.")
    known = {"", scheme.name, scheme.label}
    notes = []
    for row in table.rows:
        if (named := row.read("scheme", str)) not in known:
            known.add(named)
            notes.append(Problem(row.at("scheme"), message % {"named": excerpt(named), "used": scheme.label}))
    return notes
