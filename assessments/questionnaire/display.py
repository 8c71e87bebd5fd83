"""What the questionnaire shows for the answers as they stand in the form."""

from dataclasses import dataclass

from django.utils.translation import gettext as _

from assessments.method import Result, Scheme, score
from assessments.method.contributions import MatrixLine, contributing_lines
from assessments.method.scheme import Factor, Option
from assessments.method.scoring import answer_errors, nvt_reason, option_score
from assessments.questionnaire.fields import changes_from
from assessments.questionnaire.merge import Merge
from topaas.notation import format_fraction


@dataclass(frozen=True)
class Choice:
    option: Option
    score: str
    reason: str
    checked: bool

    @property
    def disabled(self) -> bool:
        # A browser does not send a disabled choice, so the chosen one stays enabled even when it is NVT.
        return bool(self.reason) and not self.checked


@dataclass(frozen=True)
class Conflict:
    name: str
    theirs: str
    theirs_shown: str
    about_evidence: bool


@dataclass(frozen=True)
class Question:
    factor: Factor
    choices: list[Choice]
    skipped: bool
    evidence: str
    base_option: str
    base_evidence: str
    errors: list[str]
    conflicts: list[Conflict]
    required: bool
    matrix_lines: list[MatrixLine]
    """Those in which this is the column factor."""


def display(scheme: Scheme, form: Merge, errors: dict[int, list[str]]) -> tuple[list[Question], Result | None]:
    """The questions, and the result unless an answer cannot be scored."""
    chosen = {
        factor: answer["option"]
        for factor, answer in changes_from(scheme, form.values).items()
        if answer["option"] is not None
    }
    result = None if answer_errors(scheme, chosen) else score(scheme, chosen)
    existing = {factor: option for factor, option in chosen.items() if not answer_errors(scheme, {factor: option})}
    lines = contributing_lines(scheme, chosen) if result else []
    questions = [
        Question(
            factor=factor,
            choices=[_choice(scheme, existing, factor.number, option) for option in factor.options],
            skipped=factor.number not in existing,
            evidence=form.values[f"evidence_{factor.number}"],
            base_option=form.base[f"option_{factor.number}"],
            base_evidence=form.base[f"evidence_{factor.number}"],
            errors=errors.get(factor.number, []),
            conflicts=_conflicts(factor, form),
            required=result is not None and factor.number in result.missing,
            matrix_lines=[line for line in lines if line.column_factor == factor.number],
        )
        for factor in scheme.factors
    ]
    return questions, result


def _choice(scheme: Scheme, answers: dict[int, int], factor: int, option: Option) -> Choice:
    reason = nvt_reason(scheme, answers, factor, option.number) or ""
    value = option_score(scheme, answers, factor, option.number)
    shown = "NVT" if reason or value is None else format_fraction(value, signed=True)
    return Choice(option, shown, reason, checked=answers.get(factor) == option.number)


def _conflicts(factor: Factor, form: Merge) -> list[Conflict]:
    conflicts = []
    if (theirs := form.conflicts.get(name := f"option_{factor.number}")) is not None:
        shown = f"{theirs}. {factor.option(int(theirs)).label}" if theirs else _("Not answered")
        conflicts.append(Conflict(name, theirs, shown, about_evidence=False))
    if (theirs := form.conflicts.get(name := f"evidence_{factor.number}")) is not None:
        conflicts.append(Conflict(name, theirs, theirs or _("No evidence"), about_evidence=True))
    return conflicts
