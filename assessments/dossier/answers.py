"""Every factor with its answer, score and evidence, and the scheme that scored it."""

from collections.abc import Iterator, Sequence
from itertools import groupby

from django.utils.translation import gettext as _
from django.utils.translation import ngettext

from assessments.explanation import Line, lines_of
from assessments.method import Scheme
from assessments.method.scheme import UNKNOWN
from assessments.method.scoring import Correction
from assessments.models import Assessment, Attachment
from topaas.notation import format_fraction
from topaas.pdf.content import Block, Cell, Column, Heading, Number, Table, Text, facts
from topaas.pdf.styles import ALERT, CODE, HINT, LABEL, QUOTE, STRONG, Style

# Large enough to tell ½ from ⅓ on paper.
_SCORE = Style(size=11)


def answer_blocks(assessment: Assessment) -> list[Block]:
    stored, result = assessment.scheme, assessment.result
    scheme = stored.parsed
    rows: list[Sequence[Cell] | str] = []
    for dimension, lines in groupby(lines_of(assessment), key=lambda line: str(line.factor.dimension)):
        rows += [dimension, *(_factor_row(scheme, line) for line in lines)]
    if result.corrections:
        rows += [_("Corrections"), *(_correction_row(scheme, correction) for correction in result.corrections)]
    rows.append([[Text(_("Sum") + " n", STRONG)], [], [Number(format_fraction(result.exponent), _SCORE)]])
    columns = [Column(128, _("Factor")), Column(313, _("Answer and evidence")), Column(42, _("Score"), "right")]
    return [
        Heading(_("Answers")),
        Table(columns, rows),
        Heading(_("Scheme")),
        facts(
            (_("Name"), f"{stored}: {scheme.title}"),
            ("SHA-256", [Text(stored.digest, CODE)]),
        ),
    ]


def _factor_row(scheme: Scheme, line: Line) -> list[Cell]:
    return [
        [Text(f"{line.factor.number}. {line.factor.title}")],
        list(_answer(scheme, line)),
        [Number(format_fraction(line.score, signed=True), _SCORE)],
    ]


def _answer(scheme: Scheme, line: Line) -> Iterator[Text]:
    yield Text(f"{line.option.number}. {line.option.label}") if line.option else Text(_("Not answered"), LABEL)
    matrix = scheme.replacing.get(line.factor.number)
    if matrix and line.score != (line.option or line.factor.option(UNKNOWN)).score:
        message = _("The answer to factor %(number)s changes the score of this option.")
        yield Text(message % {"number": matrix.row_factor}, HINT)
    if line.missing:
        yield Text(_("Needs an answer"), ALERT)
    if line.lacks_evidence:
        yield Text(_("No evidence"), ALERT)
    yield Text(line.evidence, QUOTE)
    for attachment in line.attachments:
        yield from _file(attachment)


def _file(attachment: Attachment) -> Iterator[Text]:
    message = ngettext("File: %(name)s (%(size)s byte)", "File: %(name)s (%(size)s bytes)", attachment.size)
    yield Text(message % {"name": attachment.name, "size": attachment.size})
    yield Text(f"SHA-256 {attachment.sha256}", CODE)


def _correction_row(scheme: Scheme, correction: Correction) -> list[Cell]:
    pair = (correction.row_factor, correction.column_factor)
    reasons = [matrix.reason for matrix in scheme.matrices if (matrix.row_factor, matrix.column_factor) == pair]
    return [
        [Text(f"{correction.row_factor} × {correction.column_factor}")],
        [Text(_("Correction")), *(Text(str(reason), HINT) for reason in reasons)],
        [Number(format_fraction(correction.score, signed=True), _SCORE)],
    ]
