"""API tokens. Only a digest is stored, so a token is shown once."""

import hashlib
import secrets
from datetime import datetime, timedelta

from django.utils import timezone
from django.utils.translation import gettext as _

from topaas.accounts.access import not_found, require_admin
from topaas.accounts.models import ApiToken, User
from topaas.audit.writing import change_record, create_record, reread, service
from topaas.errors import InvalidInputError, WrongStateError

DEFAULT_DAYS = 365
MOST_DAYS = 3650


@service
def create_token(
    *,
    actor: User | None,
    user: User,
    name: str,
    days: int = DEFAULT_DAYS,
    read_only: bool = False,
    not_after: datetime | None = None,
) -> tuple[ApiToken, str]:
    if user != actor:
        require_admin(actor)
    if not 1 <= days <= MOST_DAYS:
        raise InvalidInputError({"days": _("A token is valid for 1 to %(most)s days.") % {"most": MOST_DAYS}})
    expires_at = timezone.now() + timedelta(days=days)
    secret = f"topaas_{secrets.token_urlsafe(32)}"
    token = ApiToken(
        user=user,
        name=name,
        digest=_digest(secret),
        read_only=read_only,
        expires_at=min(expires_at, not_after or expires_at),
    )
    return create_record(actor, "token.created", token), secret


@service
def revoke_token(*, actor: User, token: ApiToken) -> ApiToken:
    token = reread(token)
    if token.user != actor:
        raise not_found()
    if token.revoked_at:
        raise WrongStateError(_("This token has already been revoked."))
    return change_record(actor, "token.revoked", token, {"revoked_at": timezone.now()})


def usable_token(secret: str) -> ApiToken | None:
    token = ApiToken.objects.select_related("user").filter(digest=_digest(secret)).first()
    return token if token and token.usable and token.user.is_active else None


def _digest(secret: str) -> str:
    # A token has 256 random bits, so a slow hash would add nothing.
    return hashlib.sha256(secret.encode(errors="replace")).hexdigest()
