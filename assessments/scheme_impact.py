"""Which current assessments would move if they were rescored with a draft scheme. Nothing is changed."""

from dataclasses import dataclass
from fractions import Fraction
from functools import cache

from assessments.answers import options_of
from assessments.method.rescoring import Rescorer
from assessments.method.scoring import probability_of
from assessments.models import Assessment, SchemeDraft, StoredScheme
from assessments.models.assessment import ASSESSMENT_IN_USE, ENDED
from assessments.services.scheme_lines import line_of
from topaas.accounts import access
from topaas.accounts.models import User
from topaas.audit.snapshot import read_snapshot
from topaas.notation import format_claim


@dataclass(frozen=True)
class Move:
    assessment: Assessment
    exponent: Fraction | None
    """None if it could not be scored; `faults` says why."""
    provisional: bool
    faults: list[str]

    @property
    def shift(self) -> Fraction | None:
        return None if self.exponent is None else self.exponent - self.assessment.result.exponent

    @property
    def claimed_probability(self) -> float | None:
        return None if self.exponent is None else max(probability_of(self.exponent), self.assessment.project.floor)

    @property
    def claim_text(self) -> str:
        claim = self.claimed_probability
        return "" if claim is None else format_claim(claim, self.assessment.project.floor)


@dataclass(frozen=True)
class Impact:
    line: list[StoredScheme]
    worse: int
    better: int
    unchanged: int
    unscorable: int
    rows: list[Move]
    page: int
    has_next: bool

    @property
    def moved(self) -> int:
        return self.worse + self.better

    @property
    def total(self) -> int:
        return self.moved + self.unchanged + self.unscorable


def impact_of(*, actor: User, draft: SchemeDraft, unscorable: bool = False, page: int = 1, size: int = 50) -> Impact:
    """The counts, and one page of those that move, largest shift first, or of those that cannot be scored."""
    access.require_admin(actor)
    new, line = draft.parsed, line_of(str(draft), draft.based_on)
    rescorers = {stored.pk: Rescorer(stored.parsed, new) for stored in line}
    current = Assessment.objects.filter(ASSESSMENT_IN_USE, scheme__in=line).exclude(status__in=ENDED)
    columns = current.values_list("pk", "scheme_id", "answers", "stored_result__exponent", "complete")
    fraction = cache(Fraction)
    moving, failing, unchanged = [], [], 0
    with read_snapshot():
        for pk, scheme, answers, before, was_complete in columns.iterator(2000):
            after = rescorers[scheme].rescore(options_of(answers))
            if after is None or (was_complete and not after.complete):
                failing.append(pk)
            elif shift := float(after.exponent - fraction(before)):
                moving.append((-abs(shift), shift < 0, pk))
            else:
                unchanged += 1
        listed = sorted(failing) if unscorable else [move[-1] for move in sorted(moving)]
        shown = listed[(page - 1) * size : page * size]
        found = Assessment.objects.for_display().in_bulk(shown)
    rows = [_move(found[pk], rescorers[found[pk].scheme_id], unscorable=unscorable) for pk in shown]
    better = sum(move[1] for move in moving)
    return Impact(line, len(moving) - better, better, unchanged, len(failing), rows, page, len(listed) > page * size)


def _move(assessment: Assessment, rescorer: Rescorer, *, unscorable: bool) -> Move:
    after = rescorer.rescore(assessment.options)
    if unscorable or after is None:
        return Move(assessment, None, provisional=False, faults=rescorer.faults(assessment.options))
    return Move(assessment, after.exponent, provisional=not (after.complete and assessment.complete), faults=[])
