"""Limit how fast one client may ask. Each process counts by itself, in memory, so counting costs no query."""

import math
import threading
import time
from collections import OrderedDict
from collections.abc import Callable, Hashable
from ipaddress import IPv6Address

from django.conf import settings
from django.http import HttpRequest, HttpResponseBase
from django.utils.translation import gettext as _

from topaas.web.error_pages import bare_refusal
from topaas.web.incoming import client_address, known_user

MOST_CLIENTS = 10_000
_STRANGERS_PER_USER = 10


class Allowances:
    """A token bucket for each client: a minute's worth of requests, refilled evenly."""

    def __init__(self, per_minute: float, clock: Callable[[], float] = time.monotonic) -> None:
        self._per_minute, self._clock = per_minute, clock
        self._left_at: OrderedDict[Hashable, tuple[float, float]] = OrderedDict()
        self._lock = threading.Lock()

    def __contains__(self, client: Hashable) -> bool:
        return client in self._left_at

    def spend(self, client: Hashable) -> int:
        """0 if the client may go ahead, and otherwise the seconds until it may."""
        with self._lock:
            now, per_second = self._clock(), self._per_minute / 60
            left, then = self._left_at.pop(client, (self._per_minute, now))
            left = min(left + (now - then) * per_second, self._per_minute)
            self._left_at[client] = (left - 1 if left >= 1 else left), now
            if len(self._left_at) > MOST_CLIENTS:
                self._left_at.popitem(last=False)
        return 0 if left >= 1 else math.ceil((1 - left) / per_second)


class RateLimit:
    """A token or sign-in has an allowance of its own once it has proved valid, so inventing them gains nothing."""

    def __init__(self, get_response: Callable[[HttpRequest], HttpResponseBase]) -> None:
        self.get_response = get_response
        self._by_credential = Allowances(settings.REQUESTS_PER_MINUTE)
        self._by_address = Allowances(max(settings.REQUESTS_PER_MINUTE / _STRANGERS_PER_USER, 1))

    def __call__(self, request: HttpRequest) -> HttpResponseBase:
        if request.path == "/health/":
            return self.get_response(request)
        credential = hash((request.META.get("HTTP_AUTHORIZATION"), request.COOKIES.get(settings.SESSION_COOKIE_NAME)))
        is_proved = credential in self._by_credential
        if wait := self._by_credential.spend(credential) if is_proved else self._by_address.spend(_network(request)):
            message = _("Too many requests. Try again in %(seconds)s s.") % {"seconds": wait}
            refusal = bare_refusal(request, message, 429)
            refusal["Retry-After"] = wait
            return refusal
        response = self.get_response(request)
        # Signing in changes the session: the cookie that the request came with, if any, has proved nothing.
        if not is_proved and known_user(request) and not request.session.modified:
            self._by_credential.spend(credential)
        return response


def _network(request: HttpRequest) -> Hashable:
    """One IPv6 connection commonly has 2^64 addresses to choose from."""
    address = client_address(request)
    return (address.ipv4_mapped or address.packed[:8]) if isinstance(address, IPv6Address) else address
