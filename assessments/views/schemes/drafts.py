from django import forms
from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.urls import reverse
from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy

from assessments.method.scheme_differences import scheme_differences
from assessments.models import StoredScheme
from assessments.scheme_impact import impact_of
from assessments.services import scheme_drafts
from assessments.services.scheme_lines import name_for_copy
from assessments.services.schemes import published_schemes
from assessments.views.schemes.editing import (
    Fields,
    Typed,
    draft_form_page,
    form_of,
    open_draft,
    text_fields,
    typed_text,
)
from assessments.views.schemes.reading import shown_matrix
from topaas.accounts import access
from topaas.errors import StaleEditError, WrongStateError
from topaas.web.forms import form_page, long_text
from topaas.web.incoming import actor_of
from topaas.web.listing import page_number

FORM = "assessments/schemes/form.html"
NAME_HELP = gettext_lazy("Publishing gives the next version of this name. A new name starts at version 1.")


class CopyForm(forms.Form):
    name = forms.CharField(label=gettext_lazy("Name"), help_text=NAME_HELP)
    notes = long_text(gettext_lazy("Notes"))


class ImportForm(forms.Form):
    file = forms.FileField(label=gettext_lazy("Scheme file"), widget=forms.FileInput({"accept": ".json"}))
    name = forms.CharField(
        label=gettext_lazy("Name"), required=False, help_text=gettext_lazy("If empty, the name in the file.")
    )
    based_on = forms.ModelChoiceField(
        StoredScheme.objects.order_by("name", "-version"),
        label=gettext_lazy("Based on"),
        required=False,
        empty_label=gettext_lazy("The latest scheme with the file's name, if any"),
        help_text=gettext_lazy("The draft is compared with this scheme and its assessments."),
    )


def copy_page(request: HttpRequest, pk: int) -> HttpResponse:
    actor = actor_of(request)
    access.require_admin(actor)
    stored = scheme_drafts.find_published(pk)
    context = {
        "heading": _("Copy %(scheme)s") % {"scheme": stored},
        "explanation": _("The copy is a draft. Only administrators see it until it is published."),
        "button": _("Make a draft"),
        "back": stored.get_absolute_url(),
    }
    return form_page(
        request,
        CopyForm,
        lambda typed: redirect(scheme_drafts.copy_scheme(actor=actor, scheme=stored, **typed)),
        context,
        initial={"name": name_for_copy(stored.name)},
        template=FORM,
    )


def import_page(request: HttpRequest) -> HttpResponse:
    actor = actor_of(request)
    access.require_admin(actor)
    published_schemes()  # stores the shipped ones, for the form to offer
    context = {"heading": _("Import a scheme"), "button": _("Make a draft"), "back": reverse("schemes")}
    return form_page(
        request,
        ImportForm,
        lambda typed: redirect(scheme_drafts.import_file(actor=actor, **typed)),
        context,
        template=FORM,
    )


def edit_page(request: HttpRequest, pk: int) -> HttpResponse:
    draft = open_draft(request, pk)
    fields: Fields = {
        "name": forms.CharField(label=_("Name"), initial=str(draft), help_text=NAME_HELP),
        **text_fields("title", _("Title"), draft.parsed.title),
        "notes": long_text(_("Notes")),
    }

    def save(typed: Typed) -> None:
        changes = {name: typed[name] for name in ("edition", "name", "notes")}
        scheme_drafts.update_draft(actor=actor_of(request), draft=draft, title=typed_text(typed, "title"), **changes)

    return draft_form_page(request, draft, fields, save, {"heading": _("Name, title and notes")})


def discard_page(request: HttpRequest, pk: int) -> HttpResponse:
    draft = open_draft(request, pk)
    context = {
        "heading": _("Discard this draft"),
        "explanation": _("It leaves the list, and can no longer be changed or published."),
        "button": _("Discard this draft"),
        "done": _("Draft scheme discarded"),
    }
    return draft_form_page(
        request, draft, {}, lambda typed: scheme_drafts.discard(actor=actor_of(request), draft=draft, **typed), context
    )


def publish_page(request: HttpRequest, pk: int) -> HttpResponse:
    actor, draft = actor_of(request), open_draft(request, pk)
    refusal = ""
    if request.method == "POST":
        form = form_of({})(request.POST)
        try:
            edition = form.cleaned_data["edition"] if form.is_valid() else 0
            stored = scheme_drafts.publish(actor=actor, draft=draft, edition=edition)
        except StaleEditError:
            refusal = _("The draft changed after you opened this preview, so it was not published. Check it again.")
        except WrongStateError as error:
            refusal = str(error)
        else:
            messages.success(request, _("Published as %(scheme)s.") % {"scheme": stored})
            return redirect(stored)
    unscorable = request.GET.get("show") == "unscorable"
    scheme = scheme_drafts.as_published(draft)
    context = {
        "draft": draft,
        "scheme": scheme,
        "refusal": refusal,
        "obstacles": scheme_drafts.obstacles(draft),
        "passed_over": scheme_drafts.passed_over(draft),
        "matrices": [shown_matrix(scheme, matrix) for matrix in scheme.matrices],
        "differences": scheme_differences(draft.based_on.parsed, scheme) if draft.based_on else [],
        "unscorable": unscorable,
        "table": impact_of(actor=actor, draft=draft, unscorable=unscorable, page=page_number(request)),
    }
    return render(request, "assessments/schemes/publish.html", context, status=409 if refusal else 200)
