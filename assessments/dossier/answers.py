"""Every factor with its answer, score and evidence, and the scheme that scored it."""

from collections.abc import Iterator, Sequence
from itertools import groupby

from django.utils.translation import gettext as _
from django.utils.translation import ngettext

from assessments.carry_over import carry_over_of
from assessments.explanation import Line, lines_of, matrix_lines_of
from assessments.method import MatrixLine, Scheme
from assessments.models import Assessment, Attachment
from assessments.scheme_outlook import scheme_notes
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
    if matrix_lines := matrix_lines_of(assessment):
        rows += [_("Matrices"), *map(_matrix_row, matrix_lines)]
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
        *map(Text, [*scheme_notes(assessment), *_carry_over(assessment)]),
    ]


def _carry_over(assessment: Assessment) -> Iterator[str]:
    if carry_over := carry_over_of(assessment):
        message = _("These answers were copied from the scheme %(old)s to %(new)s.")
        yield message % {"old": carry_over.source.scheme, "new": assessment.scheme}
        yield from (item.message for item in carry_over.left_behind)
        yield from carry_over.remarks


def _factor_row(scheme: Scheme, line: Line) -> list[Cell]:
    return [
        [Text(f"{line.factor.number}. {line.factor.title}")],
        list(_answer(scheme, line)),
        [Number(format_fraction(line.own_score, signed=True), _SCORE)],
    ]


def _answer(scheme: Scheme, line: Line) -> Iterator[Text]:
    yield Text(f"{line.option.number}. {line.option.label}") if line.option else Text(_("Not answered"), LABEL)
    matrix = scheme.replacing.get(line.factor.number)
    if matrix and line.score != line.own_score:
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


def _matrix_row(line: MatrixLine) -> list[Cell]:
    return [
        [Text(_("Matrix") + f" {line.label}")],
        [Text(line.explanation), Text(str(line.matrix.reason) if line.kind == "add" else "", HINT)],
        [Number(format_fraction(line.contribution, signed=True), _SCORE)],
    ]
