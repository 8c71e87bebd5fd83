"""Two assessments side by side."""

from dataclasses import dataclass
from fractions import Fraction

from assessments.explanation import Line, lines_of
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
        """On n. A change of SIL also shows here, in factors whose answer stayed."""
        return (self.new.score if self.new else Fraction(0)) - (self.old.score if self.old else Fraction(0))

    @property
    def changed(self) -> bool:
        return _content(self.old) != _content(self.new)


@dataclass(frozen=True)
class Comparison:
    old: Assessment
    new: Assessment
    pairs: list[Pair]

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
    return Comparison(old, new, pairs)


def _content(line: Line | None) -> object:
    if line is None:
        return None
    files = sorted((attachment.name, attachment.sha256) for attachment in line.attachments)
    return line.option and line.option.number, line.score, line.evidence, files
