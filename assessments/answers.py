"""Answers as they are stored: {"4": {"option": 4, "evidence": "…"}}. Evidence may come before its option."""

from collections.abc import Mapping
from typing import Any

from assessments.method import Scheme
from assessments.method.scoring import answer_errors
from topaas.audit.models import TEXT_LENGTH
from topaas.errors import InvalidInputError
from topaas.i18n import gettext as _
from topaas.text import clean_text

StoredAnswers = dict[str, dict[str, Any]]
AnswerChanges = Mapping[int, Mapping[str, Any]]
"""By factor, a new `option` (None skips it), new `evidence`, or both."""


def options_of(answers: StoredAnswers) -> dict[int, int]:
    return {int(factor): answer["option"] for factor, answer in answers.items() if answer["option"] is not None}


def evidence_of(answers: StoredAnswers, factor: int) -> str:
    return str(answers.get(str(factor), {}).get("evidence", ""))


def with_changes(scheme: Scheme, answers: StoredAnswers, changes: AnswerChanges) -> StoredAnswers:
    """The answers after the changes. Raises InvalidInputError with every fault, by factor."""
    merged = {int(factor): dict(answer) for factor, answer in answers.items()}
    for factor, change in changes.items():
        merged[factor] = {"option": None, "evidence": "", **merged.get(factor, {}), **change}
    # A factor that the scheme lacks is refused even when it comes without an option.
    chosen = {
        factor: answer["option"]
        for factor, answer in merged.items()
        if answer["option"] is not None or factor not in scheme.by_number
    }
    errors = {factor: [message] for factor, message in answer_errors(scheme, chosen).items()}
    for factor, answer in merged.items():
        try:
            answer["evidence"] = clean_text(answer["evidence"], max_length=TEXT_LENGTH)
        except ValueError as error:
            errors.setdefault(factor, []).append(_("Evidence: %(cause)s") % {"cause": error})
    if errors:
        raise InvalidInputError({f"answers.{factor}": messages for factor, messages in sorted(errors.items())})
    return {str(factor): answer for factor, answer in sorted(merged.items()) if answer["option"] or answer["evidence"]}
