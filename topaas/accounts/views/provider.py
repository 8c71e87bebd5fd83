"""Sign in through the OpenID Connect provider."""

import logging
import secrets
import time

from django.conf import settings
from django.contrib.auth import login
from django.contrib.auth.decorators import login_not_required
from django.http import HttpRequest, HttpResponse, HttpResponseRedirect
from django.shortcuts import render
from django.urls import reverse
from django.utils.crypto import constant_time_compare
from django.utils.encoding import iri_to_uri
from django.utils.http import url_has_allowed_host_and_scheme
from django.utils.translation import gettext as _
from django.views.decorators.http import require_GET, require_POST

from topaas.accounts.environment import Provider
from topaas.accounts.oidc.errors import BadAnswerError, ProviderDownError
from topaas.accounts.services import identities
from topaas.errors import NotAllowedError, NotFoundError
from topaas.web.addresses import full_address

SESSION_KEY = "provider_sign_in"
SECONDS_TO_SIGN_IN = 15 * 60

logger = logging.getLogger(__name__)


@login_not_required
@require_POST
def start(request: HttpRequest) -> HttpResponse:
    provider = _provider()
    from topaas.accounts.oidc import client

    attempt = {name: secrets.token_urlsafe(48) for name in ("state", "nonce", "verifier")}
    attempt["callback"] = full_address(request, reverse("oidc-callback"))
    try:
        address = client.authorization_address(provider, **attempt)
    except ProviderDownError as error:
        return _provider_failed(request, error)
    destination = request.POST.get("next", "")
    if not (destination.startswith("/") and url_has_allowed_host_and_scheme(destination, allowed_hosts=None)):
        destination = reverse("home")
    request.session[SESSION_KEY] = {**attempt, "next": destination, "until": time.time() + SECONDS_TO_SIGN_IN}
    # Not a redirect: browsers hold a form's redirects to `form-action`, also those that the provider adds.
    response = render(request, "accounts/to_provider.html", {"address": address, "provider": provider.name})
    response["Refresh"] = f"0; url={iri_to_uri(address)}"
    return response


@login_not_required
@require_GET
def callback(request: HttpRequest) -> HttpResponse:
    provider = _provider()
    from topaas.accounts.oidc import client

    attempt = request.session.get(SESSION_KEY)
    ours = attempt and constant_time_compare(request.GET.get("state", ""), attempt["state"])
    if not attempt or not ours or attempt["until"] < time.time():
        return _not_signed_in(request, _("This sign-in has expired, or began in another window. Try again."), 400)
    del request.session[SESSION_KEY]
    if not (code := request.GET.get("code")):
        logger.warning("OpenID Connect: the provider refused with %r", request.GET.get("error", "")[:100])
        return _not_signed_in(request, _("The sign-in was cancelled, or the provider refused it."), 403)
    try:
        identity = client.identify(
            provider, code=code, callback=attempt["callback"], nonce=attempt["nonce"], verifier=attempt["verifier"]
        )
        user = identities.account_for(identity=identity)
    except (ProviderDownError, BadAnswerError) as error:
        return _provider_failed(request, error)
    except NotAllowedError as error:
        return _not_signed_in(request, str(error), 403)
    # This backend checks at every request that the user is still active.
    login(request, user, backend="django.contrib.auth.backends.ModelBackend")
    return HttpResponseRedirect(attempt["next"])


def _provider() -> Provider:
    provider: Provider | None = settings.OIDC_PROVIDER
    if provider is None:
        raise NotFoundError(_("This server has no sign-in provider."))
    return provider


def _provider_failed(request: HttpRequest, error: ProviderDownError | BadAnswerError) -> HttpResponse:
    logger.error("OpenID Connect: %s", error)
    if isinstance(error, ProviderDownError):
        message = _("The sign-in provider is not available. Try again later, or use your password if you have one.")
    else:
        message = _("The provider's answer did not pass our checks. The cause is in the server's log.")
    return _not_signed_in(request, message, error.http_status)


def _not_signed_in(request: HttpRequest, message: str, status: int) -> HttpResponse:
    context = {"heading": _("Signing in did not work"), "message": message}
    return render(request, "accounts/before_sign_in.html", context, status=status)
