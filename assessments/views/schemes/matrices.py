from collections.abc import Callable
from typing import Any

from django import forms
from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.utils.translation import gettext as _

from assessments.method import Scheme, scheme_editing
from assessments.method.scheme import Matrix
from assessments.method.scheme_cells import read_cell, split_block
from assessments.method.scheme_differences import matrix_name
from assessments.method.scheme_parts import (
    find_matrix,
)
from assessments.models import SchemeDraft
from assessments.views.schemes.editing import (
    Fields,
    Typed,
    answer_name,
    cell_field,
    draft_form_page,
    editing,
    form_of,
    open_draft,
    text_fields,
    typed_text,
)
from assessments.views.schemes.reading import shown_matrix
from topaas.errors import InvalidInputError, WrongStateError


def new_matrix(request: HttpRequest, pk: int) -> HttpResponse:
    """First the kind and the two factors, which go in the address; then the grid."""
    draft = open_draft(request, pk)
    scheme = draft.parsed
    form = _pair_form(scheme)(request.GET or None)
    if form.is_valid():
        kind, row, column = (form.cleaned_data[name] for name in ("kind", "row_factor", "column_factor"))
        try:
            matrix = scheme_editing.starting_matrix(scheme, kind, row, column)
        except InvalidInputError as error:
            if request.method == "POST":  # a colleague took the pair meanwhile; the error page shows what was typed
                raise WrongStateError(str(error)) from None
            for field in error.errors:
                form.add_error(field, str(error))
        else:
            return _grid_page(
                request, draft, matrix, lambda old, typed: scheme_editing.add_matrix(old, kind, row, column, typed)
            )
    context = {"heading": _("Add matrix"), "draft": draft, "form": form}
    return render(request, "assessments/schemes/pair.html", context)


def edit_matrix(request: HttpRequest, pk: int, row: int, column: int) -> HttpResponse:
    draft = open_draft(request, pk)
    matrix = find_matrix(draft.parsed, row, column)
    return _grid_page(request, draft, matrix, lambda old, typed: scheme_editing.change_matrix(old, row, column, typed))


def remove_matrix(request: HttpRequest, pk: int, row: int, column: int) -> HttpResponse:
    draft = open_draft(request, pk)
    matrix = find_matrix(draft.parsed, row, column)
    context = {
        "heading": _("Remove matrix"),
        "button": _("Remove matrix"),
        "going": [shown_matrix(draft.parsed, matrix)],
    }
    save = editing(request, draft, lambda old, _typed: scheme_editing.remove_matrix(old, row, column))
    return draft_form_page(request, draft, {}, save, context)


def _pair_form(scheme: Scheme) -> type[forms.Form]:
    factors = [("", ""), *((factor.number, f"{factor.number} {factor.title}") for factor in scheme.factors)]
    kinds = [
        ("replace", _("replace: a cell is the column factor's score, given the row factor's answer")),
        ("add", _("add: a cell is a correction on top of both scores")),
    ]
    fields = {
        "kind": forms.ChoiceField(label=_("Kind"), choices=kinds, widget=forms.RadioSelect),
        "row_factor": forms.TypedChoiceField(label=_("Row factor"), choices=factors, coerce=int),
        "column_factor": forms.TypedChoiceField(label=_("Column factor"), choices=factors, coerce=int),
    }
    return type("PairForm", (forms.Form,), fields)


def _grid_page(
    request: HttpRequest, draft: SchemeDraft, matrix: Matrix, edit: Callable[[Scheme, Typed], Scheme]
) -> HttpResponse:
    scheme = draft.parsed
    row, column = scheme.by_number[matrix.row_factor], scheme.by_number[matrix.column_factor]
    grid = [
        {
            f"cells.{down.number}.{across.number}": cell_field(
                answer_name(row, down), answer_name(column, across), matrix.cell(down.number, across.number)
            )
            for across in column.options
        }
        for down in row.options
    ]
    names = [list(line) for line in grid]
    fields: Fields = {name: field for line in grid for name, field in line.items()}
    fields |= text_fields("reason", _("Reason"), matrix.reason, rows=2)
    fields["block"] = forms.CharField(
        label=_("Or paste the whole grid here"),
        help_text=_(
            "Only the cells, without row or column labels. Nothing is saved until you have seen them in the grid."
        ),
        required=False,
        strip=False,
        widget=forms.Textarea({"rows": 3}),
    )
    context: dict[str, Any] = {
        "heading": matrix_name(matrix),
        "matrix": shown_matrix(scheme, matrix),
        "exists": matrix in scheme.matrices,
        "grid": list(zip(row.options, names, strict=True)),
    }
    if "fill" in request.POST or request.POST.get("block", "").strip():
        form = _filled_form(request, fields, matrix, names)
        context |= {
            "draft": draft,
            "back": draft.get_absolute_url(),
            "form": form,
            "filled": "block" not in form.errors,
        }
        return render(request, "assessments/schemes/matrix.html", context)

    def with_grid(old: Scheme, typed: Typed) -> Scheme:
        cells = [[typed[name] for name in line] for line in names]
        return edit(old, {"cells": cells, "reason": typed_text(typed, "reason")})

    return draft_form_page(request, draft, fields, editing(request, draft, with_grid), context, "matrix")


def _filled_form(request: HttpRequest, fields: Fields, matrix: Matrix, names: list[list[str]]) -> forms.Form:
    """The form with the pasted block in its cells."""
    data, block = request.POST.copy(), split_block(request.POST.get("block", ""))
    errors = {}
    try:
        scheme_editing.check_size(matrix, block, "block")
    except InvalidInputError as error:
        errors["block"] = str(error)
    else:
        data["block"] = ""
        for line, texts in zip(names, block, strict=True):
            for name, text in zip(line, texts, strict=True):
                data[name] = text
                try:
                    read_cell(text, matrix.kind)
                except ValueError as error:
                    errors[name] = str(error)
    form = form_of(fields)(data)
    for name, message in errors.items():
        form.add_error(name, message)
    return form
