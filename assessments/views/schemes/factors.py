from typing import Any

from django.http import HttpRequest, HttpResponse
from django.utils.translation import gettext as _

from assessments.method import Scheme, scheme_editing
from assessments.method.scheme import Factor, Option, Text
from assessments.method.scheme_cells import cell_text
from assessments.method.scheme_differences import matrix_name
from assessments.method.scheme_parts import (
    find_factor,
    matrices_of,
    matrix_key,
    other_factor,
)
from assessments.services import scheme_drafts
from assessments.views.schemes.editing import (
    Fields,
    Typed,
    answer_name,
    draft_form_page,
    editing,
    open_draft,
    score_field,
    text_fields,
    typed_text,
)
from assessments.views.schemes.reading import shown_matrix
from topaas.web.incoming import actor_of

OPTIONS_OF_NEW_FACTOR = 8


def new_factor(request: HttpRequest, pk: int) -> HttpResponse:
    draft = open_draft(request, pk)
    fields = _factor_fields(None, OPTIONS_OF_NEW_FACTOR)
    for name, initial in {"score": "0", "label.en": "Unknown", "label.nl": "Onbekend"}.items():
        fields[f"options.1.{name}"].initial = initial

    def save(typed: Typed) -> None:
        factor = _typed_factor(typed, OPTIONS_OF_NEW_FACTOR)
        options = factor["options"]
        while len(options) > 2 and not (options[-1]["score"] or any(options[-1]["label"].values())):
            options.pop()
        scheme_drafts.add_factor(actor=actor_of(request), draft=draft, edition=typed["edition"], fields=factor)

    context = {
        "heading": _("Add factor"),
        "button": _("Add factor"),
        "explanation": _("Leave the last options empty if you need fewer. You can add more later."),
    }
    return draft_form_page(request, draft, fields, save, context, "factor")


def edit_factor(request: HttpRequest, pk: int, number: int) -> HttpResponse:
    draft = open_draft(request, pk)
    scheme = draft.parsed
    factor = find_factor(scheme, number)
    count, matrix = len(factor.options), scheme.replacing.get(number)
    context = {"heading": _heading(factor), "factor": factor, "matrix": matrix and shown_matrix(scheme, matrix)}
    save = editing(
        request, draft, lambda old, typed: scheme_editing.change_factor(old, number, _typed_factor(typed, count))
    )
    return draft_form_page(request, draft, _factor_fields(factor, count), save, context, "factor")


def retire_factor(request: HttpRequest, pk: int, number: int) -> HttpResponse:
    draft = open_draft(request, pk)
    scheme = draft.parsed
    context = {
        "heading": _heading(find_factor(scheme, number)),
        "explanation": _(
            "Once published, a retired factor's number is never given to another. "
            "Existing assessments keep their answers."
        ),
        "going": [shown_matrix(scheme, matrix) for matrix in matrices_of(scheme, number)],
        "button": _("Retire factor"),
    }
    save = editing(request, draft, lambda old, _typed: scheme_editing.retire_factor(old, number))
    return draft_form_page(request, draft, {}, save, context)


def new_option(request: HttpRequest, pk: int, number: int) -> HttpResponse:
    draft = open_draft(request, pk)
    scheme = draft.parsed
    factor = find_factor(scheme, number)
    fields = text_fields("label", _("Label")) | {"score": score_field(_("Score"))}
    strips: dict[str, dict[str, Any]] = {}
    for matrix in matrices_of(scheme, number):
        key, other = matrix_key(matrix), other_factor(scheme, matrix, number)
        cells = {
            f"cells.{key}.{option.number}": score_field(
                answer_name(other, option),
                "0" if matrix.kind == "add" else cell_text(option.score) if matrix.row_factor == number else "",
            )
            for option in other.options
        }
        fields |= cells
        strips[key] = {"name": matrix_name(matrix), "matrix": shown_matrix(scheme, matrix), "fields": list(cells)}

    def edit(old: Scheme, typed: Typed) -> Scheme:
        lines = {key: [typed[name] for name in strip["fields"]] for key, strip in strips.items()}
        option = {"label": typed_text(typed, "label"), "score": typed["score"], "cells": lines}
        return scheme_editing.add_option(old, number, option)

    context = {"heading": _option_heading(number, len(factor.options) + 1), "button": _("Add option"), "strips": strips}
    return draft_form_page(request, draft, fields, editing(request, draft, edit), context, "option")


def retire_option(request: HttpRequest, pk: int, number: int, option: int) -> HttpResponse:
    draft = open_draft(request, pk)
    find_factor(draft.parsed, number)
    context = {
        "heading": _option_heading(number, option),
        "explanation": _(
            "Its cells leave the matrices. If it was ever published, its number cannot be given to another option, "
            "so this factor can then get no further options."
        ),
        "button": _("Retire option"),
    }
    save = editing(request, draft, lambda old, _typed: scheme_editing.retire_option(old, number, option))
    return draft_form_page(request, draft, {}, save, context)


def _heading(factor: Factor) -> str:
    return _("Factor %(number)s") % {"number": factor.number} + f": {factor.title}"


def _option_heading(factor: int, option: int) -> str:
    return _("Factor %(factor)s, option %(option)s") % {"factor": factor, "option": option}


def _factor_fields(factor: Factor | None, count: int) -> Fields:
    def text(name: str) -> Text | None:
        return getattr(factor, name, None)

    fields = text_fields("title", _("Title"), text("title")) | text_fields(
        "dimension", _("Dimension"), text("dimension")
    )
    fields |= text_fields("guidance", _("Guidance"), text("guidance"), rows=4)
    for number in range(1, count + 1):
        option: Option | None = factor.option(number) if factor else None
        label = _("Option %(number)s") % {"number": number}
        fields |= text_fields(f"options.{number}.label", label, option.label if option else None, rows=2)
        score_label = _("Score of option %(number)s") % {"number": number}
        fields[f"options.{number}.score"] = score_field(score_label, cell_text(option.score) if option else "")
    return fields


def _typed_factor(typed: Typed, count: int) -> Typed:
    options = [
        {"label": typed_text(typed, f"options.{number}.label"), "score": typed[f"options.{number}.score"]}
        for number in range(1, count + 1)
    ]
    return {name: typed_text(typed, name) for name in ("title", "dimension", "guidance")} | {"options": options}
