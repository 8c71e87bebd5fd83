"""What very many sets of answers would score in another scheme.

`transfer` and `score` decide; this puts their verdicts in tables of whole numbers, which add up far faster.
"""

import math
from fractions import Fraction
from typing import NamedTuple

from assessments.method.scheme import UNKNOWN, Scheme
from assessments.method.scoring import Answers, score
from assessments.method.transfer import transfer
from topaas.i18n import gettext as _


class Rescored(NamedTuple):
    exponent: Fraction
    complete: bool


class Rescorer:
    def __init__(self, old: Scheme, new: Scheme) -> None:
        self.old, self.new = old, new
        scores = [option.score for factor in new.factors for option in factor.options]
        scores += [cell for matrix in new.matrices for row in matrix.cells for cell in row if cell]
        self._scale = math.lcm(*(value.denominator for value in scores))
        self._taken = {
            factor.number: {
                option.number: transfer(old, new, {factor.number: option.number})[0].get(factor.number)
                for option in factor.options
            }
            for factor in old.factors
            if factor.number in new.by_number
        }
        self._own = {
            factor.number: [
                0 if factor.number in new.replacing else int(one.score * self._scale) for one in factor.options
            ]
            for factor in new.factors
        }
        self._matrices = [
            (
                matrix.row_factor,
                matrix.column_factor,
                [[None if cell is None else int(cell * self._scale) for cell in row] for row in matrix.cells],
            )
            for matrix in new.matrices
        ]

    def rescore(self, answers: Answers) -> Rescored | None:
        """None if an answer is NVT there, or has no counterpart. An answer to a retired factor just stops counting."""
        kept, total, complete = {}, 0, True
        for factor, option in answers.items():
            if factor in self._taken:
                same = self._taken[factor][option]
                if same is None:
                    return None
                kept[factor] = same
                total += self._own[factor][same - 1]
        for row, column, cells in self._matrices:
            cell = cells[kept.get(row, UNKNOWN) - 1][kept.get(column, UNKNOWN) - 1]
            if cell is not None:
                total += cell
            elif row in kept and column in kept:
                return None
            else:
                complete = False
        return Rescored(Fraction(total, self._scale), complete)

    def faults(self, answers: Answers) -> list[str]:
        """Why the answers give no complete result there."""
        kept, dropped = transfer(self.old, self.new, answers)
        found = {factor: why for factor, why in dropped.items() if factor in self.new.by_number}
        missing = dict.fromkeys(score(self.new, kept).missing, _("It is skipped, and would need an answer."))
        message = _("Factor %(factor)s: %(cause)s")
        return [message % {"factor": factor, "cause": why} for factor, why in sorted((missing | found).items())]
