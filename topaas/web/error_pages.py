"""Every refusal and fault: JSON for programs, a page for people."""

from django.core.exceptions import DisallowedHost, RequestDataTooBig, SuspiciousOperation
from django.http import HttpRequest, HttpResponse, JsonResponse, UnreadablePostError
from django.http.multipartparser import MultiPartParserError
from django.shortcuts import render
from django.template.loader import render_to_string
from django.utils.translation import gettext as _

from topaas.accounts import access
from topaas.web.incoming import typed_fields, wants_json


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
    except (SuspiciousOperation, MultiPartParserError, UnreadablePostError):
        return []
    return [text for name, text in fields if text.strip() and not text.isdigit() and not name.startswith("_")]


def not_found(request: HttpRequest, exception: Exception) -> HttpResponse:
    return refusal(request, str(access.not_found()), 404)


def outdated_form(request: HttpRequest, reason: str = "") -> HttpResponse:
    return refusal(request, _("This form is out of date, so nothing was saved. Go back, reload it and try again."), 403)


def bad_request(request: HttpRequest, exception: Exception) -> HttpResponse:
    if isinstance(exception, DisallowedHost):
        return bare_refusal(
            request, _("TOPAAS does not know this host name. Add it to TOPAAS_HOSTS or set TOPAAS_URL."), 400
        )
    if isinstance(exception, RequestDataTooBig):
        return bare_refusal(request, _("The request is too large."), 413)
    return bare_refusal(request, _("The request could not be read."), 400)


def server_error(request: HttpRequest) -> HttpResponse:
    return bare_refusal(request, _("Something went wrong on the server. The cause is in its log."), 500)


def bare_refusal(request: HttpRequest, message: str, status: int) -> HttpResponse:
    """Needs neither the database nor a sound request."""
    if wants_json(request):
        return JsonResponse({"detail": message}, status=status)
    context = {"heading": _("That did not work"), "message": message}
    return HttpResponse(render_to_string("error.html", context), status=status)
