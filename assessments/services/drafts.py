"""Start an assessment and change its answers."""

from typing import Any

from django.db.models import Max
from django.utils.translation import gettext as _

from assessments.answers import AnswerChanges, StoredAnswers, options_of, with_changes
from assessments.carry_over import carried_answers, carry_over_of
from assessments.method import Scheme, score
from assessments.method.result_data import stored_form
from assessments.models import Assessment, Task
from assessments.services.schemes import scheme_for_new_assessments
from topaas.accounts.access import require_writable
from topaas.accounts.models import Role, User
from topaas.audit.writing import change_record, create_record, require_edition, reread, service
from topaas.errors import InvalidInputError, WrongStateError


@service
def start_assessment(
    *,
    actor: User,
    task: Task,
    answers: AnswerChanges | None = None,
    copy_from: Assessment | None = None,
    revising: bool = False,
) -> Assessment:
    """A new draft: empty or a copy of another assessment in the project, with `answers` on top.

    It takes the project's present scheme. `carry_over_of` tells which answers of a copy did not fit that one.
    """
    task = reread(task)
    require_writable(actor, task, Role.ASSESSOR)
    if copy_from and copy_from.project_id != task.project_id:
        raise InvalidInputError({"copy_from": _("Answers can only be copied within a project.")})
    scheme = scheme_for_new_assessments(task.project)
    source = reread(copy_from) if copy_from else None
    start, authors = (source.answers, source.authors) if source else ({}, [])
    if source and source.scheme_id != scheme.pk:
        start = carried_answers(source.scheme.parsed, scheme.parsed, start)
    given = with_changes(scheme.parsed, start, answers or {})
    if (
        source
        and (carried := carry_over_of(source))
        and (unanswered := set(carried.unanswered) - options_of(given).keys())
    ):
        # The copy would not know that they were lost, and they may have been penalties.
        message = _("That draft lost answers in a change of scheme. Answer these factors there first: %(factors)s.")
        raise InvalidInputError({"copy_from": message % {"factors": ", ".join(map(str, sorted(unanswered)))}})
    # To copy answers is to give them. A reviewer who only opens a revision for others may still approve it.
    if given != start or (source and not revising):
        authors = with_author(authors, actor)
    assessment = Assessment(
        project=task.project,
        task=task,
        revision=(task.assessments.aggregate(last=Max("revision"))["last"] or 0) + 1,
        scheme=scheme,
        module_version=task.module.version,
        created_by=actor,
        copied_from=source,
        authors=authors,
        **scored_fields(scheme.parsed, given),
    )
    create_record(actor, "assessment.created", assessment)
    for attachment in source.attachments.filter(archived_at=None).order_by("pk") if source else []:
        if attachment.factor in scheme.parsed.by_number:
            create_record(actor, "attachment.copied", attachment.copy_for(assessment))
    return assessment


@service
def change_answers(
    *,
    actor: User,
    assessment: Assessment,
    answers: AnswerChanges,
    replace: bool = False,
    edition: int | None = None,
) -> Assessment:
    """Change the given factors. With `replace`, the others are cleared."""
    assessment = reread(assessment)
    require_editable(actor, assessment)
    require_edition(assessment, edition)
    return store_answers(actor, assessment, answers, replace=replace)


def store_answers(actor: User, assessment: Assessment, answers: AnswerChanges, *, replace: bool = False) -> Assessment:
    """For a service that has reread the assessment and found it editable."""
    scheme = assessment.scheme.parsed
    changed = with_changes(scheme, {} if replace else assessment.answers, answers)
    if changed == assessment.answers:
        return assessment
    changes = scored_fields(scheme, changed) | {"authors": with_author(assessment.authors, actor)}
    return change_record(actor, "assessment.answers_changed", assessment, changes)


def require_editable(actor: User, assessment: Assessment) -> None:
    require_writable(actor, assessment, Role.ASSESSOR)
    if assessment.frozen:
        raise WrongStateError(_("An assessment never changes once it has been approved. Start a revision instead."))
    if not assessment.editable:
        raise WrongStateError(_("This assessment has been submitted for review. Recall it before you change it."))


def with_author(authors: list[int], actor: User) -> list[int]:
    return sorted({*authors, actor.pk})


def scored_fields(scheme: Scheme, answers: StoredAnswers) -> dict[str, Any]:
    """The answers and all the columns that follow from them."""
    result = score(scheme, options_of(answers))
    return {
        "answers": answers,
        "stored_result": stored_form(result),
        "log10_probability": result.log10_probability,
        "complete": result.complete,
    }
