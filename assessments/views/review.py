"""The pages on which a review step is taken."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy

from assessments.carry_over import carry_over_of
from assessments.explanation import lines_of, matrix_lines_of
from assessments.forms import CommentForm, ReasonForm, ReviewForm
from assessments.method.illustration import illustration_cautions
from assessments.models import Assessment, Status, Step
from assessments.scheme_outlook import outlook_for, scheme_notes
from assessments.services import review
from assessments.services.schemes import scheme_for_new_assessments
from assessments.standing import cautions
from topaas.accounts import access
from topaas.errors import InvalidInputError, StaleEditError
from topaas.web.forms import form_page
from topaas.web.incoming import actor_of


@dataclass(frozen=True)
class SimpleStep:
    service: Callable[..., Assessment]
    heading: Any
    explanation: Any
    form: type[CommentForm] = CommentForm


SIMPLE_STEPS = {
    Step.SUBMITTED: SimpleStep(
        review.submit,
        gettext_lazy("Submit for review"),
        gettext_lazy("You claim these answers for the module as it is now. They are locked while in review."),
    ),
    Step.RECALLED: SimpleStep(
        review.recall, gettext_lazy("Recall"), gettext_lazy("The assessment leaves review and becomes a draft again.")
    ),
    Step.WITHDRAWN: SimpleStep(
        review.withdraw,
        gettext_lazy("Withdraw the approval"),
        gettext_lazy("This cannot be undone. The task has no approved figure until a new revision is approved."),
        ReasonForm,
    ),
    Step.REVISED: SimpleStep(
        review.revise,
        gettext_lazy("Start a revision"),
        gettext_lazy(
            "You get a new draft with the same answers and files. A current approval stands until it is replaced."
        ),
    ),
}


def step_page(request: HttpRequest, pk: int, step: Step) -> HttpResponse:
    assessment, page = _opened(request, pk, step), SIMPLE_STEPS[step]

    def submit(fields: dict[str, Any]) -> HttpResponse:
        result = _unless_changed(page.service, actor=actor_of(request), assessment=assessment, **fields)
        return redirect("questionnaire", result.pk) if step == Step.REVISED else redirect(result)

    context = {
        "heading": page.heading,
        "button": page.heading,
        "explanation": page.explanation,
        "under": assessment,
        "assessment": assessment,
        "cautions": illustration_cautions(assessment.scheme.name),
        "obstacles": review.obstacles(assessment) if step == Step.SUBMITTED else {},
    }
    if step == Step.REVISED and (scheme := scheme_for_new_assessments(assessment.project)) != assessment.scheme:
        context |= {"new_scheme": scheme, "outlook": outlook_for(assessment, scheme)}
    initial = {"edition": assessment.edition}
    return form_page(request, page.form, submit, context, initial=initial, template="assessments/step.html")


def review_page(request: HttpRequest, pk: int) -> HttpResponse:
    actor, assessment = actor_of(request), _opened(request, pk, Step.RETURNED)
    lines = lines_of(assessment)

    def submit(fields: dict[str, Any]) -> HttpResponse:
        comments = {line.factor.number: fields.pop(f"factor_comments.{line.factor.number}") for line in lines}
        declaration = {name: fields.pop(name) for name in ("organisation", "independent")}
        fields |= {"actor": actor, "assessment": assessment, "factor_comments": comments}
        if request.POST.get("_decision") == "approve":
            _unless_changed(review.approve, **fields, **declaration)
            messages.success(request, _("Approved. This is now the task's figure."))
        else:
            _unless_changed(review.send_back, **fields)
            messages.success(request, _("Returned to its authors."))
        return redirect(assessment)

    context = {
        "heading": _("Review"),
        "under": assessment,
        "assessment": assessment,
        "result": assessment.result,
        "matrix_lines": matrix_lines_of(assessment),
        "cautions": cautions(assessment),
        "scheme_notes": scheme_notes(assessment),
        "carry_over": carry_over_of(assessment),
        "own_work": assessment.is_work_of(actor.pk),
        "current": assessment.task.assessments.filter(status=Status.APPROVED).first(),
        "steps": assessment.steps.all(),
    }
    return form_page(
        request,
        lambda *args, **kwargs: ReviewForm(lines, *args, **kwargs),
        submit,
        context,
        initial={"edition": assessment.edition, "organisation": actor.organisation},
        template="assessments/review.html",
    )


def _opened(request: HttpRequest, pk: int, step: Step) -> Assessment:
    assessment = access.find(Assessment.objects.for_display(), actor_of(request), pk)
    review.require_step(actor_of(request), assessment, step)
    return assessment


def _unless_changed(service: Callable[..., Assessment], **arguments: Any) -> Assessment:
    """Nobody signs for answers that they have not seen."""
    try:
        return service(**arguments)
    except StaleEditError:
        message = _("The assessment changed after you opened this page. Open it again and check it before you go on.")
        raise InvalidInputError({"": message}) from None
