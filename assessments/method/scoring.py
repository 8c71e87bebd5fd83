"""n = ΣB in exact fractions, and P = 10ⁿ."""

import math
import sys
from collections.abc import Mapping
from dataclasses import dataclass
from fractions import Fraction

from assessments.method.scheme import UNKNOWN, Cell, Matrix, Scheme
from topaas.errors import InvalidInputError
from topaas.i18n import gettext as _

Answers = Mapping[int, int]
"""The option chosen for each factor. A factor that is absent is skipped."""

CALIBRATED_DOWN_TO = -5
DEFAULT_FLOOR = 1e-5
_ZERO = Fraction(0)


@dataclass(frozen=True)
class FactorScore:
    factor: int
    option: int | None
    score: Fraction


@dataclass(frozen=True)
class Correction:
    """What one `add` matrix contributes."""

    row_factor: int
    column_factor: int
    score: Fraction


@dataclass(frozen=True)
class ResultWarning:
    code: str
    message: str


@dataclass(frozen=True)
class Result:
    exponent: Fraction
    factors: tuple[FactorScore, ...]
    corrections: tuple[Correction, ...]
    missing: tuple[int, ...]

    @property
    def complete(self) -> bool:
        return not self.missing

    @property
    def options(self) -> dict[int, int]:
        return {line.factor: line.option for line in self.factors if line.option}

    @property
    def probability(self) -> float:
        return probability_of(self.exponent)

    @property
    def log10_probability(self) -> float:
        return min(float(self.exponent), 0.0)

    @property
    def order(self) -> int:
        """n rounded toward the less reliable side."""
        return min(math.ceil(self.exponent), 0)

    def claimed_probability(self, floor: float = DEFAULT_FLOOR) -> float:
        return max(self.probability, floor)

    @property
    def warnings(self) -> tuple[ResultWarning, ...]:
        found = []
        if self.missing:
            message = _(
                "Provisional: with the answers given, these factors cannot be skipped: %(factors)s. "
                "They count as 0 for now, so the true figure may be worse."
            )
            found.append(ResultWarning("incomplete", message % {"factors": ", ".join(map(str, self.missing))}))
        if self.exponent > 0:
            found.append(ResultWarning("capped", _("The sum is above 0, so the probability is capped at 1.")))
        if self.exponent < CALIBRATED_DOWN_TO:
            message = _("The probability is below 1e-5. The method was not calibrated beyond that point.")
            found.append(ResultWarning("below_calibration", message))
        return tuple(found)


def probability_of(exponent: Fraction) -> float:
    """10ⁿ, capped at 1 and never rounded to 0."""
    if exponent >= 0:
        return 1.0
    # Parsing gives the float nearest to a whole power on every platform; `**` need not.
    power = float(f"1e{exponent}") if exponent.denominator == 1 else math.pow(10, exponent)
    return max(power, sys.float_info.min)


def score(scheme: Scheme, answers: Answers) -> Result:
    """Score the answers. Raises InvalidInputError, keyed `answers.<factor>`, for an unknown or NVT one."""
    errors = answer_errors(scheme, answers)
    if errors:
        raise InvalidInputError({f"answers.{factor}": message for factor, message in errors.items()})
    factors = []
    for factor in scheme.factors:
        option = answers.get(factor.number)
        value = option_score(scheme, answers, factor.number, option or UNKNOWN) or _ZERO
        if option or value:
            factors.append(FactorScore(factor.number, option, value))
    corrections = []
    missing: set[int] = set()
    for matrix in scheme.matrices:
        cell = _cell(matrix, answers)
        if cell is None:
            missing |= {matrix.row_factor, matrix.column_factor} - answers.keys()
        elif cell and matrix.kind == "add":
            corrections.append(Correction(matrix.row_factor, matrix.column_factor, cell))
    exponent = _total([line.score for line in factors] + [line.score for line in corrections])
    return Result(exponent, tuple(factors), tuple(corrections), tuple(sorted(missing)))


def _total(scores: list[Fraction]) -> Fraction:
    """As `sum`, but reduced only once. Verifying the record scores every assessment."""
    ratios = [score.as_integer_ratio() for score in scores]
    common = math.lcm(*(denominator for _numerator, denominator in ratios))
    return Fraction(sum(numerator * (common // denominator) for numerator, denominator in ratios), common)


def option_score(scheme: Scheme, answers: Answers, factor: int, option: int) -> Cell:
    """What an option scores beside the other answers."""
    matrix = scheme.replacing.get(factor)
    if matrix is None:
        return scheme.by_number[factor].option(option).score
    return matrix.cell(answers.get(matrix.row_factor, UNKNOWN), option)


def nvt_reason(scheme: Scheme, answers: Answers, factor: int, option: int) -> str | None:
    """Why another answer rules this option out, if one does. The column factor is the one that must give way."""
    for matrix in scheme.matrices:
        row_option = answers.get(matrix.row_factor)
        if matrix.column_factor == factor and row_option and matrix.cell(row_option, option) is None:
            return _("Not applicable (NVT) with “%(answer)s” for factor %(factor)s. %(reason)s") % {
                "answer": scheme.by_number[matrix.row_factor].option(row_option).label,
                "factor": matrix.row_factor,
                "reason": matrix.reason,
            }
    return None


def answer_errors(scheme: Scheme, answers: Answers) -> dict[int, str]:
    """A message for every answer that cannot be scored."""
    errors = {}
    for factor, option in answers.items():
        if factor not in scheme.by_number:
            errors[factor] = _("The scheme has no factor %(factor)s.") % {"factor": factor}
        elif type(option) is not int or not 1 <= option <= len(scheme.by_number[factor].options):
            errors[factor] = _("Factor %(factor)s has no option %(option)s. Choose from 1 to %(last)s.") % {
                "factor": factor,
                "option": option,
                "last": len(scheme.by_number[factor].options),
            }
    known = {factor: option for factor, option in answers.items() if factor not in errors}
    for factor, option in known.items():
        if reason := nvt_reason(scheme, known, factor, option):
            place = _("Factor %(factor)s, option %(option)s") % {"factor": factor, "option": option}
            errors[factor] = f"{place}: {reason}"
    return errors


def _cell(matrix: Matrix, answers: Answers) -> Cell:
    return matrix.cell(answers.get(matrix.row_factor, UNKNOWN), answers.get(matrix.column_factor, UNKNOWN))
