from typing import Any

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render

from assessments.carry_over import carry_over_of
from assessments.explanation import Advice, advice_for, foundation_of, lines_of, matrix_effects, matrix_lines_of
from assessments.forms import TargetForm
from assessments.method import Change, Plan, Scheme
from assessments.models import Assessment, Status
from assessments.models.assessment import FROZEN
from assessments.scheme_outlook import scheme_notes
from assessments.services.review import obstacles
from assessments.standing import authors_of, cautions
from assessments.waterfall import waterfall
from assessments.work import work_items
from topaas.accounts import access
from topaas.errors import InvalidInputError
from topaas.web.incoming import actor_of

BEST_SHOWN = 5


def result_page(request: HttpRequest, pk: int) -> HttpResponse:
    assessment = access.find(Assessment.objects.for_display(), actor_of(request), pk)
    scheme, result = assessment.scheme.parsed, assessment.result
    form, advice = _advice(request, assessment)
    plan = advice.fewest_changes
    context = {
        "assessment": assessment,
        "can": access.abilities(actor_of(request), assessment),
        "result": result,
        "chart": waterfall(scheme, result, width=480, height=200),
        "lines": lines_of(assessment),
        "matrix_lines": matrix_lines_of(assessment),
        "foundation": foundation_of(assessment),
        "target_form": form,
        "advice": advice,
        "plan_steps": [_step(scheme, change) for change in plan.changes] if plan else [],
        "plan_matrices": matrix_effects(assessment, plan) if plan else [],
        "best": [
            _step(scheme, best.changes[0])
            | {
                "result": best.result,
                "gain": best.result.exponent - result.exponent,
                "matrices": matrix_effects(assessment, best),
            }
            for best in _best_per_factor(advice.best_changes)[:BEST_SHOWN]
        ],
    }
    return render(request, "assessments/result.html", context | _review_context(request, assessment))


def _review_context(request: HttpRequest, assessment: Assessment) -> dict[str, Any]:
    revisions = assessment.task.assessments.filter(archived_at=None).order_by("revision")
    return {
        "cautions": cautions(assessment),
        "scheme_notes": scheme_notes(assessment),
        "carry_over": carry_over_of(assessment),
        "steps": assessment.steps.all(),
        "authors": authors_of(assessment),
        "own_work": assessment.is_work_of(actor_of(request).pk),
        "obstacles": assessment.editable and obstacles(assessment),
        "item": work_items([assessment])[0] if assessment.status == Status.SUBMITTED else None,
        "current": revisions.filter(status=Status.APPROVED).first(),
        "open_revision": revisions.filter(revision__gt=assessment.revision).exclude(status__in=FROZEN).last(),
    }


def _advice(request: HttpRequest, assessment: Assessment) -> tuple[TargetForm, Advice]:
    form = TargetForm(request.GET if request.GET.get("target") else None)
    if form.is_valid():
        try:
            return form, advice_for(assessment, form.cleaned_data["target"])
        except InvalidInputError as error:
            form.add_error("target", str(error))
    advice = advice_for(assessment)
    form.initial["target"] = advice.target
    return form, advice


def _best_per_factor(plans: list[Plan]) -> list[Plan]:
    best: dict[int, Plan] = {}
    for plan in plans:
        best.setdefault(plan.changes[0].factor, plan)
    return list(best.values())


def _step(scheme: Scheme, change: Change) -> dict[str, Any]:
    factor = scheme.by_number[change.factor]
    return {"change": change, "factor": factor, "option": factor.option(change.to_option)}
