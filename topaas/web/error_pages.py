"""Every refusal and fault: JSON for programs, a page for people."""

import logging
import sys
from contextlib import suppress

from django.conf import settings
from django.core.exceptions import (
    DisallowedHost,
    RequestDataTooBig,
    SuspiciousOperation,
    TooManyFieldsSent,
    TooManyFilesSent,
)
from django.http import HttpRequest, HttpResponse, JsonResponse
from django.http.multipartparser import MultiPartParserError
from django.shortcuts import render
from django.template.loader import render_to_string
from django.utils.translation import gettext as _

from topaas.accounts import access
from topaas.outages import OutageError, outage_behind
from topaas.web.incoming import typed_fields, wants_json

logger = logging.getLogger(__name__)

_RETRY_SECONDS = 5


def refusal(request: HttpRequest, message: str, status: int) -> HttpResponse:
    if wants_json(request):
        return JsonResponse({"detail": message}, status=status)
    headings = {403: _("Not allowed"), 404: _("Not found")}
    context = {
        "heading": headings.get(status, _("That did not work")),
        "message": message,
        "typed": _typed(request),
    }
    return render(request, "error.html", context, status=status)


def _typed(request: HttpRequest) -> list[str]:
    """What the user wrote, to copy from the error page. Ids, options and hidden copies are left out."""
    try:
        fields = typed_fields(request)
    except (SuspiciousOperation, MultiPartParserError, OSError):
        return []
    return [text for name, text in fields if text.strip() and not text.isdigit() and not name.startswith("_")]


def not_found(request: HttpRequest, exception: Exception) -> HttpResponse:
    return refusal(request, str(access.not_found()), 404)


def outdated_form(request: HttpRequest, reason: str = "") -> HttpResponse:
    return refusal(request, _("This form is out of date, so nothing was saved. Go back, reload it and try again."), 403)


def bad_request(request: HttpRequest, exception: Exception) -> HttpResponse:
    # Django takes a session that it cannot store for one that has ended.
    if outage := outage_behind(exception):
        return _outage(request, outage)
    if isinstance(exception, DisallowedHost):
        return bare_refusal(
            request, _("TOPAAS does not know this host name. Add it to TOPAAS_HOSTS or set TOPAAS_URL."), 400
        )
    if isinstance(exception, RequestDataTooBig):
        return bare_refusal(request, _("The request is too large."), 413)
    if isinstance(exception, TooManyFieldsSent):
        message = _("A request can have at most %(limit)s fields.") % {"limit": settings.DATA_UPLOAD_MAX_NUMBER_FIELDS}
    elif isinstance(exception, TooManyFilesSent):
        message = _("A request can have at most %(limit)s files.") % {"limit": settings.DATA_UPLOAD_MAX_NUMBER_FILES}
    else:
        message = _("The request could not be read.")
    return bare_refusal(request, message, 400)


def server_error(request: HttpRequest) -> HttpResponse:
    if outage := outage_behind(sys.exception()):
        return _outage(request, outage)
    message = _("Something went wrong on the server. The cause is in its log.")
    return bare_refusal(request, message, 500, show_typed=True)


def _outage(request: HttpRequest, outage: OutageError) -> HttpResponse:
    logger.error("Answered %s: %s", outage.http_status, outage.cause)
    response = bare_refusal(request, str(outage), outage.http_status, show_typed=True)
    response["Retry-After"] = _RETRY_SECONDS
    # Or Django adds a traceback for every request, perhaps on the disk that is full.
    response._has_been_logged = True  # type: ignore[attr-defined]
    _discard_upload(request)
    return response


def _discard_upload(request: HttpRequest) -> None:
    # Half a temporary file would keep the disk full until the garbage collector came by.
    for handler in request.upload_handlers:
        with suppress(OSError):
            handler.upload_interrupted()


def bare_refusal(request: HttpRequest, message: str, status: int, *, show_typed: bool = False) -> HttpResponse:
    """Needs neither the database nor a sound request."""
    if wants_json(request):
        return JsonResponse({"detail": message}, status=status)
    context = {"heading": _("That did not work"), "message": message, "typed": _typed(request) if show_typed else []}
    return HttpResponse(render_to_string("error.html", context), status=status)
