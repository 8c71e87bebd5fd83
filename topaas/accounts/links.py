"""One-time links. They are signed, not stored: using one changes what its signature covers."""

from django.conf import settings
from django.contrib.auth.tokens import PasswordResetTokenGenerator
from django.core import signing
from django.urls import reverse

from topaas.accounts.models import User

_SETUP_SALT = "topaas.first-administrator"


class _PasswordLinks(PasswordResetTokenGenerator):
    def _make_hash_value(self, user: User, timestamp: int) -> str:
        """A newer link, a new password, a new address or a first sign-in at the provider each end the link."""
        issued = user.link_issued_at.timestamp() if user.link_issued_at else ""
        return f"{user.pk}:{user.password}:{user.email}:{issued}:{user.oidc_subject}:{timestamp}"


def password_path(user: User) -> str:
    return reverse("set-password", args=[user.pk, _PasswordLinks().make_token(user)])


def password_token_is_valid(user: User, token: str) -> bool:
    return user.is_active and _PasswordLinks().check_token(user, token)


def setup_path() -> str | None:
    """The link that creates the first administrator, as long as there is none."""
    return reverse("setup", args=[signing.dumps("setup", salt=_SETUP_SALT)]) if _needs_setup() else None


def setup_token_is_valid(token: str) -> bool:
    try:
        signing.loads(token, salt=_SETUP_SALT, max_age=settings.PASSWORD_RESET_TIMEOUT)
    except signing.BadSignature:
        return False
    return _needs_setup()


def _needs_setup() -> bool:
    return not User.objects.filter(is_admin=True).exists()
