"""`topaas score`: score the tasks in a sheet, without a database."""

import argparse
import io
import json
import sys
from collections.abc import Iterator, Sequence
from fractions import Fraction
from pathlib import Path
from typing import get_args

from assessments.method import Scheme, builtin_scheme, read_scheme
from assessments.method.contributions import contributing_lines
from assessments.method.result_data import published_form, published_warnings
from assessments.method.scheme_cautions import cautions
from assessments.method.scoring import ResultWarning
from assessments.score_sheet import ScoredTask, read_score_sheet
from topaas.columns import aligned, for_terminal, one_line
from topaas.errors import TopaasError
from topaas.i18n import gettext as _
from topaas.notation import format_fraction, format_probability
from topaas.tables import Place
from topaas.tables.reader import DEFAULT_LIMITS
from topaas.tables.writer import Dialect, csv_chunks

CSV_HEADER = (
    "module",
    "task",
    "log10_probability",
    "probability",
    "order",
    "complete",
    "missing",
    "warnings",
)


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "file",
        metavar="FILE",
        help=_("A CSV, XLSX, XLS or ODS file with the columns module, task, f1, f2 and so on."),
    )
    parser.add_argument("--scheme", metavar="FILE", help=_("A scheme file to use instead of the 2011 scheme."))
    parser.add_argument("--sheet", metavar="NAME", help=_("The sheet to read, if a workbook has several tables."))
    parser.add_argument(
        "--format", choices=("table", "json", "csv"), default="table", help=_("How to print the results.")
    )
    parser.add_argument(
        "--dialect",
        choices=get_args(Dialect),
        default="standard",
        help=_("With --format csv, excel-nl gives semicolons and decimal commas."),
    )


def run(arguments: argparse.Namespace) -> None:
    scheme = builtin_scheme() if arguments.scheme is None else _scheme_from(arguments.scheme)
    sheet = read_score_sheet(_content(arguments.file), arguments.file, scheme, sheet=arguments.sheet)
    doubts = [text for matrix in scheme.matrices for text in cautions(scheme, matrix)] if arguments.scheme else []
    for note in (*doubts, *sheet.notes):
        print(_("Note: %(note)s") % {"note": for_terminal(note)}, file=sys.stderr)
    if arguments.format == "csv":
        if isinstance(sys.stdout, io.TextIOWrapper):
            sys.stdout.reconfigure(newline="")  # Windows would double the carriage returns
        sys.stdout.writelines(_as_csv(sheet.tasks, scheme, arguments.dialect))
    else:
        sys.stdout.writelines((_as_json if arguments.format == "json" else _as_table)(sheet.tasks, scheme))


def _content(file_name: str) -> bytes:
    try:
        with Path(file_name).open("rb") as file:
            content = file.read(DEFAULT_LIMITS.file_bytes + 1)
    except OSError as error:
        message = _("%(file)s: The file cannot be opened (%(cause)s). Check its name and its permissions.")
        raise TopaasError(message % {"file": file_name, "cause": error.strerror}) from None
    DEFAULT_LIMITS.check_file(Place(file_name), len(content))
    return content


def _scheme_from(file_name: str) -> Scheme:
    content = _content(file_name)
    try:
        return read_scheme(content)
    except TopaasError as error:
        raise TopaasError(f"{file_name}: {error}") from None


def _warnings(task: ScoredTask, scheme: Scheme) -> Iterator[ResultWarning]:
    yield from published_warnings(task.result, scheme)
    if task.other_scheme:
        message = _("These answers are for the scheme “%(named)s”, so this figure from %(used)s may be wrong.")
        yield ResultWarning("other_scheme", message % {"named": one_line(task.other_scheme), "used": scheme.label})


def _as_json(tasks: Sequence[ScoredTask], scheme: Scheme) -> Iterator[str]:
    """One list, with a line for each task."""
    for index, task in enumerate(tasks):
        data = {"module": task.module, "task": task.task} | published_form(task.result, scheme)
        data["warnings"] = [vars(warning) for warning in _warnings(task, scheme)]
        yield (",\n" if index else "[\n") + json.dumps(data)
    yield "\n]\n"


def _as_csv(tasks: Sequence[ScoredTask], scheme: Scheme, dialect: Dialect) -> Iterator[str]:
    # The sum goes out as a decimal, because a spreadsheet turns 1/3 into a date.
    rows = (
        (
            task.module,
            task.task,
            float(task.result.exponent),
            task.result.probability,
            task.result.order,
            task.result.complete,
            " ".join(f"f{factor}" for factor in task.result.missing),
            " ".join(warning.code for warning in _warnings(task, scheme)),
        )
        for task in tasks
    )
    return csv_chunks(CSV_HEADER, rows, dialect=dialect)


def _as_table(tasks: Sequence[ScoredTask], scheme: Scheme) -> Iterator[str]:
    header = (_("Module"), _("Task"), "n", "P", _("Order"))
    rows = [
        (
            one_line(task.module),
            one_line(task.task),
            format_fraction(task.result.exponent),
            format_probability(task.result.probability),
            format_fraction(Fraction(task.result.order)),
        )
        for task in tasks
    ]
    heading, *lines = aligned([header, *rows], "<<>>>")
    yield f"{heading}\n"
    for task, line in zip(tasks, lines, strict=True):
        yield f"{line}\n"
        for part in contributing_lines(scheme, task.answers):
            name, contribution = _("Matrix"), format_fraction(part.contribution, signed=True)
            yield for_terminal(f"  {name} {part.label}: {contribution}. {part.explanation}\n")
        for warning in _warnings(task, scheme):
            yield for_terminal(f"  ! {warning.message}\n")
