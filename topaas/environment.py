"""How the server is reached and where it stands, read from the environment. A mistake stops the start."""

import os
import re
from urllib.parse import SplitResult, urlsplit
from zoneinfo import ZoneInfo

from topaas import home, i18n
from topaas.errors import TopaasError
from topaas.i18n import gettext as _


def public_url() -> SplitResult | None:
    if not (address := os.environ.get("TOPAAS_URL")):
        return None
    try:
        url = urlsplit(address)
        if re.fullmatch(r"https?://[^\s/?#@]+/*", address, re.IGNORECASE) and url.hostname and url.port != 0:
            return url
    except ValueError:
        pass
    raise TopaasError(_("TOPAAS_URL must look like https://topaas.example.org, without a path."))


def is_behind_tls() -> bool:
    return (url := public_url()) is not None and url.scheme == "https"


def host_names() -> list[str]:
    names = os.environ.get("TOPAAS_HOSTS", "").replace(",", " ").split()
    if any(re.search(r"/|:\d+$", name) for name in names):
        raise TopaasError(_("TOPAAS_HOSTS takes host names, without https:// or a port."))
    return names


def hsts_seconds() -> int:
    if not os.environ.get("TOPAAS_HSTS_DAYS", "").strip():
        return 0
    if not is_behind_tls():
        raise TopaasError(_("With TOPAAS_HSTS_DAYS, also set TOPAAS_URL to an address that starts with https://."))
    return home.whole_number("TOPAAS_HSTS_DAYS", default=1) * 24 * 3600


def language() -> str:
    if not (os.environ.get("TOPAAS_LANGUAGE") or "en").lower().startswith(tuple(i18n.LANGUAGES)):
        message = _("%(variable)s must be one of: %(choices)s.")
        raise TopaasError(message % {"variable": "TOPAAS_LANGUAGE", "choices": ", ".join(i18n.LANGUAGES)})
    return i18n.default_language()


def time_zone() -> str:
    name = os.environ.get("TOPAAS_TIME_ZONE", "").strip() or "Europe/Amsterdam"
    try:
        return ZoneInfo(name).key
    except (KeyError, ValueError, OSError):
        raise TopaasError(_("TOPAAS_TIME_ZONE must name a time zone, such as Europe/Amsterdam or UTC.")) from None
