"""An assessment explained: its answers line by line, how well founded it is, and what would help."""

from dataclasses import dataclass
from fractions import Fraction

from django.utils.translation import gettext as _

from assessments.answers import evidence_of
from assessments.method import Plan, best_changes, exponent_range, fewest_changes
from assessments.method.contributions import MatrixChange, MatrixLine, contributing_lines, matrix_changes, own_score
from assessments.method.scheme import UNKNOWN, Factor, Option
from assessments.method.scoring import probability_of
from assessments.method.search import SearchTooLargeError
from assessments.models import Assessment, Attachment
from topaas.errors import InvalidInputError

USUAL_TARGET = 1e-4
MOST_SEARCH_STEPS = 1_000_000
"""A page gives up on an exact search beyond this, rather than keep its reader waiting."""


@dataclass(frozen=True)
class Line:
    factor: Factor
    option: Option | None
    score: Fraction
    """After any `replace` matrix."""
    own_score: Fraction
    """Before it: what to show beside the matrices' own lines."""
    evidence: str
    missing: bool
    attachments: list[Attachment]

    @property
    def known(self) -> bool:
        return self.option is not None and self.option.number != UNKNOWN

    @property
    def lacks_evidence(self) -> bool:
        return self.known and not self.evidence and not self.attachments


@dataclass(frozen=True)
class Foundation:
    factors: int
    answered: int
    with_evidence: int
    best_exponent: Fraction | None
    worst_exponent: Fraction | None
    too_entangled: bool = False

    @property
    def best_probability(self) -> float | None:
        return None if self.best_exponent is None else probability_of(self.best_exponent)

    @property
    def worst_probability(self) -> float | None:
        return None if self.worst_exponent is None else probability_of(self.worst_exponent)


@dataclass(frozen=True)
class Advice:
    best_changes: list[Plan]
    target: float
    fewest_changes: Plan | None
    too_entangled: bool = False
    """The search for the fewest changes was given up, so its None says nothing."""


def lines_of(assessment: Assessment, attachments: list[Attachment] | None = None) -> list[Line]:
    if attachments is None:
        attachments = list(assessment.attachments.filter(archived_at=None).order_by("pk"))
    scheme, options, result = assessment.scheme.parsed, assessment.options, assessment.result
    scores = {line.factor: line.score for line in result.factors}
    return [
        Line(
            factor=factor,
            option=factor.option(options[factor.number]) if factor.number in options else None,
            score=scores.get(factor.number, Fraction(0)),
            own_score=own_score(scheme, options, factor.number),
            evidence=evidence_of(assessment.answers, factor.number),
            missing=factor.number in result.missing,
            attachments=[attachment for attachment in attachments if attachment.factor == factor.number],
        )
        for factor in scheme.factors
    ]


def matrix_lines_of(assessment: Assessment) -> list[MatrixLine]:
    """With the own scores of `lines_of`, these add up to n."""
    return contributing_lines(assessment.scheme.parsed, assessment.options)


def matrix_effects(assessment: Assessment, plan: Plan) -> list[MatrixChange]:
    after = contributing_lines(assessment.scheme.parsed, plan.result.options)
    return [change for change in matrix_changes(matrix_lines_of(assessment), after) if change.effect]


def foundation_of(assessment: Assessment) -> Foundation:
    lines = lines_of(assessment)
    known = [line for line in lines if line.known]
    counts = len(lines), len(known), sum(not line.lacks_evidence for line in known)
    try:
        ends = exponent_range(assessment.scheme.parsed, assessment.options, most_steps=MOST_SEARCH_STEPS)
    except SearchTooLargeError:
        return Foundation(*counts, None, None, too_entangled=True)
    best, worst = ends or (None, None)
    return Foundation(*counts, best, worst)


def advice_for(assessment: Assessment, target: float | None = None) -> Advice:
    """Without a target it aims one order lower, at least at 1e-4, and not past the floor."""
    if target is None:
        next_order = probability_of(Fraction(assessment.result.order - 1))
        target = max(min(USUAL_TARGET, next_order), assessment.project.floor)
    if not 0 < target <= 1:
        raise InvalidInputError({"target": _("The target must be above 0 and at most 1.")})
    scheme, options = assessment.scheme.parsed, assessment.options
    best = best_changes(scheme, options)
    if assessment.result.complete and assessment.result.probability <= target:
        return Advice(best, target, Plan((), assessment.result))
    try:
        return Advice(best, target, fewest_changes(scheme, options, target, most_steps=MOST_SEARCH_STEPS))
    except SearchTooLargeError:
        return Advice(best, target, None, too_entangled=True)
