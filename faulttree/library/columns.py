"""The columns of a sheet of components, and the units in their headers and cells."""

import re
from difflib import get_close_matches
from functools import partial

from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy

from faulttree.engine.components import FIELDS
from faulttree.models import FailureKind
from faulttree.studies.reliability.units import HOURS, Entered, unit_words
from topaas.importing.fields import Field, as_line, as_long_text
from topaas.tables import Problem, Table, TableError, header_key
from topaas.tables.cells import Value, as_number, as_text
from topaas.tables.choices import as_choice
from topaas.tables.problems import excerpt

KINDS = {
    "fixed": ("fixed", "vast", "vaste kans", "Fixed probability"),
    "revealed": ("revealed", "merkbaar", "Revealed failure, repaired"),
    "hidden": ("hidden", "verborgen", "niet-merkbaar", "Hidden failure, found by tests"),
    "on_demand": ("on_demand", "op_vraag", "per vraag", "Fails on demand, tested"),
    "mission": ("mission", "missie", "Not repaired during the mission"),
}
_TIMES = {
    "hours": ("hours", "uur", "hour", "h", "hr", "hrs", "uren", "u"),
    "days": ("days", "dagen", "day", "d", "dag"),
    "years": ("years", "jaar", "year", "y", "yr", "yrs", "jaren", "j", "jr"),
}
_NAMES = {
    "probability": ("kans", "faalkans"),
    "failure_rate": ("faalfrequentie", "lambda", "λ", "faalsnelheid", "faaltempo"),
    "mtbf": ("mtbf",),
    "repair_time": ("hersteltijd", "mttr", "herstelduur", "reparatietijd", "reparatieduur"),
    "test_interval": ("testinterval",),
    "test_duration": ("testduur",),
    "weibull_shape": ("weibull_vorm", "weibull a"),
    "weibull_scale": ("weibull_schaal",),
    "weibull_b": ("weibull_b",),
    "gamma_shape": ("gamma_vorm",),
    "gamma_scale": ("gamma_schaal",),
    "normal_mean": ("normaal_gemiddelde",),
    "normal_deviation": ("normale_spreiding",),
    "initial_age": ("beginleeftijd", "age", "leeftijd"),
    "planned_downtime": ("gepland_onderhoud", "planned maintenance"),
}
_NUMBER_AND_UNIT = re.compile(r"([-+−]?[0-9.,]*[0-9](?:[eE][-+−]?[0-9]+)?)\s*([^\W\d].*|/.*|(?<=\s)1/.*)")
_UNIT_WORDS = ("unit", "eenheid", "eenheden")
_ROW_NUMBERS = ("", "id", "nr", "no")


def _spellings(figure: str) -> dict[str, str]:
    """Each way to write a unit of this figure. A time never passes for a rate, nor a rate for a time."""
    if figure == "failure_rate":
        forms = ["per {}", "/{}", "1/{}", "{}-1"]
    elif figure == "planned_downtime":
        forms = ["{}", "in {}", *(f"{{}}{per}{year}" for per in (" per ", "/") for year in _TIMES["years"])]
    else:
        forms = ["{}", "in {}", *(["t in {}"] if figure == "weibull_b" else [])]
    return {form.format(word): unit for unit in unit_words(figure) for word in _TIMES[unit] for form in forms}


_UNITS = {figure: _spellings(figure) for figure in FIELDS}
_HEADER_UNITS = {
    figure: {f"{name} {text}": unit for name in (figure, *_NAMES[figure]) for text, unit in _UNITS[figure].items()}
    for figure in FIELDS
}


def as_unit(figure: str, value: Value) -> str | None:
    if not (text := as_text(value)):
        return None
    if unit := _UNITS[figure].get(re.sub(" ?/ ?", "/", " ".join(text.casefold().split()))):
        return unit
    if not _UNITS[figure]:
        raise ValueError(_("This figure cannot have that unit."))
    message = _("“%(value)s” is not one of these: %(choices)s.")
    words = unit_words("mtbf" if figure == "weibull_b" else figure)
    raise ValueError(message % {"value": excerpt(text), "choices": ", ".join(words.values())})


