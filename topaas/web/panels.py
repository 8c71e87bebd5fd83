"""Parts that an app adds to the pages of the apps below it, so that imports run one way."""

from collections.abc import Callable
from typing import Any

from django.http import HttpRequest
from django.utils.html import conditional_escape
from django.utils.safestring import SafeString

from topaas.audit.contributions import contributed

Panel = Callable[[HttpRequest, Any], SafeString]
"""Takes the page's record. An app lists its own, by the name of the place, as PANELS in a module `panels`."""


def render_panels(request: HttpRequest, place: str, record: Any) -> SafeString:
    panels: list[Panel] = [panel for by_place in contributed("panels", "PANELS") for panel in by_place.get(place, ())]
    return SafeString("".join(conditional_escape(panel(request, record)) for panel in panels))
