"""How the server is reached and where it stands, read from the environment."""

import logging
import os
import re
from collections.abc import Iterator
from urllib.parse import SplitResult, urlsplit
from zoneinfo import ZoneInfo

from topaas import home, i18n
from topaas.errors import TopaasError
from topaas.i18n import gettext as _

_PLAIN_ADDRESS = re.compile(r"https?://([^\s/?#@:]+|\[[0-9a-f:.]+\])(:[1-9][0-9]*)?/*", re.IGNORECASE)


def warn_of_slips() -> None:
    """These do not stop the start: earlier releases served with them."""
    for message in _slips():
        logging.getLogger(__name__).warning(message)


def _slips() -> Iterator[str]:
    address = os.environ.get("TOPAAS_URL")
    if address and not (public_url() and _PLAIN_ADDRESS.fullmatch(address)):
        yield _address_advice()
    if any(re.search(r"/|:\d+$", name) for name in host_names()):
        yield _("TOPAAS_HOSTS takes host names, without https:// or a port.")
    if not (os.environ.get("TOPAAS_LANGUAGE") or "en").lower().startswith(tuple(i18n.LANGUAGES)):
        message = _("%(variable)s must be one of: %(choices)s.")
        yield message % {"variable": "TOPAAS_LANGUAGE", "choices": ", ".join(i18n.LANGUAGES)}


def _address_advice() -> str:
    return _("TOPAAS_URL must look like https://topaas.example.org, without a path.")


def public_url() -> SplitResult | None:
    try:
        url = urlsplit(os.environ.get("TOPAAS_URL", ""))
    except ValueError:
        raise TopaasError(_address_advice()) from None
    return url if url.hostname else None


def is_behind_tls() -> bool:
    return (url := public_url()) is not None and url.scheme == "https"


def host_names() -> list[str]:
    return os.environ.get("TOPAAS_HOSTS", "").replace(",", " ").split()


def hsts_seconds() -> int:
    if not os.environ.get("TOPAAS_HSTS_DAYS", "").strip():
        return 0
    if not is_behind_tls():
        raise TopaasError(_("With TOPAAS_HSTS_DAYS, also set TOPAAS_URL to an address that starts with https://."))
    return home.whole_number("TOPAAS_HSTS_DAYS", default=1) * 24 * 3600


def time_zone() -> str:
    name = os.environ.get("TOPAAS_TIME_ZONE", "").strip() or "Europe/Amsterdam"
    try:
        return ZoneInfo(name).key
    except (KeyError, ValueError, OSError):
        raise TopaasError(_("TOPAAS_TIME_ZONE must name a time zone, such as Europe/Amsterdam or UTC.")) from None
