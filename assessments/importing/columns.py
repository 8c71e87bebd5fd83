"""The columns of both kinds of sheet."""

from functools import partial

from django.utils.text import format_lazy
from django.utils.translation import gettext_lazy as _

from assessments.counts import without_grouping
from assessments.method import Scheme
from assessments.models import ObservationKind, Origin
from assessments.score_sheet import as_option
from assessments.score_sheet_columns import sheet_columns
from topaas.importing.fields import Field, as_line, as_long_text
from topaas.tables import Column
from topaas.tables.cells import Value, as_number, as_text, as_whole_number
from topaas.tables.choices import as_choice, as_yes_or_no
from topaas.tables.dates import as_date

ASSESSMENTS, OBSERVATIONS = "assessments", "observations"


def _as_count(value: Value) -> int | None:
    """Also “50 000”, which is how the pages write it."""
    return as_whole_number(without_grouping(value) if isinstance(value, str) else value)


ORIGINS = {
    Origin.CUSTOM.value: ("custom", "maatwerk", "custom-made"),
    Origin.OFF_THE_SHELF.value: ("off_the_shelf", "standaardproduct", "standaard", "standaardsoftware", "cots"),
}
KINDS = {
    ObservationKind.EXPERT.value: ("expert", "expertschatting", "expert's estimate", "schatting van een expert"),
    ObservationKind.FIELD.value: ("field", "velddata", "field data", "veld"),
    ObservationKind.MONTE_CARLO.value: ("monte_carlo", "Monte Carlo", "Monte Carlo test"),
    ObservationKind.GROWTH.value: (
        "reliability_growth",
        "betrouwbaarheidsgroei",
        "reliability-growth result",
        "resultaat van betrouwbaarheidsgroei",
    ),
}

_DAY = _("A date, such as 2026-03-31 or 31-03-2026.")

MODULE = Field("module", "module", as_line, _("The module's name. Every row needs it."), required=True)
TASK = Field("task", "taak", as_line, _("The task's name. Leave it empty in a row that only describes a module."))
VERSION = Field(
    "module_version",
    "moduleversie",
    as_line,
    _("The module's version. Format the cell as text, or 1.10 becomes 1.1."),
    ("version", "versie", "versie module"),
)
# Of a module and of a task, by the name of the model's field.
MODULE_FIELDS = {
    "description": Field(
        "module_description",
        "omschrijving module",
        as_long_text,
        _("What the module is for."),
        ("moduleomschrijving", "beschrijving module", "modulebeschrijving"),
    ),
    "supplier": Field("supplier", "leverancier", as_line, _("Who made the module.")),
    "version": VERSION,
    "origin": Field("origin", "herkomst", partial(as_choice, ORIGINS), _("One of these:")),
    "external_interface": Field(
        "external_interface",
        "externe interface",
        as_yes_or_no,
        _("Yes or no: does the module take input from outside the system? For a new module, empty means yes."),
        ("extern koppelvlak",),
    ),
}
TASK_FIELDS = {
    "description": Field(
        "task_description",
        "omschrijving taak",
        as_long_text,
        _("What must it do, when, and what counts as failing?"),
        ("taakomschrijving", "beschrijving taak", "taakbeschrijving"),
    ),
    "unexpected_input_probability": Field(
        "unexpected_input_probability",
        "kans op onverwachte invoer",
        as_number,
        _("Per demand, such as 0.0001 or 1e-4. TOPAAS gives no figure for this, so it is your own estimate."),
        ("probability of unexpected input",),
    ),
    "unexpected_input_rationale": Field(
        "unexpected_input_rationale",
        "onderbouwing onverwachte invoer",
        as_long_text,
        _("Say what this probability is based on."),
    ),
}
SOFTWARE_FIELDS = (*MODULE_FIELDS.values(), *TASK_FIELDS.values())

OBSERVATION_FIELDS = (
    MODULE,
    Field("task", "taak", as_line, _("A task of the project, or of the other tab."), required=True),
    Field("kind", "soort", partial(as_choice, KINDS), _("One of these:"), ("type",), required=True),
    Field(
        "probability",
        "kans",
        as_number,
        _("Of failure per demand, above 0. For an expert's estimate or a reliability-growth result."),
        ("faalkans",),
    ),
    Field(
        "demands",
        "aanvragen",
        _as_count,
        _("For field data or a Monte Carlo test. Type 1000, without a thousands separator."),
        ("vragen", "aantal aanvragen", "aantal vragen"),
    ),
    Field(
        "failures",
        "storingen",
        _as_count,
        _("Give the number of failures, also if it is 0."),
        ("aantal storingen",),
    ),
    Field("source", "bron", as_long_text, _("Where the figures come from. Every row needs it.")),
    Field("period_start", "van", as_date, _DAY, ("from", "start", "vanaf", "begin", "begindatum", "begin periode")),
    Field(
        "period_end",
        "tot en met",
        as_date,
        _DAY,
        ("up to and including", "to", "end", "tot", "t/m", "einde", "einddatum", "einde periode"),
    ),
    Field(
        VERSION.name,
        VERSION.dutch,
        as_line,
        format_lazy("{} {}", VERSION.explanation, _("If empty, it is the module's present version.")),
        VERSION.aliases,
    ),
)
CHOICES = {"origin": ORIGINS, "kind": KINDS}

# What an export says of where its rows come from.
PROVENANCE = (
    Field("project", "project", as_line),
    Field("project_id", "project_id", as_whole_number),
    Field("archived", "gearchiveerd", as_yes_or_no),
)
SCHEME = Field("scheme", "schema", as_text)
REVISION = Field("revision", "revisie", as_text)
STATUS = Field("status", "status", as_text)


def option_field(factor: int) -> Field:
    return Field(f"f{factor}", f"f{factor}", as_option)


def evidence_field(factor: int) -> Field:
    return Field(f"f{factor}_evidence", f"f{factor} onderbouwing", as_long_text)


def columns_by_kind(scheme: Scheme) -> dict[str, list[Column]]:
    scored = {column.name: column for column in sheet_columns(scheme)}
    module, task = scored.pop("module"), scored.pop("task")
    provenance = [field.column for field in PROVENANCE]
    return {
        ASSESSMENTS: [
            module,
            Column(task.name, task.aliases),
            *scored.values(),
            *(field.column for field in (*SOFTWARE_FIELDS, REVISION, STATUS)),
            *provenance,
        ],
        OBSERVATIONS: [module, task, *(field.column for field in OBSERVATION_FIELDS[2:]), *provenance],
    }
