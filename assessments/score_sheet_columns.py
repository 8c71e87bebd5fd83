"""The columns of a score sheet. A factor column that went unread would count as skipped, penalty and all."""

import re
from difflib import SequenceMatcher

from assessments.method import Scheme
from topaas.i18n import gettext as _
from topaas.tables import Column, Heading, Problem, Table, TableError, header_key

_EVIDENCE = ("evidence", "bewijs", "onderbouwing")
_NUMBERED = re.compile(r"(?P<word>[^0-9]+)(?P<number>[0-9]+)(?P<rest>.*)")
_LETTERS_FOR_DIGITS = re.compile(r"(?:f|factor)([1il][0-9ilo]?)")
_EXPORTED_SCORE = re.compile(r"b[0-9]+|log10probability")


def sheet_columns(scheme: Scheme) -> list[Column]:
    columns = [
        Column("module", ("module name", "modulenaam", "software module"), required=True),
        Column("task", ("task name", "taak", "taaknaam"), required=True),
        Column("scheme", ("schema",)),
    ]
    for number in scheme.by_number:
        spellings = (f"f{number}", f"factor {number}")
        evidence = [f"{spelling} {word}" for word in _EVIDENCE for spelling in spellings]
        evidence += [f"{word} {spelling}" for word in _EVIDENCE for spelling in (*spellings, number)]
        columns += [Column(f"f{number}", spellings), Column(f"f{number}_evidence", tuple(evidence))]
    return columns


def check_columns(table: Table, scheme: Scheme) -> None:
    absent = _absent_factors(table, scheme)
    problems = [
        Problem(table.at(heading), message)
        for heading in table.other_headings
        if (message := _objection(heading, scheme, absent))
    ]
    if len(absent) == len(scheme.factors):
        message = _("The header has no factor column. Name them %(columns)s.")
        problems.append(Problem(table.place, message % {"columns": _listed(absent)}))
    if problems:
        raise TableError(problems)


def column_notes(table: Table, scheme: Scheme) -> list[Problem]:
    notes = []
    if absent := _absent_factors(table, scheme):
        message = _("These factors have no column, so they count as skipped: %(columns)s.")
        notes.append(Problem(table.place, message % {"columns": _listed(absent)}))
    return [*notes, *table.unread_notes()]


def _absent_factors(table: Table, scheme: Scheme) -> list[int]:
    return [number for number in scheme.by_number if f"f{number}" not in table.headings]


def _listed(factors: list[int]) -> str:
    return ", ".join(f"f{number}" for number in factors)


def _objection(heading: Heading, scheme: Scheme, absent: list[int]) -> str | None:
    key = header_key(heading.text)
    numbered = _NUMBERED.fullmatch(key)
    if numbered and _means_factor(numbered["word"]):
        number = int(numbered["number"])
        if number not in scheme.by_number:
            message = _(
                "The scheme %(scheme)s has no factor %(factor)s. Remove the column, or use a scheme that has it."
            )
            return message % {"scheme": scheme.label, "factor": number}
        # “f7 remarks” beside f7 is another thing; “f7.1” or “f7 (2)” is a second f7.
        suspect = number in absent or not re.match(r"[a-z]{3}", numbered["rest"])
    else:
        suspect = bool(_LETTERS_FOR_DIGITS.fullmatch(key)) or _stands_for_absent_factor(key, scheme, absent)
    if not suspect:
        return None
    return _(
        "This looks like a factor column, but its name is not one. Name it f and the factor's number, "
        "as in f7. If it is something else, remove it or give it a name without that likeness."
    )


def _means_factor(word: str) -> bool:
    return word in ("f", "ff") or SequenceMatcher(None, word, "factor").ratio() > 0.65


def _stands_for_absent_factor(key: str, scheme: Scheme, absent: list[int]) -> bool:
    if _EXPORTED_SCORE.fullmatch(key):
        return False
    numbers = {int(digits) for digits in re.findall(r"[0-9]+", key)}
    titles = [scheme.by_number[number].title for number in absent]
    return not numbers.isdisjoint(absent) or any(
        key in (header_key(title.en), header_key(title.nl)) for title in titles
    )
