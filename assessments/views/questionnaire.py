"""The questionnaire. A plain form post saves it; the script posts the same form and asks for JSON."""

from typing import Any

from django.http import HttpRequest, HttpResponse, JsonResponse
from django.shortcuts import redirect, render
from django.template.loader import render_to_string
from django.utils.translation import gettext as _

from assessments.carry_over import carry_over_of
from assessments.explanation import lines_of
from assessments.method.illustration import illustration_cautions
from assessments.models import Assessment, Status, Step
from assessments.questionnaire.display import display
from assessments.questionnaire.fields import Fields, fields_from, read_edits
from assessments.questionnaire.merge import Merge
from assessments.scheme_outlook import scheme_notes
from assessments.services.drafts import require_editable
from assessments.services.questionnaire import Outcome, save_questionnaire
from assessments.standing import last_step
from assessments.waterfall import waterfall
from topaas.accounts import access
from topaas.text import tidy
from topaas.web.incoming import actor_of, wants_json


def questionnaire(request: HttpRequest, pk: int) -> HttpResponse:
    actor = actor_of(request)
    rows = Assessment.objects.for_display()
    if wants_json(request):
        # PostgreSQL takes longer to plan the other joins than to save the click.
        rows = rows.select_related(None).select_related("project", "scheme")
    assessment = access.find(rows, actor, pk)
    scheme = assessment.scheme.parsed
    if request.method != "POST":
        require_editable(actor, assessment)
        stored = fields_from(scheme, assessment.answers)
        return _page(request, assessment, _context(assessment, Outcome(Merge(stored, stored))))
    outcome = save_questionnaire(actor=actor, assessment=assessment, edits=read_edits(scheme, request.POST))
    context = _context(assessment, outcome)
    if wants_json(request):
        return JsonResponse(_update(context, outcome, request.POST.dict()))
    if outcome.saved and "_finish" in request.POST:
        return redirect(assessment)
    if outcome.saved and (factor := request.POST.get("_files", "")) in map(str, scheme.by_number):
        return redirect("files", pk, factor)
    return _page(request, assessment, context, status=409 if outcome.merge.conflicts else 200)


def _page(request: HttpRequest, assessment: Assessment, context: dict[str, Any], status: int = 200) -> HttpResponse:
    returned = last_step(assessment, Step.RETURNED) if assessment.status == Status.RETURNED else None
    comments = dict(returned.comments_by_factor) if returned else {}
    files = {line.factor.number: line.attachments for line in lines_of(assessment)}
    carry_over = carry_over_of(assessment)
    left_behind = {item.factor.number: item for item in carry_over.left_behind} if carry_over else {}
    rows = [
        {
            "question": question,
            "files": files[question.factor.number],
            "comment": comments.get(question.factor.number),
            "left_behind": left_behind.get(question.factor.number),
        }
        for question in context["questions"]
    ]
    page = {
        "rows": rows,
        "returned": returned,
        "cautions": illustration_cautions(assessment.scheme.name),
        "scheme_notes": scheme_notes(assessment),
        "carry_over": carry_over,
    }
    return render(request, "assessments/questionnaire.html", context | page, status=status)


def _context(assessment: Assessment, outcome: Outcome) -> dict[str, Any]:
    scheme = assessment.scheme.parsed
    questions, result = display(scheme, outcome.merge, outcome.errors)
    if outcome.saved:
        status = _("All answers are saved.")
    elif outcome.merge.conflicts:
        status = _("Not saved: a colleague changed the same field. Choose which to keep.")
    else:
        status = _("Not saved: a change that makes an answer invalid. Mend the flagged factors.")
    return {
        "assessment": assessment,
        "questions": questions,
        "flagged": [question for question in questions if question.errors or question.conflicts],
        "result": result,
        "chart": result and waterfall(scheme, result),
        "matrix_lines": [line for question in questions for line in question.matrix_lines],
        "saved": outcome.saved,
        "status": status,
    }


def _update(context: dict[str, Any], outcome: Outcome, posted: dict[str, Any]) -> dict[str, Any]:
    """All that the script changes in the page. It holds no scoring of its own."""
    values = outcome.merge.values
    incoming: Fields = {name: value for name, value in values.items() if value != tidy(posted.get(name, ""))}
    return {
        "saved": outcome.saved,
        "status": context["status"],
        "base": outcome.merge.base,
        "incoming": incoming,
        "panel": render_to_string("assessments/parts/running_sum.html", context),
        "factors": {
            question.factor.number: {
                "notices": render_to_string("assessments/parts/notices.html", {"question": question}).strip(),
                "choices": [{"score": choice.score, "reason": choice.reason} for choice in question.choices],
            }
            for question in context["questions"]
        },
    }
