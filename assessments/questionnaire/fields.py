"""The questionnaire's form fields, `option_4` and `evidence_4`, all as text."""

from dataclasses import dataclass

from django.http import QueryDict

from assessments.answers import AnswerChanges, StoredAnswers, evidence_of, options_of
from assessments.method import Scheme
from topaas.text import tidy

Fields = dict[str, str]


@dataclass(frozen=True)
class Edit:
    value: str
    base: str
    """The stored value that the user started from."""
    unconfirmed: frozenset[str]
    """Values that the browser sent earlier without getting a reply. If one is stored, it is the user's own."""


def fields_from(scheme: Scheme, answers: StoredAnswers) -> Fields:
    options = options_of(answers)
    fields = {}
    for number in scheme.by_number:
        fields[f"option_{number}"] = str(options.get(number, ""))
        fields[f"evidence_{number}"] = evidence_of(answers, number)
    return fields


def changes_from(scheme: Scheme, fields: Fields) -> AnswerChanges:
    return {
        number: {"option": _option(fields[f"option_{number}"]), "evidence": fields[f"evidence_{number}"]}
        for number in scheme.by_number
    }


def read_edits(scheme: Scheme, posted: QueryDict) -> dict[str, Edit]:
    """Each field as posted, after any choice made in a conflict."""
    edits = {}
    for name in fields_from(scheme, {}):
        base = posted.get(f"_base_{name}", "")
        # A field that the browser did not send is unchanged, never cleared.
        value = posted.get(name, base)
        if choice := posted.get(f"_keep_{name}"):
            base = posted.get(f"_theirs_{name}", "")
            value = base if choice == "theirs" else value
        edits[name] = Edit(tidy(value), tidy(base), frozenset(map(tidy, posted.getlist(f"_unconfirmed_{name}"))))
    return edits


def _option(text: str) -> int | str | None:
    """Anything but a number is passed on as it is, for the scheme to refuse."""
    return int(text) if text.isdecimal() and len(text) < 6 else text or None
