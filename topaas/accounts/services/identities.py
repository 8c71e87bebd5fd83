"""Which account belongs to whom at the OpenID Connect provider. The provider creates no account and grants no right."""

from dataclasses import dataclass

from django.utils.translation import gettext as _

from topaas.accounts.access import require_admin
from topaas.accounts.models import User
from topaas.audit.writing import change_record, reread, service
from topaas.errors import NotAllowedError, WrongStateError


@dataclass(frozen=True)
class Identity:
    issuer: str
    subject: str
    verified_address: str | None


@service
def account_for(*, identity: Identity) -> User:
    """The account that is connected to this identity. A first sign-in makes the connection."""
    user = User.objects.filter(oidc_issuer=identity.issuer, oidc_subject=identity.subject).first()
    if user is None:
        user = _invited_user(identity.verified_address)
        changes = {"oidc_issuer": identity.issuer, "oidc_subject": identity.subject}
        return change_record(user, "user.provider_connected", user, changes)
    if not user.is_active:
        raise NotAllowedError(_("Your account is deactivated. Ask an administrator."))
    return user


@service
def disconnect(*, actor: User, user: User) -> User:
    require_admin(actor)
    user = reread(user)
    if not user.oidc_subject:
        raise WrongStateError(_("This account is not connected to a sign-in provider."))
    return change_record(actor, "user.provider_disconnected", user, {"oidc_issuer": "", "oidc_subject": ""})


def _invited_user(address: str | None) -> User:
    # ASCII only: elsewhere, changing case can make two different addresses equal.
    if not (address and address.isascii() and address.isprintable()):
        raise NotAllowedError(_("The provider gave no verified email address, so TOPAAS cannot find your account."))
    # Confirmed only: anybody can put a colleague's address in their own profile.
    candidates = User.objects.filter(email__iexact=address, email_confirmed=True, is_active=True)
    found = [user for user in candidates if user.email.isascii()]
    if not found:
        message = _("No active account has the confirmed address %(address)s. Ask an administrator to invite you.")
    elif len(found) > 1:
        message = _("Several accounts have the address %(address)s. Ask an administrator to keep it on one.")
    elif found[0].oidc_subject:
        message = _("The account for %(address)s is connected to another identity. Ask an administrator.")
    elif found[0].is_admin:
        message = _("The account for %(address)s is an administrator's. Sign in with your password.")
    else:
        return found[0]
    raise NotAllowedError(message % {"address": address})
