"""Get a password link to its user. Mail goes out after the commit, so a slow mail server holds up no writer."""

from contextlib import suppress
from dataclasses import dataclass
from datetime import timedelta

from django.db import transaction
from django.db.models import Q
from django.utils import timezone

from topaas.accounts import links, mail
from topaas.accounts.models import User, normal_username
from topaas.accounts.services.users import issue_password_link
from topaas.audit.models import LogEntry
from topaas.audit.writing import log_event, reread, service

RESET_PAUSE = timedelta(minutes=15)
RESETS_PER_DAY = 3
_RESET_REQUESTED = "user.reset_requested"


@dataclass(frozen=True)
class Delivery:
    """Either the address that the link went to, or its path for the administrator to pass on."""

    mailed_to: str | None = None
    path: str | None = None
    mail_error: str | None = None


def deliver_link(*, actor: User | None, user: User, by_mail: bool = True) -> Delivery:
    # Durable: Django refuses this inside another transaction, which would still hold the write lock.
    with transaction.atomic(durable=True):
        path = issue_password_link(actor=actor, user=user)
        user = reread(user)
    if not (by_mail and mail.is_configured() and user.email):
        return Delivery(path=path)
    try:
        mail.send_password_link(user, path)
    except mail.MailError as error:
        return Delivery(path=path, mail_error=str(error))
    return Delivery(mailed_to=user.email)


def request_reset(*, name_or_address: str) -> None:
    """Anybody may ask, so this tells nothing and ends no earlier link."""
    if not (mail.is_configured() and name_or_address.isprintable()):
        return
    named = Q(username=normal_username(name_or_address)) | Q(email__iexact=name_or_address)
    for candidate in list(User.objects.filter(named).order_by("pk")):
        with transaction.atomic(durable=True):
            user = _admit_reset(candidate)
        if user:
            # The failure is in the server's log; the visitor must not learn of it.
            with suppress(mail.MailError):
                mail.send_password_link(user, links.password_path(user))


@service
def _admit_reset(user: User) -> User | None:
    user = reread(user)
    # A password would let this user in after the provider has stopped doing so.
    provider_only = user.oidc_subject and not user.has_usable_password()
    if not user.is_active or not user.email_confirmed or provider_only or _asked_too_often(user):
        return None
    log_event(None, _RESET_REQUESTED, about=user)
    return user


def _asked_too_often(user: User) -> bool:
    now = timezone.now()
    today = LogEntry.objects.filter(
        record_type=User._meta.label_lower, record_id=user.pk, action=_RESET_REQUESTED, at__gt=now - timedelta(days=1)
    )
    return today.count() >= RESETS_PER_DAY or today.filter(at__gt=now - RESET_PAUSE).exists()
