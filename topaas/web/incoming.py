"""What a request tells about its sender."""

from ipaddress import IPv4Address, IPv6Address, ip_address

from django.conf import settings
from django.http import HttpRequest
from django.utils.functional import SimpleLazyObject

from topaas.accounts.models import User


def wants_json(request: HttpRequest) -> bool:
    return request.path.startswith("/api/") or request.headers.get("Accept") == "application/json"


def typed_fields(request: HttpRequest) -> list[tuple[str, str]]:
    """The posted fields, without passwords and the CSRF token."""
    return [
        (name, value)
        for name, values in request.POST.lists()
        if "password" not in name and name != "csrfmiddlewaretoken"
        for value in values
    ]


def client_address(request: HttpRequest) -> IPv4Address | IPv6Address | None:
    """Of X-Forwarded-For, only the last entry is our own proxy's word."""
    forwarded = request.META.get("HTTP_X_FORWARDED_FOR") if settings.BEHIND_PROXY else None
    try:
        return ip_address(
            (forwarded or request.META.get("REMOTE_ADDR", "")).rpartition(",")[2].partition("%")[0].strip()
        )
    except ValueError:
        return None


def known_user(request: HttpRequest) -> User | None:
    """Whom handling the request has recognised. It never asks the database, which may be away."""
    user = getattr(request, "user", None)
    if type(user) is SimpleLazyObject:
        user = getattr(request, "_cached_user", None)
    return user if isinstance(user, User) else None


def actor_of(request: HttpRequest) -> User:
    """The signed-in user. The middleware lets nobody else reach a page that asks."""
    assert isinstance(request.user, User)
    return request.user
