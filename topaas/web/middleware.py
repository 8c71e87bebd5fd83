from contextlib import suppress

from django.conf import settings
from django.http import HttpRequest, HttpResponse, HttpResponseBase
from django.utils.deprecation import MiddlewareMixin
from django.utils.translation import gettext as _

from topaas.errors import TopaasError
from topaas.web.error_pages import bare_refusal, refusal

CONTENT_SECURITY_POLICY = (
    "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self' data:; connect-src 'self'; "
    "form-action 'self'; base-uri 'none'; frame-ancestors 'none'"
)


class ResponseHeaders(MiddlewareMixin):
    def process_response(self, request: HttpRequest, response: HttpResponseBase) -> HttpResponseBase:
        response.setdefault("Content-Security-Policy", CONTENT_SECURITY_POLICY)
        # A figure from a cache may no longer be true.
        response.setdefault("Cache-Control", "no-store")
        return response


class RedirectsKeepBody(MiddlewareMixin):
    """After a 301, to https or to add a slash, most clients would repeat a POST as a GET and take that for success."""

    def process_response(self, request: HttpRequest, response: HttpResponseBase) -> HttpResponseBase:
        if response.status_code == 301:
            response.status_code = 308
        return response


class ReadsToTheEnd(MiddlewareMixin):
    """A client that is still sending would see a broken connection, or its proxy's 502, in place of an early answer."""

    def process_response(self, request: HttpRequest, response: HttpResponseBase) -> HttpResponseBase:
        if response.status_code >= 300 and not _is_too_large(request):
            with suppress(OSError):
                while request.read(2**16):
                    pass
        return response


class Refusals(MiddlewareMixin):
    """Turn a service's refusal into a page, and refuse requests that would be misread."""

    def process_request(self, request: HttpRequest) -> HttpResponse | None:
        if "\x00" in request.path or "%00" in request.META.get("QUERY_STRING", ""):
            return refusal(request, _("The address holds a NUL character."), 400)
        # Django would read such a body as empty.
        if "Transfer-Encoding" in request.headers and not request.META.get("CONTENT_LENGTH"):
            return refusal(request, _("Send the body with a Content-Length header."), 411)
        # Refused before it is written to disk. A file that is only somewhat too large gets its message at the field.
        if _is_too_large(request):
            message = _("The file must not be empty or larger than %(limit)s MB.")
            return bare_refusal(request, message % {"limit": settings.EVIDENCE_MAX_MB}, 413)
        return None

    def process_exception(self, request: HttpRequest, error: Exception) -> HttpResponse | None:
        return refusal(request, str(error), error.http_status) if isinstance(error, TopaasError) else None


def _is_too_large(request: HttpRequest) -> bool:
    length = request.META.get("CONTENT_LENGTH", "")
    return bool(length.isdecimal() and int(length) > 4 * settings.EVIDENCE_MAX_MB * 2**20)
