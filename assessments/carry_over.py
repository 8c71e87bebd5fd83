"""What became of the answers when a revision or copy took another scheme than its source."""

from collections.abc import Sequence
from dataclasses import dataclass

from django.db.models import Max
from django.utils.translation import gettext as _

from assessments.answers import StoredAnswers, evidence_of, options_of
from assessments.method import Scheme
from assessments.method.scheme import Factor, Option
from assessments.method.transfer import factor_is_gone, transfer
from assessments.models import Assessment, Attachment
from topaas.audit.models import LogEntry
from topaas.audit.replay import replayed_records

_ENTRIES = LogEntry.objects.filter(record_type="assessments.assessment")


@dataclass(frozen=True)
class LeftBehind:
    factor: Factor
    option: Option | None
    """Factor and option are the source's. Without an option, there was only evidence."""
    reason: str
    factor_gone: bool
    """Then its evidence and files are with the source only."""
    evidence: str
    attachments: list[Attachment]
    needs_answer: bool

    @property
    def message(self) -> str:
        facts = {"number": self.factor.number, "title": self.factor.title, "reason": self.reason}
        if self.option is None:
            return _("Factor %(number)s (%(title)s): the evidence was not carried over. %(reason)s") % facts
        message = _("Factor %(number)s (%(title)s): “%(answer)s” was not carried over. %(reason)s")
        return message % (facts | {"answer": self.option.label})


@dataclass(frozen=True)
class CarryOver:
    source: Assessment
    left_behind: list[LeftBehind]
    new_guidance: list[int]
    """The factors whose answer was kept although their guidance differs."""
    new_factors: list[int]

    @property
    def unanswered(self) -> list[int]:
        return [item.factor.number for item in self.left_behind if item.needs_answer]

    @property
    def remarks(self) -> list[str]:
        remarks = [
            (_("The guidance differs for these factors, so check their answers: %(factors)s."), self.new_guidance),
            (_("These factors are new: %(factors)s."), self.new_factors),
        ]
        return [message % {"factors": ", ".join(map(str, numbers))} for message, numbers in remarks if numbers]


def carried_answers(old: Scheme, new: Scheme, answers: StoredAnswers) -> StoredAnswers:
    """Evidence stays with its factor even where the option does not."""
    kept, _dropped = transfer(old, new, options_of(answers))
    return {
        factor: {"option": kept.get(int(factor)), "evidence": answer["evidence"]}
        for factor, answer in answers.items()
        if int(factor) in kept or (answer["evidence"] and int(factor) in new.by_number)
    }


def carry_over_of(assessment: Assessment) -> CarryOver | None:
    """None unless it was copied from an assessment on another scheme."""
    return carry_overs([assessment]).get(assessment.pk)


def carry_overs(assessments: Sequence[Assessment]) -> dict[int, CarryOver]:
    """By id, for those that have one."""
    copies = [one for one in assessments if one.copied_from_id]
    originals = Assessment.objects.filter(pk__in=[copy.copied_from_id for copy in copies])
    scheme_of = dict(originals.values_list("pk", "scheme_id"))
    moved = [(copy, pk) for copy in copies if (pk := copy.copied_from_id) and scheme_of[pk] != copy.scheme_id]
    if not moved:
        return {}
    sources = Assessment.objects.for_lists().prefetch_related("attachments").in_bulk([pk for _copy, pk in moved])
    edits = _ENTRIES.filter(record_id__in=sources).exclude(action="assessment.status_changed")
    last_edit = dict(edits.values_list("record_id").annotate(Max("at")))
    found = {}
    for copy, pk in moved:
        # A source that was a draft may have been edited since.
        answers = sources[pk].answers if last_edit[pk] < copy.created_at else _answers_when_copied(pk, copy)
        found[copy.pk] = _carry_over(copy, sources[pk], answers)
    return found


def _carry_over(assessment: Assessment, source: Assessment, answers: StoredAnswers) -> CarryOver:
    old, new = source.scheme.parsed, assessment.scheme.parsed
    options = options_of(answers)
    kept, dropped = transfer(old, new, options)
    gone = old.by_number.keys() - new.by_number.keys()
    files = _files_when_copied(source, assessment)
    left_behind = []
    for number, factor in old.by_number.items():
        attachments = [file for file in files if file.factor == number and number in gone]
        if number in dropped or (number in gone and (attachments or str(number) in answers)):
            item = LeftBehind(
                factor=factor,
                option=factor.option(options[number]) if number in options else None,
                reason=dropped.get(number) or factor_is_gone(),
                factor_gone=number in gone,
                evidence=evidence_of(answers, number),
                attachments=attachments,
                needs_answer=number not in gone and number not in assessment.options,
            )
            left_behind.append(item)
    new_guidance = [
        number for number in sorted(kept) if old.by_number[number].guidance != new.by_number[number].guidance
    ]
    return CarryOver(source, left_behind, new_guidance, sorted(new.by_number.keys() - old.by_number.keys()))


def _answers_when_copied(source: int, copy: Assessment) -> StoredAnswers:
    copied = _ENTRIES.filter(record_id=copy.pk).order_by("sequence").values("sequence")[:1]
    past = replayed_records(Assessment, _ENTRIES.filter(record_id=source, sequence__lt=copied))[source]
    # The log leaves out what is None.
    return {factor: {"option": None, **answer} for factor, answer in past.answers.items()}


def _files_when_copied(source: Assessment, copy: Assessment) -> list[Attachment]:
    files = (file for file in source.attachments.all() if not file.archived and file.created_at <= copy.created_at)
    return sorted(files, key=lambda file: file.pk)
