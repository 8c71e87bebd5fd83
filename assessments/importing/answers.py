"""A row's answers: a new draft, unless the task has or had an assessment with them."""

from collections import defaultdict
from dataclasses import dataclass
from functools import partial
from typing import Any

from django.utils.translation import gettext as _

from assessments.answers import StoredAnswers, evidence_of, options_of
from assessments.importing.reading import Entry
from assessments.importing.software import Subject
from assessments.method import Result, Scheme, score
from assessments.method.scoring import answer_errors
from assessments.models import Assessment, StoredScheme
from assessments.services import drafts
from topaas.accounts.models import Project, User
from topaas.importing.fields import same_text
from topaas.importing.originals import first_states
from topaas.importing.plan import Item, Outcome, RowOutcome
from topaas.notation import format_fraction, format_probability
from topaas.tables.problems import excerpt


@dataclass(frozen=True)
class _Known:
    scheme: Scheme
    answers: StoredAnswers
    where: str
    pk: int | None = None
    version: str | None = None

    def covers(self, answers: StoredAnswers) -> bool:
        """The same options, and no evidence that this lacks."""
        return options_of(answers) == options_of(self.answers) and all(
            same_text(answer["evidence"], evidence_of(self.answers, int(factor)))
            for factor, answer in answers.items()
            if answer["evidence"]
        )


class Answers:
    def __init__(self, actor: User, project: Project, scheme: Scheme) -> None:
        self._actor, self._scheme = actor, scheme
        self._stored = _stored_answers(project)
        self._in_file: dict[int, list[_Known]] = defaultdict(list)

    def plan(self, entry: Entry, row: RowOutcome, task: Subject) -> None:
        answers = {str(factor): dict(answer) for factor, answer in entry.answers.items()}
        known = [*self._stored.get(task.record.pk, []), *self._in_file[id(task)]]
        named = entry.values.get("scheme", self._scheme.label)
        twin = next((one for one in known if self._is_named(one.scheme, named) and one.covers(answers)), None)
        if twin:
            result = entry.result if self._is_named(self._scheme, named) else None
            result = result or score(twin.scheme, options_of(answers))
            row.items.append(_item(twin.scheme, result, Outcome.EXISTING, {"id": twin.pk}, twin.where))
            if twin.version not in (None, task.module_version):
                row.remarks.append(_version_remark(twin.version, task))
        elif not self._is_named(self._scheme, named):
            message = _(
                "This row names the scheme “%(named)s”, but the project uses %(used)s, where an option number may "
                "mean something else. Remove the row, or let the project use that scheme."
            )
            row.problems.append(
                entry.problem("scheme", message % {"named": excerpt(named), "used": self._scheme.label})
            )
        elif entry.result is None:
            errors = answer_errors(self._scheme, options_of(answers))
            row.problems += [entry.problem(f"f{factor}", message) for factor, message in errors.items()]
        else:
            self._add(entry, row, task, answers, entry.result)
            if known:
                row.remarks.append(_("The task has another assessment already. This becomes its next revision."))

    def _is_named(self, scheme: Scheme, named: str) -> bool:
        """A name without a version can only mean the project's scheme."""
        return same_text(named, scheme.label) or (scheme.label == self._scheme.label and same_text(named, scheme.name))

    def _add(self, entry: Entry, row: RowOutcome, task: Subject, answers: StoredAnswers, result: Result) -> None:
        values = {"answers": answers, "module_version": task.module_version}
        item = _item(self._scheme, result, Outcome.NEW, values, _("as a draft"))
        item.save = partial(self._start, task, entry)
        row.items.append(item)
        row.remarks += [warning.message for warning in result.warnings]
        version = entry.values.get("module_version", "")
        if "revision" in entry.values and version != task.module_version:
            row.remarks.append(_version_remark(version, task))
        where = _("as in row %(row)s") % {"row": entry.row.place.row}
        self._in_file[id(task)].append(_Known(self._scheme, answers, where))

    def _start(self, task: Subject, entry: Entry) -> None:
        drafts.start_assessment(actor=self._actor, task=task.record, answers=entry.answers)


def _stored_answers(project: Project) -> dict[int, list[_Known]]:
    """By task, newest first, and what each holds now before what it started with."""
    schemes = {stored.pk: stored for stored in StoredScheme.objects.defer("content")}
    originals = first_states(project, Assessment)
    present, former = [], []
    for one in project.assessments.filter(archived_at=None).defer("stored_result").order_by("-revision"):
        known = partial(_Known, schemes[one.scheme_id].parsed, pk=one.pk, version=one.module_version)
        where = f"{one.short_name} ({one.get_status_display().lower()})"
        present.append((one.task_id, known(one.answers, where)))
        if (first := originals.get(one.pk, {}).get("answers", one.answers)) != one.answers:
            where = _("%(record)s started so, and has been changed since") % {"record": where}
            former.append((one.task_id, known(first, where)))
    by_task = defaultdict(list)
    for task, answers in (*present, *former):
        by_task[task].append(answers)
    return by_task


def _item(scheme: Scheme, result: Result, outcome: Outcome, values: dict[str, Any], where: str) -> Item:
    figures = {"exponent": str(result.exponent), "probability": result.probability, "complete": result.complete}
    values = {**values, "scheme": scheme.label, **figures}
    return Item(Assessment, _("Assessment"), outcome, [_in_words(result), where], values)


def _in_words(result: Result) -> str:
    return f"n = {format_fraction(result.exponent)}, P = {format_probability(result.probability)}"


def _version_remark(version: str | None, task: Subject) -> str:
    message = _("These answers were given for version “%(given)s”; the module's version is “%(present)s”.")
    return message % {"given": version, "present": task.module_version}
