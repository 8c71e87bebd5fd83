"""The page for a forgotten password."""

from functools import partial
from typing import Any

from django.contrib.auth.decorators import login_not_required
from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.urls import reverse
from django.utils.translation import gettext as _

from topaas.accounts import background, mail
from topaas.accounts.forms import ForgottenPasswordForm
from topaas.accounts.services import password_links
from topaas.errors import WrongStateError
from topaas.web.forms import form_page


@login_not_required
def forgotten_password(request: HttpRequest) -> HttpResponse:
    heading = _("Forgot your password?")
    if not mail.is_configured():
        return _say(request, heading, _("This server sends no mail. Ask an administrator for a password link."))

    def submit(fields: dict[str, Any]) -> HttpResponse:
        # Even the look-up waits, so that the answer takes equally long whether or not the account exists.
        if not background.run_later(partial(password_links.request_reset, **fields)):
            raise WrongStateError(_("Too many requests are waiting. Try again in a few minutes."))
        message = _(
            "If that is an account with a confirmed email address, a link is on its way. If nothing arrives, "
            "look in your spam folder or ask an administrator. Asking again at once sends no second mail."
        )
        return _say(request, _("Check your mail"), message)

    context = {
        "heading": heading,
        "explanation": _("We will mail you a link with which you choose a new one."),
        "button": _("Send the link"),
        "back": reverse("sign-in"),
    }
    return form_page(request, ForgottenPasswordForm, submit, context)


def _say(request: HttpRequest, heading: str, message: str) -> HttpResponse:
    return render(request, "accounts/before_sign_in.html", {"heading": heading, "message": message})
