import logging
import time
from collections.abc import Callable

from django.conf import settings
from django.http import HttpRequest, HttpResponseBase

from topaas import logs
from topaas.web.incoming import client_address, known_user

logger = logging.getLogger("topaas.request")


class RequestLog:
    """One line for each request. For a streamed answer, the time is that until it begins."""

    def __init__(self, get_response: Callable[[HttpRequest], HttpResponseBase]) -> None:
        self.get_response = get_response

    def __call__(self, request: HttpRequest) -> HttpResponseBase:
        started = time.perf_counter()
        response = self.get_response(request)
        is_routine = response.status_code < 400 and request.path.startswith((settings.STATIC_URL, "/health/"))
        if logger.isEnabledFor(level := logging.DEBUG if is_routine else logging.INFO):
            logger.log(
                level,
                "%s %s %.0f ms user=%s from=%s",
                logs.request_line(request.method, request.path),
                response.status_code,
                1000 * (time.perf_counter() - started),
                user.username if (user := known_user(request)) else "-",
                client_address(request) or "-",
            )
        return response
