"""What the pages that edit a draft share. A field's name is the key under which the service refuses it."""

from collections.abc import Callable, Mapping
from typing import Any

from django import forms
from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.utils.translation import gettext as _

from assessments.method import Scheme
from assessments.method.scheme import Cell, Factor, Option, Text
from assessments.method.scheme_cells import cell_text
from assessments.models import SchemeDraft
from assessments.services import scheme_drafts
from topaas.accounts import access
from topaas.i18n import LANGUAGES
from topaas.web.forms import form_page
from topaas.web.incoming import actor_of

Fields = dict[str, forms.Field]
Typed = dict[str, Any]


def find_draft(request: HttpRequest, pk: int) -> SchemeDraft:
    return access.find(scheme_drafts.drafts_for(actor_of(request)), actor_of(request), pk)


def open_draft(request: HttpRequest, pk: int) -> SchemeDraft:
    draft = find_draft(request, pk)
    scheme_drafts.require_editable(draft)
    return draft


def text_fields(name: str, label: str, text: Text | None = None, rows: int = 0) -> Fields:
    return {
        f"{name}.{code}": forms.CharField(
            label=f"{label} ({language})",
            required=False,
            initial=getattr(text, code, ""),
            widget=forms.Textarea({"rows": rows, "lang": code}) if rows else forms.TextInput({"lang": code}),
        )
        for code, language in LANGUAGES.items()
    }


def typed_text(typed: Typed, name: str) -> dict[str, str]:
    return {code: typed[f"{name}.{code}"] for code in LANGUAGES}


def score_field(label: str, initial: str = "") -> forms.CharField:
    widget = forms.TextInput({"class": "score", "autocomplete": "off", "spellcheck": "false"})
    return forms.CharField(label=label, required=False, initial=initial, widget=widget)


def cell_field(row: str, column: str, cell: Cell) -> forms.CharField:
    return score_field(f"{row} + {column}", cell_text(cell))


def answer_name(factor: Factor, option: Option) -> str:
    return f"{factor.number}:{option.number} {option.label}"


def form_of(fields: Fields) -> type[forms.Form]:
    # Without the edition, a colleague's change would be overwritten unseen.
    return type("DraftForm", (forms.Form,), {"edition": forms.IntegerField(widget=forms.HiddenInput), **fields})


def draft_form_page(
    request: HttpRequest,
    draft: SchemeDraft,
    fields: Fields,
    save: Callable[[Typed], object],
    context: Mapping[str, Any],
    template: str = "form",
) -> HttpResponse:
    def submit(typed: Typed) -> HttpResponse:
        save(typed)
        messages.success(request, context.get("done", _("The draft was saved.")))
        return redirect(draft)

    page = {"draft": draft, "back": draft.get_absolute_url(), **context}
    return form_page(
        request, form_of(fields), submit, page, editing=draft, template=f"assessments/schemes/{template}.html"
    )


def editing(
    request: HttpRequest, draft: SchemeDraft, edit: Callable[[Scheme, Typed], Scheme]
) -> Callable[[Typed], object]:
    return lambda typed: scheme_drafts.edit_draft(
        actor=actor_of(request), draft=draft, edition=typed["edition"], edit=lambda scheme: edit(scheme, typed)
    )
