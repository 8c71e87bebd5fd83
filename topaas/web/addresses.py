import os

from django.http import HttpRequest

from topaas import home


def full_address(request: HttpRequest, path: str) -> str:
    """A link that somebody else will open."""
    return home.site_address() + path if os.environ.get("TOPAAS_URL") else request.build_absolute_uri(path)
