"""The questionnaire's form fields, `option_4` and `evidence_4`, all as text."""

from collections.abc import Mapping
from typing import Any

from assessments.answers import AnswerChanges, StoredAnswers, evidence_of, options_of
from assessments.method import Scheme
from topaas.text import tidy

Fields = dict[str, str]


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


def read_posted(scheme: Scheme, posted: Mapping[str, Any]) -> tuple[Fields, Fields]:
    """What the user started from and what the user has now, after any choice made in a conflict."""
    base, mine = {}, {}
    for name in fields_from(scheme, {}):
        base[name] = tidy(posted.get(f"_base_{name}", ""))
        # A field that the browser did not send is unchanged, never cleared.
        mine[name] = tidy(posted.get(name, base[name]))
        if choice := posted.get(f"_keep_{name}"):
            base[name] = tidy(posted.get(f"_theirs_{name}", ""))
            if choice == "theirs":
                mine[name] = base[name]
    return base, mine


def _option(text: str) -> int | str | None:
    """Anything but a number is passed on as it is, for the scheme to refuse."""
    return int(text) if text.isdecimal() and len(text) < 6 else text or None
