"""The empty sheets to fill in, in the user's language and for the project's scheme."""

from collections.abc import Callable, Iterator, Sequence

from django.utils.translation import gettext as _

from assessments.importing import columns
from assessments.method import Scheme
from topaas.i18n import language
from topaas.importing.fields import Field
from topaas.notation import format_fraction
from topaas.tables.choices import listed_choices
from topaas.tables.writer import Cell, csv_chunks
from topaas.tables.xlsx_writer import Sheet, xlsx_bytes


def xlsx_template(scheme: Scheme) -> bytes:
    titles = {columns.ASSESSMENTS: _("Assessments"), columns.OBSERVATIONS: _("Observations")}
    explained = [
        *_explained(titles[columns.ASSESSMENTS], (columns.MODULE, columns.TASK, *columns.SOFTWARE_FIELDS)),
        *_factor_columns(titles[columns.ASSESSMENTS], scheme),
        *_explained(titles[columns.OBSERVATIONS], columns.OBSERVATION_FIELDS),
    ]
    return xlsx_bytes(
        [
            *(Sheet(title, _header(kind, scheme), []) for kind, title in titles.items()),
            Sheet(_("Columns"), [_("Tab"), _("Column"), _("What to enter")], explained),
            Sheet(_("Options"), [_("Column"), _("Option number"), _("Meaning"), _("Score")], _options(scheme)),
        ]
    )


def csv_template(kind: str, scheme: Scheme) -> bytes:
    return "".join(
        csv_chunks(_header(kind, scheme), [], dialect="excel-nl" if language() == "nl" else "standard")
    ).encode()


def _header(kind: str, scheme: Scheme) -> list[str]:
    if kind == columns.OBSERVATIONS:
        return [field.heading for field in columns.OBSERVATION_FIELDS]
    fields = [
        *(columns.MODULE, columns.TASK, *map(columns.option_field, scheme.by_number)),
        *(*columns.SOFTWARE_FIELDS, *map(columns.evidence_field, scheme.by_number)),
    ]
    return [field.heading for field in fields]


def _explained(tab: str, fields: Sequence[Field]) -> Iterator[list[Cell]]:
    for field in fields:
        choices = listed_choices(columns.CHOICES.get(field.name, {}))
        yield [tab, field.heading, f"{field.explanation} {choices}".strip()]


def _factor_columns(tab: str, scheme: Scheme) -> Iterator[list[Cell]]:
    message = _("The number of an option of the scheme %(scheme)s, not its score. An empty cell skips the factor.")
    yield [tab, _span(columns.option_field, scheme), message % {"scheme": scheme.label}]
    yield [tab, _span(columns.evidence_field, scheme), _("What that answer is based on.")]
    for factor in scheme.factors:
        yield [tab, columns.option_field(factor.number).heading, f"{factor.title}. {factor.guidance}"]


def _span(field_of: Callable[[int], Field], scheme: Scheme) -> str:
    return f"{field_of(scheme.factors[0].number).heading} … {field_of(scheme.factors[-1].number).heading}"


def _options(scheme: Scheme) -> Iterator[list[Cell]]:
    for factor in scheme.factors:
        column = f"{columns.option_field(factor.number).heading}: {factor.title}"
        matrix = scheme.replacing.get(factor.number)
        for option in factor.options:
            score = (
                _("depends on factor %(factor)s") % {"factor": matrix.row_factor}
                if matrix
                else format_fraction(option.score, signed=True)
            )
            yield [column, option.number, str(option.label), score]
