"""A user's own details, password and API tokens."""

from typing import Any

from django.contrib import messages
from django.contrib.auth import authenticate, update_session_auth_hash
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_POST

from topaas.accounts import mail
from topaas.accounts.forms import ChangePasswordForm, ProfileForm, TokenForm
from topaas.accounts.services import tokens, users
from topaas.errors import InvalidInputError
from topaas.web.forms import form_page
from topaas.web.incoming import actor_of


def profile(request: HttpRequest) -> HttpResponse:
    actor = actor_of(request)

    def submit(fields: dict[str, Any]) -> HttpResponse:
        users.update_user(actor=actor, user=actor, **fields)
        messages.success(request, _("Saved."))
        return redirect("profile")

    context = {"heading": _("Your profile"), "tokens": actor.tokens.order_by("-pk")}
    if mail.is_configured() and not actor.email_confirmed:
        context["explanation"] = _(
            "To reset a forgotten password by mail, you need an address that an administrator has confirmed."
        )
    return form_page(request, ProfileForm, submit, context, editing=actor, template="accounts/profile.html")


def change_password(request: HttpRequest) -> HttpResponse:
    actor = actor_of(request)

    def submit(fields: dict[str, Any]) -> HttpResponse:
        # Not check_password(): a guess here must count towards the lock, and be stopped by it.
        if authenticate(request, username=actor.username, password=fields["current_password"]) is None:
            raise InvalidInputError({"current_password": _("This is not your current password.")})
        update_session_auth_hash(request, users.set_password(actor=actor, user=actor, password=fields["password"]))
        messages.success(request, _("Your password is changed."))
        return redirect("profile")

    context = {"heading": _("Change your password"), "back": reverse("profile")}
    return form_page(request, ChangePasswordForm, submit, context)


@never_cache
def new_token(request: HttpRequest) -> HttpResponse:
    def submit(fields: dict[str, Any]) -> HttpResponse:
        _token, secret = tokens.create_token(actor=actor_of(request), user=actor_of(request), **fields)
        context = {
            "heading": _("Your new token"),
            "explanation": _("Copy it now: it is shown only once. Send it as “Authorization: Bearer TOKEN”."),
            "secret": secret,
            "back": reverse("profile"),
        }
        return render(request, "accounts/shown_once.html", context)

    context = {"heading": _("New API token"), "button": _("Create token"), "back": reverse("profile")}
    return form_page(request, TokenForm, submit, context)


@require_POST
def revoke_token(request: HttpRequest, pk: int) -> HttpResponse:
    tokens.revoke_token(actor=actor_of(request), token=get_object_or_404(actor_of(request).tokens, pk=pk))
    messages.success(request, _("The token is revoked."))
    return redirect("profile")
