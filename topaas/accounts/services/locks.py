"""Accounts that are locked after wrong passwords. django-axes does the counting."""

from axes.models import AccessAttempt
from django.conf import settings
from django.db.models import QuerySet
from django.utils import timezone
from django.utils.crypto import salted_hmac
from django.utils.translation import gettext as _

from topaas.accounts.access import require_admin
from topaas.accounts.models import User, normal_username
from topaas.audit.writing import log_event, service
from topaas.errors import WrongStateError


def lock_key(username: str) -> str:
    """A keyed digest, since people do type their password where the username goes."""
    name = normal_username(username).encode(errors="replace")
    return salted_hmac("topaas.lock-out", name, algorithm="sha256").hexdigest()


def is_locked(username: str) -> bool:
    return _locks().filter(username=lock_key(username)).exists()


def locked_keys() -> set[str | None]:
    """For a list of users, in one query."""
    return set(_locks().values_list("username", flat=True))


@service
def log_lock(*, username: str) -> None:
    """A name without an account is locked just the same, but stays out of the log."""
    try:
        user = User.objects.get_by_natural_key(username)
    except User.DoesNotExist:
        return
    log_event(None, "user.locked", about=user)


@service
def unlock(*, actor: User | None, user: User) -> None:
    require_admin(actor)
    if not is_locked(user.username):
        raise WrongStateError(_("This account is not locked."))
    forget_failures(actor=actor, user=user)


@service
def forget_failures(*, actor: User | None, user: User) -> None:
    """For services that have established the right to do so."""
    if is_locked(user.username):
        log_event(actor, "user.unlocked", about=user)
    AccessAttempt.objects.filter(username=lock_key(user.username)).delete()


def _locks() -> QuerySet[AccessAttempt]:
    return AccessAttempt.objects.filter(
        failures_since_start__gte=settings.AXES_FAILURE_LIMIT,
        attempt_time__gte=timezone.now() - settings.AXES_COOLOFF_TIME,
    )
