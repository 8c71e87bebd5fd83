"""Mail and OpenID Connect settings, read from the environment. A mistake stops the start, and quotes no secret."""

import os
from dataclasses import dataclass, field
from email.utils import parseaddr
from importlib.util import find_spec
from urllib.parse import unquote, urlsplit

from topaas.errors import TopaasError
from topaas.i18n import gettext as _

_SMTP_PORTS = {"smtp": 25, "smtp+starttls": 587, "smtps": 465}
_LOOPBACK = {"localhost", "127.0.0.1", "::1"}
_OIDC_EXTRA = ("jwt", "cryptography", "requests")


@dataclass(frozen=True)
class MailServer:
    scheme: str
    host: str
    port: int
    sender: str
    user: str
    password: str = field(repr=False)


@dataclass(frozen=True)
class Provider:
    issuer: str
    name: str
    client_id: str
    client_secret: str = field(repr=False)


def mail_server() -> MailServer | None:
    if not (address := _read("TOPAAS_SMTP_URL")):
        return None
    try:
        url = urlsplit(address)
        host, port = url.hostname, url.port or _SMTP_PORTS.get(url.scheme)
    except ValueError:
        host = port = None
    if not host or not port or url.scheme not in _SMTP_PORTS or url.path.strip("/") or url.query or url.fragment:
        raise TopaasError(
            _(
                "TOPAAS_SMTP_URL must look like smtp+starttls://user:password@host:587, or start with smtps:// or smtp://."
            )
        )
    if url.password and url.scheme == "smtp" and host not in _LOOPBACK:
        raise TopaasError(_("TOPAAS_SMTP_URL would send its password unencrypted. Use smtp+starttls:// or smtps://."))
    sender = _read("TOPAAS_MAIL_FROM")
    if not sender.isprintable() or "@" not in parseaddr(sender)[1]:
        raise TopaasError(_("With TOPAAS_SMTP_URL, also set TOPAAS_MAIL_FROM to the sender's address."))
    return MailServer(url.scheme, host, port, sender, unquote(url.username or ""), unquote(url.password or ""))


def oidc_provider() -> Provider | None:
    if not (issuer := _read("TOPAAS_OIDC_ISSUER")):
        return None
    if not is_protected(issuer):
        raise TopaasError(_("TOPAAS_OIDC_ISSUER must be an address that starts with https://."))
    client_id, secret = _read("TOPAAS_OIDC_CLIENT_ID"), _read("TOPAAS_OIDC_CLIENT_SECRET")
    if not client_id or not secret:
        raise TopaasError(_("With TOPAAS_OIDC_ISSUER, also set TOPAAS_OIDC_CLIENT_ID and TOPAAS_OIDC_CLIENT_SECRET."))
    if not all(find_spec(module) for module in _OIDC_EXTRA):
        raise TopaasError(_("TOPAAS_OIDC_ISSUER is set, but OpenID Connect is not installed. Install “topaas[oidc]”."))
    return Provider(issuer, _read("TOPAAS_OIDC_NAME") or str(urlsplit(issuer).hostname), client_id, secret)


def is_protected(address: str) -> bool:
    """Whether traffic to this web address is encrypted, or stays on this machine."""
    try:
        url = urlsplit(address)
    except ValueError:
        return False
    return bool(url.hostname) if url.scheme == "https" else url.scheme == "http" and url.hostname in _LOOPBACK


def _read(variable: str) -> str:
    return os.environ.get(variable, "").strip()
