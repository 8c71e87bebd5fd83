"""Two assessments side by side."""

from dataclasses import dataclass
from fractions import Fraction

from assessments.explanation import Line, lines_of, matrix_lines_of
from assessments.method.contributions import MatrixChange, matrix_changes
from assessments.method.scheme import Factor
from assessments.models import Assessment


@dataclass(frozen=True)
class Pair:
    """A side is None where its scheme lacks the factor."""

    factor: Factor
    old: Line | None
    new: Line | None

    @property
    def sides(self) -> tuple[Line | None, Line | None]:
        return self.old, self.new

    @property
    def effect(self) -> Fraction:
        """On n. A `replace` matrix also shows here, in factors whose answer stayed."""
        return (self.new.score if self.new else Fraction(0)) - (self.old.score if self.old else Fraction(0))

    @property
    def own_effect(self) -> Fraction:
        """Without any matrix. With the effects of the matrices, these add up to the whole."""
        return (self.new.own_score if self.new else Fraction(0)) - (self.old.own_score if self.old else Fraction(0))

    @property
    def changed(self) -> bool:
        return self.changed_itself or self.effect != 0

    @property
    def changed_itself(self) -> bool:
        return _content(self.old) != _content(self.new)


@dataclass(frozen=True)
class Comparison:
    old: Assessment
    new: Assessment
    pairs: list[Pair]
    matrices: list[MatrixChange]

    @property
    def same_scheme(self) -> bool:
        return self.old.scheme_id == self.new.scheme_id

    @property
    def sides(self) -> tuple[Assessment, Assessment]:
        return self.old, self.new

    @property
    def effect(self) -> Fraction:
        return self.new.result.exponent - self.old.result.exponent

    @property
    def effect_of_corrections(self) -> Fraction:
        return self.effect - sum(pair.effect for pair in self.pairs)


def compare(old: Assessment, new: Assessment) -> Comparison:
    before, after = ({line.factor.number: line for line in lines_of(side)} for side in (old, new))
    pairs = [Pair(line.factor, before.get(number), after.get(number)) for number, line in (before | after).items()]
    return Comparison(old, new, pairs, matrix_changes(matrix_lines_of(old), matrix_lines_of(new)))


def _content(line: Line | None) -> object:
    if line is None:
        return None
    files = sorted((attachment.name, attachment.sha256) for attachment in line.attachments)
    return line.factor.title, line.option, line.own_score, line.evidence, files
