"""Forms read the input; the service behind them holds the rules."""

from collections.abc import Callable, Mapping
from typing import Any

from django import forms
from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.utils.translation import gettext as _

from topaas.audit.models import Record
from topaas.errors import InvalidInputError, StaleEditError, WrongStateError
from topaas.notation import format_number, parse_number, refuse_ambiguous


class EditForm(forms.Form):
    """Carries the edition that was opened, so that a colleague's change is not overwritten unseen."""

    edition = forms.IntegerField(widget=forms.HiddenInput, required=False)


class NumberField(forms.CharField):
    """Takes a decimal point or comma. A text box, because browsers mangle the one they do not expect."""

    def prepare_value(self, value: Any) -> Any:
        return format_number(value) if isinstance(value, float) else value

    def to_python(self, value: Any) -> Any:
        text = super().to_python(value)
        try:
            return parse_number(text) if text else None
        except ValueError as error:
            raise forms.ValidationError(str(error)) from None


class FigureField(NumberField):
    """Refuses 8.760, and so never shows a saved figure in that form."""

    def prepare_value(self, value: Any) -> Any:
        if not isinstance(value, float):
            return value
        text = format_number(value)
        try:
            refuse_ambiguous(text)
        except ValueError:
            return f"{text}0"
        return text

    def to_python(self, value: Any) -> Any:
        try:
            refuse_ambiguous(value or "")
        except ValueError as error:
            raise forms.ValidationError(str(error)) from None
        return super().to_python(value)


def long_text(label: Any, help_text: Any = "", *, required: bool = False, rows: int = 4) -> forms.CharField:
    return forms.CharField(label=label, help_text=help_text, required=required, widget=forms.Textarea({"rows": rows}))


def yes_or_no(label: Any, yes: Any, no: Any, help_text: Any = "") -> forms.TypedChoiceField:
    return forms.TypedChoiceField(
        label=label,
        help_text=help_text,
        choices=[(True, yes), (False, no)],
        coerce=lambda text: text == "True",
        widget=forms.RadioSelect,
    )


def form_page(
    request: HttpRequest,
    form_class: Callable[..., forms.Form],
    submit: Callable[[dict[str, Any]], HttpResponse],
    context: Mapping[str, Any],
    *,
    editing: Record | None = None,
    initial: Mapping[str, Any] | None = None,
    template: str = "form_page.html",
) -> HttpResponse:
    """Show a form, or pass it to `submit`. A refusal comes back at its field, with the input kept."""
    posted = (request.POST.copy(), request.FILES) if request.method == "POST" else ()
    form = form_class(*posted, initial=dict(initial or {}))
    if editing is not None:
        form.initial.update({name: getattr(editing, name) for name in form.fields if hasattr(editing, name)})
    if "edition" not in form.initial:
        form.fields.pop("edition", None)
    status = 200
    if form.is_valid():
        try:
            return submit(form.cleaned_data)
        except InvalidInputError as error:
            show_errors(form, error)
        except (StaleEditError, WrongStateError) as error:
            status = 409
            form.add_error(None, str(error))
            if editing is not None and isinstance(error, StaleEditError):
                _show_other_edit(form, editing)
    return render(request, template, {**context, "form": form}, status=status)


def show_errors(form: forms.Form, error: InvalidInputError) -> None:
    """Each at its field, or else above the form."""
    for field, messages in error.errors.items():
        form.add_error(field if field in form.fields else None, forms.ValidationError(messages))


def _show_other_edit(form: forms.Form, editing: Record) -> None:
    editing.refresh_from_db()
    for name, typed in list(form.cleaned_data.items()):
        stored = getattr(editing, name, typed)
        if name != "edition" and stored != typed:
            choices = dict(getattr(form.fields[name], "choices", []))
            shown = choices.get(stored, form.fields[name].prepare_value(stored))
            message = _("The saved value is now “%(value)s”. Save again to replace it with yours.")
            form.add_error(name, message % {"value": "" if shown is None else shown})
    form.data["edition"] = str(editing.edition)  # type: ignore[index]
