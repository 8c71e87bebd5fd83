"""A refit as it is shown."""

from dataclasses import dataclass
from fractions import Fraction
from typing import TYPE_CHECKING

from assessments.calibration import wording
from assessments.calibration.cases import Sample
from assessments.method import Scheme
from assessments.method.scheme import Factor, Option
from assessments.method.scoring import option_score
from assessments.models import SchemeDraft

if TYPE_CHECKING:
    from assessments.calibration.fitting import FittedScore, Refit


@dataclass(frozen=True)
class ScoreRow:
    score: "FittedScore"
    factor: Factor
    option: Option
    condition: str
    proposed: Fraction | None
    """As in the draft: rounded."""

    @property
    def name(self) -> str:
        rows = f" [{','.join(map(str, self.score.rows))}]" if self.condition else ""
        return f"{self.factor.number}:{self.option.number}{rows}"


@dataclass(frozen=True)
class RefitReport:
    scheme: Scheme
    sample: Sample
    result: "Refit"
    draft: SchemeDraft | None = None

    @property
    def verdict(self) -> str:
        return wording.verdict_label(self.result)

    @property
    def explanation(self) -> list[str]:
        return wording.refit_text(self.result) + wording.sample_text(self.sample)

    @property
    def rows(self) -> list[ScoreRow]:
        return [self._row(score, self.result.scheme) for score in self.result.scores] if self.result.scheme else []

    def _row(self, score: "FittedScore", fitted: Scheme) -> ScoreRow:
        factor, matrix = fitted.by_number[score.factor], fitted.replacing.get(score.factor)
        beside = {matrix.row_factor: score.rows[0]} if matrix else {}
        condition = wording.condition_text(score, matrix.row_factor) if matrix else ""
        proposed = option_score(fitted, beside, score.factor, score.option)
        return ScoreRow(score, factor, factor.option(score.option), condition, proposed)
