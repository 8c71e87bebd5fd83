"""What a request tells about its sender."""

from django.http import HttpRequest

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


def actor_of(request: HttpRequest) -> User:
    """The signed-in user. The middleware lets nobody else reach a page that asks."""
    assert isinstance(request.user, User)
    return request.user