def as_figure(figure: str, value: Value) -> Entered | None:
    """The unit is blank if the cell names none."""
    try:
        number = as_number(value)
    except ValueError:
        if not (isinstance(value, str) and _UNITS[figure] and (match := _NUMBER_AND_UNIT.fullmatch(value))):
            raise
        return Entered(as_number(match[1]) or 0.0, as_unit(figure, match[2]) or "")
    return None if number is None else Entered(number + 0.0, "")


def header_unit(figure: str, heading: str) -> str | None:
    key = header_key(heading)
    return next((unit for text, unit in _HEADER_UNITS[figure].items() if header_key(text) == key), None)


def unit_text(figure: str, unit: str, *, dutch: bool) -> str:
    """As an export writes it."""
    if figure == "failure_rate":
        return f"per {dict(zip(HOURS, ('uur', 'dag', 'jaar'), strict=True))[unit] if dutch else unit[:-1]}"
    return _TIMES[unit][dutch]


def _beside(figure: str, english: str, dutch: str) -> tuple[str, ...]:
    names = (figure, *_NAMES[figure])
    return tuple(text for name in names for word in (english, dutch) for text in (f"{name} {word}", f"{word} {name}"))


def _as_kind(value: Value) -> str | None:
    return as_choice({kind: (*words, str(FailureKind(kind).label)) for kind, words in KINDS.items()}, value)


NAME = Field(
    "name", "naam", as_line, gettext_lazy("One item. A name that is already there is that component."), required=True
)
KIND = Field("kind", "soort", _as_kind, gettext_lazy("How it fails:"), ("type", "how it fails"), required=True)
DESCRIPTION = Field("description", "omschrijving", as_long_text, aliases=("beschrijving",))
SOURCE = Field("source", "bron", as_long_text, gettext_lazy("For the figures that have no source of their own."))
FIGURES = {
    one: Field(one, _NAMES[one][0], partial(as_figure, one), aliases=(*_NAMES[one], *_HEADER_UNITS[one]))
    for one in FIELDS
}
UNITS = {
    one: Field(
        f"{one}_unit", f"{_NAMES[one][0]}_eenheid", partial(as_unit, one), aliases=_beside(one, "unit", "eenheid")
    )
    for one in FIELDS
    if _UNITS[one]
}
SOURCES = {
    one: Field(f"{one}_source", f"{_NAMES[one][0]}_bron", as_long_text, aliases=_beside(one, "source", "bron"))
    for one in FIELDS
}
ALL = (NAME, KIND, DESCRIPTION, SOURCE, *FIGURES.values(), *UNITS.values(), *SOURCES.values())


def check_columns(table: Table) -> list[Problem]:
    """Refuses a column that may hold a figure or a unit but would go unread. Returns a note on the others."""
    message = _(
        "This column may hold a figure or a unit, but its name is not known. Name it as in the template, "
        "with hours, days or years as its unit, or remove it."
    )
    problems = [Problem(table.at(one), message) for one in table.other_headings if _may_matter(header_key(one.text))]
    message = _("Percentages are not supported. Give plain numbers, such as 0.01, and remove the sign here.")
    problems += (Problem(table.at(one), message) for one in table.headings.values() if {"%", "‰"} & set(one.text))
    message = _("The unit in this heading does not fit its figure: a rate is per hour, day or year, and a time is not.")
    problems += (
        Problem(table.at(one), message) for name, one in table.headings.items() if _is_inverted(name, one.text)
    )
    if problems:
        raise TableError(problems)
    return table.unread_notes()


def _is_inverted(figure: str, heading: str) -> bool:
    """Headings are matched without their signs, so “MTBF (/year)” would pass for years."""
    if figure not in FIELDS or figure == "planned_downtime" or header_unit(figure, heading) is None:
        return False
    return bool(re.search(r"/|\bper\b|[-⁻][1¹]", heading, re.IGNORECASE)) != (figure == "failure_rate")


def _may_matter(key: str) -> bool:
    if key in _ROW_NUMBERS:
        return False
    names = [header_key(name) for figure in FIELDS for name in (figure, *_NAMES[figure])]
    return (
        len(key) <= 2
        or key in ("tau", "theta")
        or any(word in key for word in _UNIT_WORDS)
        or any(
            key.startswith(name) or (len(name) > 3 and name in key) or (len(key) > 3 and key in name) for name in names
        )
        or bool(get_close_matches(key, names, n=1, cutoff=0.75))
    )
